package org.pisa4j.tests.bench;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.indicator.Indicators;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Scaling;

/** Scores fronts with the ideal point scaled to 0 and the nadir to 1. */
record ScoreScale(Scaling scaling, int objectives) {
  private static final double REFERENCE = 1.1;

  /** By the true front, or where none is known by the non-dominated part of some runs. */
  static ScoreScale of(Task task, List<double[][]> runs) {
    List<double[]> front = task.front();
    double[][] extent =
        front.isEmpty()
            ? best(runs.stream().flatMap(Arrays::stream).toArray(double[][]::new))
            : front.toArray(double[][]::new);
    if (extent.length == 0) {
      throw new IllegalStateException("no run on " + task.label() + " found a feasible design");
    }
    return new ScoreScale(Scaling.of(extent), extent[0].length);
  }

  /** Fewer than three points are infinitely uneven, since two would be perfectly even. */
  Score score(double[][] front) {
    double[][] scaled = scaling.apply(best(front));
    double[] reference = new double[objectives];
    Arrays.fill(reference, REFERENCE);
    double hypervolume = Indicators.exactHypervolume(List.of(scaled), reference);
    double unevenness =
        scaled.length < 3 ? Double.POSITIVE_INFINITY : Indicators.spacing(List.of(scaled));
    return new Score(hypervolume, unevenness, scaled.length);
  }

  private static double[][] best(double[][] points) {
    return Fronts.pick(points, Fronts.distinctNonDominated(points));
  }
}
