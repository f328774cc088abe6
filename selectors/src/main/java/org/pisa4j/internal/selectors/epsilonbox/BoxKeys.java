package org.pisa4j.internal.selectors.epsilonbox;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** The keys of the grid, which both presets read. */
final class BoxKeys {
  static final int MOST_BOXES = 1_000_000;

  static final Parameter<List<Double>> BOXES =
      Parameter.numbers("boxes", "boxes along each objective: one whole number, or one for each")
          .unset("adapted to size; paper: 50");
  static final Parameter<Double> ROUNDING =
      Parameter.real("rounding", 1e-9, 0.5, "share of a width by which a point may pass its box")
          .orElse(1e-6);

  private static final double PAPER_BOXES = 50;

  private BoxKeys() {}

  /** The given number of boxes for each objective, or else the paper's. */
  static double[] counts(Settings settings, int objectives) {
    List<Double> given = settings.find(BOXES).orElse(List.of(PAPER_BOXES));
    if (given.size() != 1 && given.size() != objectives) {
      throw settings.invalid(
          BOXES, "must be one number, or one for each of the " + objectives + " objectives");
    }
    double[] counts = new double[objectives];
    for (int k = 0; k < objectives; k++) {
      counts[k] = given.get(k % given.size());
      if (counts[k] < 1 || counts[k] > MOST_BOXES || counts[k] != Math.rint(counts[k])) {
        throw settings.invalid(BOXES, "must hold whole numbers from 1 to " + MOST_BOXES);
      }
    }
    return counts;
  }

  /** A row of the trace: some values, and then the limits of the grid. */
  static double[] row(Scaling limits, int objectives, double... first) {
    double[] row = Arrays.copyOf(first, first.length + 2 * objectives);
    for (int k = 0; k < objectives; k++) {
      row[first.length + 2 * k] = limits.lower(k);
      row[first.length + 2 * k + 1] = limits.upper(k);
    }
    return row;
  }
}
