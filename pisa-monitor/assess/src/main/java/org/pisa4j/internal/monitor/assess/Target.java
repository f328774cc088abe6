package org.pisa4j.internal.monitor.assess;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.assess.measures.Proximity;
import org.pisa4j.internal.variators.traits.KnownFront;
import org.pisa4j.problem.Problem;

/**
 * What runs should reach: a reference set, and the distance to the exact front if that is known.
 * The two are {@link ProblemRuns#trueFront} and {@link ProblemRuns#exactDistance}.
 */
public record Target(List<double[]> points, @Nullable ToDoubleFunction<double[]> exactDistance) {
  private static final int POINTS_ON_A_CURVE = 1_000;
  private static final int POINTS_ON_A_SURFACE = 2_000;

  /** A problem's true front; it has no points if that is not known. */
  public static Target of(Problem problem) {
    if (!(problem instanceof KnownFront known)) {
      return new Target(List.of(), null);
    }
    List<double[]> points =
        known.front(problem.objectives().size() == 2 ? POINTS_ON_A_CURVE : POINTS_ON_A_SURFACE);
    boolean exact = !points.isEmpty() && known.distanceToFront(points.get(0)).isPresent();
    return new Target(points, exact ? point -> known.distanceToFront(point).orElseThrow() : null);
  }

  boolean measuresExactly(Indicator indicator) {
    return exactDistance != null && (indicator == Indicator.GD_RMS || indicator == Indicator.TOL5);
  }

  /** Only where {@link #measuresExactly}, and for a run with points. */
  double exactly(Indicator indicator, List<double[]> run) {
    double[] distances = run.stream().mapToDouble(exactDistance).toArray();
    return indicator == Indicator.TOL5
        ? Proximity.tol5(distances)
        : Proximity.rootMeanSquare(distances);
  }
}
