package org.pisa4j.internal.assess.indicators;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.variators.traits.KnownFront;
import org.pisa4j.problem.Problem;

/**
 * What runs are measured against, in the same units as the runs. An indicator reads only its own
 * parts.
 *
 * @param exactDistance from a point to the true front, if known, always in the objectives' own
 *     units; called from several threads
 * @param point of {@code hv}
 * @param ideal of {@code r2}
 * @param region of {@code hv-roi}
 * @param seed of an estimate
 */
@SuppressWarnings("ArrayRecordComponent")
public record Reference(
    double[][] set,
    @Nullable ToDoubleFunction<double[]> exactDistance,
    double[] point,
    double[] ideal,
    BoundingBox region,
    long seed) {
  public static final double[] NO_POINT = {};
  public static final Reference NONE = of(new double[0][], null);
  private static final int POINTS_ON_A_CURVE = 1_000;
  private static final int POINTS_ON_A_SURFACE = 2_000;

  /** A reference set alone, with no reference points yet. */
  public static Reference of(double[][] set, @Nullable ToDoubleFunction<double[]> exactDistance) {
    return new Reference(set, exactDistance, NO_POINT, NO_POINT, BoundingBox.below(NO_POINT), 0);
  }

  /** A problem's true front; the set is empty if that is not known. */
  public static Reference of(Problem problem) {
    if (!(problem instanceof KnownFront known)) {
      return NONE;
    }
    int size = problem.objectives().size() == 2 ? POINTS_ON_A_CURVE : POINTS_ON_A_SURFACE;
    double[][] set = Points.array(known.front(size));
    boolean exact = set.length > 0 && known.distanceToFront(set[0]).isPresent();
    return of(set, exact ? point -> known.distanceToFront(point).orElseThrow() : null);
  }

  public boolean isEmpty() {
    return set.length == 0;
  }

  /** If so, the run must not be scaled. */
  public boolean usesExactDistance(Indicator indicator) {
    return exactDistance != null && (indicator == Indicator.GD_RMS || indicator == Indicator.TOL5);
  }

  /** A run with too few points for the indicator gets {@link Indicator#worst}. */
  public Measurement measure(Indicator indicator, double[][] run) {
    if (run.length == 0) {
      return Measurement.exact(indicator.worst());
    }
    return switch (indicator) {
      case HV -> Hypervolume.of(run, point, seed);
      case HV_ROI -> Hypervolume.of(region.clip(run), region.upper(), seed);
      default -> {
        double value = exact(indicator, run);
        yield Measurement.exact(Double.isNaN(value) ? indicator.worst() : value);
      }
    };
  }

  /** As {@link #measure} for a run with points, but never estimated, and NaN where undefined. */
  public double exact(Indicator indicator, double[][] run) {
    return switch (indicator) {
      case HV -> Hypervolume.exact(run, point);
      case HV_ROI -> Hypervolume.exact(region.clip(run), region.upper());
      case EPS_ADD -> Proximity.additiveEpsilon(run, set);
      case EPS_MULT -> Proximity.multiplicativeEpsilon(run, set);
      case GD -> Proximity.meanDistance(run, set);
      case IGD -> Proximity.meanDistance(set, run);
      case IGD_PLUS -> Proximity.igdPlus(run, set);
      case GD_RMS -> Proximity.rootMeanSquare(distances(run));
      case TOL5 -> Proximity.tol5(distances(run));
      case R2 -> R2.of(run, ideal);
      case COUNT -> Fronts.distinctNonDominated(run).length;
      case SPREAD -> Diversity.spread(run, Diversity.extremes(set));
      case SPACING -> Diversity.spacing(run);
      case ISC -> Diversity.sphereCount(run);
      case COVERED -> Coverage.covered(run, set);
      case COVERAGE -> Coverage.coverage(run, set);
    };
  }

  private double[] distances(double[][] run) {
    return exactDistance == null
        ? Proximity.distances(run, set)
        : Arrays.stream(run).mapToDouble(exactDistance).toArray();
  }
}
