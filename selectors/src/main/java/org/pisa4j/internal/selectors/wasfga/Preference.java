package org.pisa4j.internal.selectors.wasfga;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.pareto.Weights;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Preset;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** What the user asks of the search: a reference point, and the directions that leave it. */
final class Preference {
  private static final double PAPER_MARGIN = 0.01;

  private static final Parameter<List<Double>> REFERENCE =
      Parameter.objectivePoint("reference", "the objective values that you would like to reach")
          .unset("the best values seen");
  private static final Parameter<Boolean> SCALE =
      Parameter.flag("scale", "divide each objective by its range on the current front")
          .unset("true; paper: false");
  private static final Parameter<Double> AUGMENTATION =
      Parameter.real("augmentation", 0, 1, "eta: weight of the sum beside the maximum in a score")
          .orElse(0.001);
  private static final Parameter<Double> MARGIN =
      Parameter.real("margin", 1e-12, 0.5, "epsilon: least component of a direction; below 1/dim")
          .unset("0.01, or 0.5/dim if that is less");

  static final List<Parameter<?>> KEYS = List.of(REFERENCE, SCALE, AUGMENTATION, MARGIN);

  private final int count;
  private final boolean given;
  private final boolean scale;
  private final double augmentation;
  private final double margin;
  private final double[] reference;
  private double[][] weights = {};

  /** A preference with {@code count} weight vectors. */
  Preference(Settings settings, int objectives, int count) {
    this.count = count;
    given = settings.has(REFERENCE);
    scale = settings.find(SCALE).orElse(!Preset.isPaper(settings));
    augmentation = settings.get(AUGMENTATION);
    margin = settings.find(MARGIN).orElse(Math.min(PAPER_MARGIN, 0.5 / objectives));
    if (margin * objectives >= 1) {
      throw settings.invalid(MARGIN, "must be below 1/" + objectives);
    }
    reference = new double[objectives];
    Arrays.fill(reference, Double.MAX_VALUE);
    if (given) {
      List<Double> point = settings.get(REFERENCE);
      if (point.size() != objectives) {
        throw settings.invalid(
            REFERENCE, "must have one number for each of the " + objectives + " objectives");
      }
      for (int k = 0; k < objectives; k++) {
        reference[k] = point.get(k);
      }
    }
  }

  /** Whether the user gave the reference point. */
  boolean isGiven() {
    return given;
  }

  double[] reference() {
    return reference.clone();
  }

  /** Moves a reference point that was not given to the best values seen. */
  void see(List<Member> members) {
    for (Member member : members) {
      if (!given && member.feasible()) {
        for (int k = 0; k < reference.length; k++) {
          reference[k] = Math.min(reference[k], member.objectives()[k]);
        }
      }
    }
  }

  /** The scores as they stand now, scaled by the front of some members. */
  Achievement achievement(List<Member> members) {
    return onFront(scale ? Members.front(members) : List.of());
  }

  /** As above, where the front is known. */
  Achievement onFront(List<Member> front) {
    if (weights.length == 0) {
      weights = Weights.spread(count, reference.length, margin);
    }
    Scaling scaling =
        scale && !front.isEmpty()
            ? Scaling.of(Members.objectives(front))
            : Scaling.none(reference.length);
    return new Achievement(weights, reference, scaling, augmentation);
  }

  /** A row of the trace: some values, and then the reference point. */
  double[] row(double... first) {
    double[] row = Arrays.copyOf(first, first.length + reference.length);
    System.arraycopy(reference, 0, row, first.length, reference.length);
    return row;
  }
}
