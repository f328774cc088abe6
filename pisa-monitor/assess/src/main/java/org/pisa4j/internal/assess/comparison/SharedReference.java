package org.pisa4j.internal.assess.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.internal.assess.indicators.BoundingBox;
import org.pisa4j.internal.assess.indicators.Hypervolume;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.indicators.Measurement;
import org.pisa4j.internal.assess.indicators.Points;
import org.pisa4j.internal.assess.indicators.Proximity;
import org.pisa4j.internal.assess.indicators.Reference;
import org.pisa4j.internal.assess.runs.ProblemRuns;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Numbers;

/** The bounds and the {@link Reference} that all runs on one problem share. Thread-safe. */
public final class SharedReference {
  private static final long SEED = 1;
  private static final double LEAST_SHARE = 0.01;

  private final ProblemRuns problem;
  private final AssessmentOptions options;
  private final double[][] pool;
  private final double[][] front;
  private final BoundingBox bounds;
  private final BoundingBox region;
  private final double[] referencePoint;
  private final Scaling scaling;
  private final Reference reference;

  /** PISA's range of 1 to 2, for the ratios of eps-mult where values are not all positive. */
  private final Scaling fromOneToTwo;

  private final boolean ratiosInOwnUnits;

  /** The problem needs a true front, or a point in its pool. */
  SharedReference(ProblemRuns problem, AssessmentOptions options, double[][] pool) {
    this.problem = problem;
    this.options = options;
    this.pool = pool;
    front = problem.trueFront().isEmpty() ? Points.front(pool) : problem.trueFront().set();
    double[][] everything = pool.length == 0 ? front : pool;
    bounds = BoundingBox.around(boundedByFront() ? front : everything);
    double[] point = problem.regionPoint();
    region = BoundingBox.regionOfInterest(point, point == null ? everything : front);
    referencePoint = unscaled(options.hvReference());
    fromOneToTwo = new Scaling(unscaled(-1), bounds.lower());
    ratiosInOwnUnits = !scaled() && Proximity.positive(pool) && Proximity.positive(front);
    scaling = scaled() ? new Scaling(bounds.lower(), bounds.upper()) : Scaling.none(dim());
    double[] scaledReference = new double[dim()];
    Arrays.fill(scaledReference, options.hvReference());
    reference =
        new Reference(
            scaling.apply(front),
            problem.trueFront().exactDistance(),
            scaled() ? scaledReference : referencePoint,
            scaling.apply(bounds.lower()),
            new BoundingBox(scaling.apply(region.lower()), scaling.apply(region.upper())),
            SEED);
  }

  private int dim() {
    return problem.objectives().size();
  }

  public boolean scaled() {
    return options.scaling() != AssessmentOptions.Scaling.NONE;
  }

  private boolean boundedByFront() {
    return !problem.trueFront().isEmpty()
        && (options.scaling() != AssessmentOptions.Scaling.POOL || pool.length == 0);
  }

  /** The point that scales to this value in every objective. A flat objective has range 1. */
  private double[] unscaled(double share) {
    double[] point = new double[dim()];
    for (int j = 0; j < point.length; j++) {
      double range = bounds.upper()[j] - bounds.lower()[j];
      point[j] = bounds.lower()[j] + share * (range > 0 ? range : 1);
    }
    return point;
  }

  /** The true front or the pooled one, not scaled. */
  double[][] front() {
    return front;
  }

  /** What a picture of the results shows: the bounds, and a tenth more above. */
  BoundingBox chartArea() {
    double[] lower = bounds.lower().clone();
    double[] upper = unscaled(1.1);
    if (pool.length > 0) {
      // Runs that are far from the true front would otherwise lie outside the picture.
      BoundingBox found = BoundingBox.around(Points.front(pool));
      for (int j = 0; j < dim(); j++) {
        lower[j] = Math.min(lower[j], found.lower()[j]);
        upper[j] = Math.max(upper[j], found.upper()[j]);
      }
    }
    return new BoundingBox(lower, upper);
  }

