package org.pisa4j.internal.monitor.assess;

import org.pisa4j.internal.monitor.assess.hypervolume.Hypervolume;
import org.pisa4j.internal.monitor.assess.hypervolume.Measurement;
import org.pisa4j.internal.monitor.assess.measures.Box;
import org.pisa4j.internal.monitor.assess.measures.Coverage;
import org.pisa4j.internal.monitor.assess.measures.Diversity;
import org.pisa4j.internal.monitor.assess.measures.Proximity;
import org.pisa4j.internal.monitor.assess.measures.R2;
import org.pisa4j.internal.selectors.pareto.Fronts;

/**
 * What runs are measured against, in the same units as the runs. An indicator reads only its own
 * parts.
 *
 * @param referencePoint of {@code hv}
 * @param ideal of {@code r2}
 * @param region of {@code hv-roi}
 * @param seed of an estimate
 */
@SuppressWarnings("ArrayRecordComponent")
public record Yardstick(
    double[][] referenceSet, double[] referencePoint, double[] ideal, Box region, long seed) {
  /** A run with too few points for the indicator gets {@link Indicator#worst}. */
  public Measurement measure(Indicator indicator, double[][] run) {
    if (run.length == 0) {
      return Measurement.exact(indicator.worst());
    }
    return switch (indicator) {
      case HV -> Hypervolume.of(run, referencePoint, seed);
      case HV_ROI -> Hypervolume.of(region.lift(run), region.upper(), seed);
      default -> {
        double value = exact(indicator, run);
        yield Measurement.exact(Double.isNaN(value) ? indicator.worst() : value);
      }
    };
  }

  /** As {@link #measure} for a run with points, but never estimated, and NaN where undefined. */
  public double exact(Indicator indicator, double[][] run) {
    return switch (indicator) {
      case HV -> Hypervolume.exact(run, referencePoint);
      case HV_ROI -> Hypervolume.exact(region.lift(run), region.upper());
      case EPS_ADD -> Proximity.additiveEpsilon(run, referenceSet);
      case EPS_MULT -> Proximity.multiplicativeEpsilon(run, referenceSet);
      case GD -> Proximity.meanDistance(run, referenceSet);
      case IGD -> Proximity.meanDistance(referenceSet, run);
      case IGD_PLUS -> Proximity.igdPlus(run, referenceSet);
      case GD_RMS -> Proximity.rootMeanSquare(Proximity.distances(run, referenceSet));
      case TOL5 -> Proximity.tol5(Proximity.distances(run, referenceSet));
      case R2 -> R2.of(run, ideal);
      case COUNT -> Fronts.distinctNonDominated(run).length;
      case SPREAD -> Diversity.spread(run, Diversity.extremes(referenceSet));
      case SPACING -> Diversity.spacing(run);
      case ISC -> Diversity.sphereCount(run);
      case COVERED -> Coverage.covered(run, referenceSet);
      case COVERAGE -> Coverage.coverage(run, referenceSet);
    };
  }
}
