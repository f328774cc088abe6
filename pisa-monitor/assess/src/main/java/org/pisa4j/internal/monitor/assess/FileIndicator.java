package org.pisa4j.internal.monitor.assess;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.assess.hypervolume.Hypervolume;
import org.pisa4j.internal.monitor.assess.hypervolume.Measurement;
import org.pisa4j.internal.monitor.assess.measures.Box;
import org.pisa4j.internal.monitor.assess.measures.Coverage;
import org.pisa4j.internal.monitor.assess.measures.Proximity;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.protocol.BadInputException;

/**
 * One indicator on the runs of one file, with nothing scaled and no reference assumed in silence.
 */
public final class FileIndicator {
  private static final double[] NO_POINT = {};

  private final Indicator indicator;
  private final Path file;
  private final List<Run> runs;
  private final double[][] pool;
  private final @Nullable Target target;
  private final Consumer<String> remarks;

  /**
   * Measures nothing yet.
   *
   * @param target the reference set, if one was given
   * @param remarks takes a line for each reference that is worked out and each estimate
   */
  public FileIndicator(
      Indicator indicator,
      Path file,
      List<Run> runs,
      @Nullable Target target,
      Consumer<String> remarks) {
    this.indicator = indicator;
    this.file = file;
    this.runs = runs;
    this.target = target;
    this.remarks = remarks;
    pool = Points.pool(runs);
  }

  /**
   * One value for each run: NaN for a missing run, or where the indicator is not defined.
   *
   * @param point the reference point, if one was given
   * @param exact whether a hypervolume must be exact whatever it costs
   */
  public double[] values(double @Nullable [] point, boolean exact, long seed) {
    Yardstick yardstick = pool.length == 0 ? null : yardstick(point, seed);
    double[] values = new double[runs.size()];
    for (int i = 0; i < values.length; i++) {
      Run run = runs.get(i);
      if (yardstick == null || run.points().isEmpty()) {
        Notices.warn(where(run) + (run.missing() ? "is missing" : "has no feasible point"));
        values[i] = run.missing() ? Double.NaN : indicator.worst();
      } else {
        values[i] = value(run, yardstick, exact);
      }
    }
    return values;
  }

  private double value(Run run, Yardstick yardstick, boolean exact) {
    double[][] points = Points.array(run.points());
    if (target != null && target.measuresExactly(indicator)) {
      return target.exactly(indicator, run.points());
    }
    if (target != null && indicator == Indicator.ISC) {
      points = Coverage.without(points, Coverage.dominated(points, yardstick.referenceSet()));
    }
    if (!exact && (indicator == Indicator.HV || indicator == Indicator.HV_ROI)) {
      Measurement measured = yardstick.measure(indicator, points);
      if (measured.estimated()) {
        remarks.accept(
            (where(run) + "is a Monte Carlo estimate with standard error ")
                + (Numbers.rounded(measured.standardError(), 2) + "; --exact computes it in full"));
      }
      return measured.value();
    }
    double value = yardstick.exact(indicator, points);
    if (Double.isNaN(value)) {
      Notices.warn(where(run) + "has too few distinct points for " + indicator.key());
    }
    return value;
  }

  private String where(Run run) {
    return file + ": run " + run.number() + " ";
  }

  private Yardstick yardstick(double @Nullable [] point, long seed) {
    boolean usesPoint =
        indicator == Indicator.HV || indicator == Indicator.HV_ROI || indicator == Indicator.R2;
    if (point != null && !usesPoint) {
      Notices.warn(indicator.key() + " does not use --reference-point");
    }
    double[][] set = referenceSet(point);
    if (indicator == Indicator.EPS_MULT && !(Proximity.positive(pool) && Proximity.positive(set))) {
      throw new BadInputException(
          "eps-mult needs positive values, but "
              + (Proximity.positive(pool) ? "the reference set" : file)
              + " has one that is not; eps-add takes any");
    }
    return new Yardstick(
        set,
        indicator == Indicator.HV ? referencePoint(point) : NO_POINT,
        indicator == Indicator.R2 ? ideal(point, set) : NO_POINT,
        indicator == Indicator.HV_ROI ? region(point, set) : Box.below(NO_POINT),
        seed);
  }

  private double[][] referenceSet(double @Nullable [] point) {
    boolean unused =
        switch (indicator) {
          case HV, COUNT, SPACING -> true;
          case R2 -> point != null;
          default -> false;
        };
    if (target != null) {
      if (unused) {
        Notices.warn(indicator.key() + " does not use the reference set here");
      }
      return Points.array(target.points());
    }
    if (unused || indicator == Indicator.ISC) {
      return pool;
    }
    boolean corners =
        indicator == Indicator.SPREAD || indicator == Indicator.R2 || indicator == Indicator.HV_ROI;
    if (runs.size() == 1 && !corners) {
      // A run would be measured against itself.
      throw new BadInputException(
          indicator.key() + " needs --reference-set FILE or --problem NAME");
    }
    boolean worstOfAll = indicator == Indicator.HV_ROI && point == null;
    Notices.warn(
        ("the reference set is " + (worstOfAll ? "all points of " : "the pooled front of ") + file)
            + ", so the values cannot be compared with another file's; see --reference-set");
    return worstOfAll ? pool : Points.front(pool);
  }

  /** It is never made up: one taken from the file would differ from file to file. */
  private double[] referencePoint(double @Nullable [] point) {
    if (point == null) {
      throw new BadInputException(
          "hv needs --reference-point A,B,.., the same for all files that you compare; the worst"
              + (" values in " + file + " are " + Points.text(Box.around(pool).upper())));
    }
    int outside = pool.length - Hypervolume.inside(pool, point).length;
    if (outside > 0) {
      Notices.warn(
          (file + ": left out " + outside + " of " + Words.count(pool.length, "point"))
              + (" as not inside the reference point " + Points.text(point)));
    }
    return point;
  }

  private double[] ideal(double @Nullable [] point, double[][] set) {
    if (point != null) {
      return point;
    }
    double[] ideal = Box.around(set).lower();
    remarks.accept("the ideal point is " + Points.text(ideal));
    return ideal;
  }

  private Box region(double @Nullable [] point, double[][] set) {
    Box region =
        point == null ? Box.below(Box.around(set).upper()) : Box.regionOfInterest(point, set);
    remarks.accept(region.asRegion(Points::text));
    return region;
  }
}
