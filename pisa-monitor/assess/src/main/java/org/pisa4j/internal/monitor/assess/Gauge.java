package org.pisa4j.internal.monitor.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.monitor.assess.hypervolume.Hypervolume;
import org.pisa4j.internal.monitor.assess.hypervolume.Measurement;
import org.pisa4j.internal.monitor.assess.measures.Box;
import org.pisa4j.internal.monitor.assess.measures.Proximity;
import org.pisa4j.internal.selectors.pareto.Scaling;
import org.pisa4j.internal.text.Numbers;

/** Measures every run on one problem with the same bounds and references. Thread-safe. */
final class Gauge {
  private static final long SEED = 1;

  private final ProblemRuns problem;
  private final Plan plan;
  private final Target target;
  private final double[][] pool;
  private final double[][] front;
  private final Box bounds;
  private final Box region;
  private final double[] referencePoint;
  private final Scaling scaling;
  private final Yardstick yardstick;

  /** PISA's range of 1 to 2, for the ratios of eps-mult where values are not all positive. */
  private final Scaling fromOneToTwo;

  private final boolean ratiosInOwnUnits;

  /** The problem needs a true front, or a point in its pool. */
  Gauge(ProblemRuns problem, Plan plan, double[][] pool) {
    this.problem = problem;
    this.plan = plan;
    this.pool = pool;
    target = new Target(problem.trueFront(), problem.exactDistance());
    front = problem.trueFront().isEmpty() ? Points.front(pool) : Points.array(problem.trueFront());
    double[][] everything = pool.length == 0 ? front : pool;
    bounds = Box.around(boundedByFront() ? front : everything);
    double[] point = problem.regionPoint();
    region =
        point == null
            ? Box.below(Box.around(everything).upper())
            : Box.regionOfInterest(point, front);
    referencePoint = along(plan.hvReference());
    fromOneToTwo = new Scaling(along(-1), bounds.lower());
    ratiosInOwnUnits = !scaled() && Proximity.positive(pool) && Proximity.positive(front);
    scaling = scaled() ? new Scaling(bounds.lower(), bounds.upper()) : Scaling.none(dim());
    double[] scaledReference = new double[dim()];
    Arrays.fill(scaledReference, plan.hvReference());
    yardstick =
        new Yardstick(
            scaling.apply(front),
            scaled() ? scaledReference : referencePoint,
            scaling.apply(bounds.lower()),
            new Box(scaling.apply(region.lower()), scaling.apply(region.upper())),
            SEED);
  }

  private int dim() {
    return problem.objectives().size();
  }

  private boolean scaled() {
    return plan.scaling() != Plan.Scaling.NONE;
  }

  private boolean boundedByFront() {
    return !problem.trueFront().isEmpty()
        && (plan.scaling() != Plan.Scaling.POOL || pool.length == 0);
  }

  /** The point that scales to this value in every objective. A flat objective has range 1. */
  private double[] along(double share) {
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
  Box view() {
    double[] lower = bounds.lower().clone();
    double[] upper = along(1.1);
    if (pool.length > 0) {
      // Runs that are far from the true front would otherwise lie outside the picture.
      Box found = Box.around(Points.front(pool));
      for (int j = 0; j < dim(); j++) {
        lower[j] = Math.min(lower[j], found.lower()[j]);
        upper[j] = Math.max(upper[j], found.upper()[j]);
      }
    }
    return new Box(lower, upper);
  }

  double[][] scale(List<double[]> points) {
    return scaling.apply(Points.array(points));
  }

  Measurement measure(Indicator indicator, List<double[]> points) {
    if (points.isEmpty()) {
      return Measurement.exact(indicator.worst());
    }
    if (target.measuresExactly(indicator)) {
      return Measurement.exact(target.exactly(indicator, points));
    }
    if (indicator == Indicator.EPS_MULT && !ratiosInOwnUnits) {
      return Measurement.exact(
          Proximity.multiplicativeEpsilon(
              fromOneToTwo.apply(Points.array(points)), fromOneToTwo.apply(front)));
    }
    return yardstick.measure(indicator, scale(points));
  }

  Frame frame() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        (scaled() ? "Objectives are scaled to 0..1 by" : "Nothing is scaled. The bounds are")
            + (boundedByFront() ? " the true front's extremes" : " the extremes of all runs")
            + (": best " + shown(bounds.lower()) + ", worst " + shown(bounds.upper()) + "."));
    sentences.add(
        "The hypervolume's reference point is "
            + shown(referencePoint)
            + (scaled() ? ", which scales to " + Numbers.plain(plan.hvReference()) + "." : "."));
    sentences.add(
        "The reference set is "
            + (problem.trueFront().isEmpty() ? "the pooled front of all runs" : "the true front")
            + (" (" + Words.count(front.length, "point") + ")."));
    if (uses(Indicator.HV_ROI)) {
      sentences.add("For hv-roi, " + region.asRegion(this::shown) + ".");
    }
    if (plan.indicators().stream().anyMatch(target::measuresExactly)) {
      sentences.add("gd-rms and tol5 use unscaled distances to the exact front.");
    }
    if (uses(Indicator.EPS_MULT) && !ratiosInOwnUnits) {
      sentences.add("eps-mult maps the bounds to 1..2, since it needs positive values.");
    }
    return new Frame(
        bounds.lower(), bounds.upper(), referencePoint, scaled(), String.join(" ", sentences));
  }

  /** What the bounds and the reference point leave out. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (int j = 0; j < dim(); j++) {
      if (scaled() && bounds.lower()[j] == bounds.upper()[j]) {
        notes.add(problem.objectives().get(j).name() + " has no range, so its value scales to 0.");
      }
    }
    int inside = Hypervolume.inside(scaling.apply(pool), yardstick.referencePoint()).length;
    if (uses(Indicator.HV) && inside < pool.length) {
      notes.add(
          "The hypervolume leaves out "
              + (pool.length - inside + " of " + Words.count(pool.length, "point"))
              + ", which are not inside its reference point."
              + (inside == 0 ? " Judge this problem by another indicator, such as igd-plus." : ""));
    }
    return notes;
  }

  private boolean uses(Indicator indicator) {
    return plan.indicators().contains(indicator);
  }

  /** In the user's sense. */
  private String shown(double[] point) {
    double[] shown = new double[point.length];
    Arrays.setAll(shown, j -> problem.objectives().get(j).minimised(point[j]));
    return Points.text(shown);
  }
}