  double[][] scale(List<double[]> points) {
    return scaling.apply(Points.array(points));
  }

  Measurement measure(Indicator indicator, List<double[]> points) {
    if (points.isEmpty() || reference.usesExactDistance(indicator)) {
      return reference.measure(indicator, Points.array(points));
    }
    if (indicator == Indicator.EPS_MULT && !ratiosInOwnUnits) {
      return Measurement.exact(
          Proximity.multiplicativeEpsilon(
              fromOneToTwo.apply(Points.array(points)), fromOneToTwo.apply(front)));
    }
    return reference.measure(indicator, scale(points));
  }

  /** The least extent of the bounds, in the units in which the indicator measures. */
  double unit(Indicator indicator) {
    boolean counts = indicator.pairwise() || indicator == Indicator.COUNT;
    if (counts
        || indicator == Indicator.EPS_MULT
        || (scaled() && !reference.usesExactDistance(indicator))) {
      return 1;
    }
    return IntStream.range(0, dim())
        .mapToDouble(j -> bounds.upper()[j] - bounds.lower()[j])
        .min()
        .orElseThrow();
  }

  /** What scales to 0 and to 1. Like the reference point, it is in the objectives' own units. */
  public BoundingBox bounds() {
    return bounds;
  }

  public double[] referencePoint() {
    return referencePoint;
  }

  /** The bounds and references in sentences, with maximised objectives as the user knows them. */
  public String description() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        (scaled() ? "Objectives are scaled to 0..1 by" : "Nothing is scaled. The bounds are")
            + (boundedByFront() ? " the true front's extremes" : " the extremes of all runs")
            + (": best " + shown(bounds.lower()) + ", worst " + shown(bounds.upper()) + "."));
    sentences.add(
        "The hypervolume's reference point is "
            + shown(referencePoint)
            + (scaled() ? ", which scales to " + Numbers.plain(options.hvReference()) + "." : "."));
    sentences.add(
        "The reference set is "
            + (problem.trueFront().isEmpty() ? "the pooled front of all runs" : "the true front")
            + (" (" + Grammar.count(front.length, "point") + ")."));
    if (options.indicators().contains(Indicator.HV_ROI)) {
      sentences.add("For hv-roi, " + region.asRegion(this::shown) + ".");
    }
    if (options.indicators().stream().anyMatch(reference::usesExactDistance)) {
      sentences.add("gd-rms and tol5 use unscaled distances to the exact front.");
    }
    if (options.indicators().contains(Indicator.EPS_MULT) && !ratiosInOwnUnits) {
      sentences.add("eps-mult maps the bounds to 1..2, since it needs positive values.");
    }
    return String.join(" ", sentences);
  }

  /** What the bounds and the reference point leave out. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (int j = 0; j < dim(); j++) {
      if (scaled() && bounds.lower()[j] == bounds.upper()[j]) {
        notes.add(problem.objectives().get(j).name() + " has no range, so its value scales to 0.");
      }
    }
    BoundingBox found = BoundingBox.around(front);
    for (int j = 0; scaled() && j < dim(); j++) {
      double range = found.upper()[j] - found.lower()[j];
      if (range > 0 && range < LEAST_SHARE * (bounds.upper()[j] - bounds.lower()[j])) {
        notes.add(
            "Some run's front reaches so far in "
                + problem.objectives().get(j).name()
                + " that the reference set spans under 1 % of the bounds, and good runs look alike."
                + " A known front gives bounds that no run can move.");
      }
    }
    int inside = Hypervolume.inside(scaling.apply(pool), reference.point()).length;
    if (options.indicators().contains(Indicator.HV) && inside < pool.length) {
      notes.add(
          "The hypervolume leaves out "
              + (pool.length - inside + " of " + Grammar.count(pool.length, "point"))
              + ", which are not inside its reference point."
              + (inside == 0 ? " Judge this problem by another indicator, such as igd-plus." : ""));
    }
    return notes;
  }

  private String shown(double[] point) {
    return Points.text(point, problem.objectives());
  }
}
