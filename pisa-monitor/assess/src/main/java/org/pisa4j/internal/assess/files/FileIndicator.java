package org.pisa4j.internal.assess.files;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.indicators.BoundingBox;
import org.pisa4j.internal.assess.indicators.Coverage;
import org.pisa4j.internal.assess.indicators.Hypervolume;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.indicators.Measurement;
import org.pisa4j.internal.assess.indicators.Points;
import org.pisa4j.internal.assess.indicators.Proximity;
import org.pisa4j.internal.assess.indicators.R2;
import org.pisa4j.internal.assess.indicators.Reference;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.problem.Objective;
import org.pisa4j.protocol.BadInputException;

/**
 * One indicator on the runs of one file. Nothing is scaled, and each default reference is reported.
 *
 * @param given the reference set; empty if there is none
 * @param remarks takes a line for each reference that is worked out and each estimate
 */
public record FileIndicator(
    Indicator indicator,
    Path file,
    List<Objective> objectives,
    List<RunResult> runs,
    Reference given,
    Consumer<String> remarks) {
  /**
   * One value for each run: NaN for a missing run, or where the indicator is not defined.
   *
   * @param point the reference point, if one was given
   * @param exact whether a hypervolume must be exact whatever it costs
   */
  public double[] values(double @Nullable [] point, boolean exact, long seed) {
    // A hypervolume passes over dominated points by itself, and faster.
    List<RunResult> fronts =
        indicator == Indicator.HV ? runs : runs.stream().map(RunResult::front).toList();
    double[][] pool = RunResult.pool(fronts);
    int dropped = RunResult.pool(runs).length - pool.length;
    if (dropped > 0 && indicator != Indicator.COUNT) {
      remarks.accept(
          file
              + ": left out "
              + Grammar.count(dropped, "point")
              + " as repeated or dominated within a run");
    }
    Reference reference = pool.length == 0 ? null : reference(pool, point, seed);
    double[] values = new double[runs.size()];
    for (int i = 0; i < values.length; i++) {
      RunResult run = fronts.get(i);
      if (reference == null || run.points().isEmpty()) {
        Notices.warn(where(run) + (run.missing() ? "is missing" : "has no feasible point"));
        values[i] = run.missing() ? Double.NaN : indicator.worst();
      } else {
        values[i] = value(run, reference, exact);
      }
    }
    return values;
  }

  private double value(RunResult run, Reference reference, boolean exact) {
    double[][] points = Points.array(run.points());
    if (!given.isEmpty() && indicator == Indicator.ISC) {
      points = Coverage.without(points, Coverage.dominated(points, reference.set()));
    }
    if (!exact && (indicator == Indicator.HV || indicator == Indicator.HV_ROI)) {
      Measurement measured = reference.measure(indicator, points);
      if (measured.estimated()) {
        remarks.accept(
            (where(run) + "is a Monte Carlo estimate with standard error ")
                + (Numbers.rounded(measured.standardError(), 2) + "; --exact computes it in full"));
      }
      return measured.value();
    }
    double value = reference.exact(indicator, points);
    if (Double.isNaN(value)) {
      Notices.warn(where(run) + "has too few distinct points for " + indicator.key());
    }
    return value;
  }

  private String where(RunResult run) {
    return file + ": run " + run.number() + " ";
  }

  private Reference reference(double[][] pool, double @Nullable [] point, long seed) {
    boolean usesPoint =
        indicator == Indicator.HV || indicator == Indicator.HV_ROI || indicator == Indicator.R2;
    if (point != null && !usesPoint) {
      Notices.warn(indicator.key() + " does not use --reference-point");
    }
    double[][] set = referenceSet(pool, point);
    if (indicator == Indicator.EPS_MULT && !(Proximity.positive(pool) && Proximity.positive(set))) {
      throw new BadInputException(
          "eps-mult needs positive values, but "
              + (Proximity.positive(pool) ? "the reference set" : file)
              + " has one that is not, or is maximised; eps-add takes any");
    }
    return new Reference(
        set,
        given.exactDistance(),
        indicator == Indicator.HV ? referencePoint(pool, point) : Reference.NO_POINT,
        indicator == Indicator.R2 ? ideal(point, set) : Reference.NO_POINT,
        indicator == Indicator.HV_ROI ? region(point, set) : BoundingBox.below(Reference.NO_POINT),
        seed);
  }

  private double[][] referenceSet(double[][] pool, double @Nullable [] point) {
    boolean unused =
        switch (indicator) {
          case HV, COUNT, SPACING -> true;
          case R2 -> point != null;
          default -> false;
        };
    if (!given.isEmpty()) {
      if (unused) {
        Notices.warn(indicator.key() + " does not use the reference set here");
      }
      return given.set();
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
  private double[] referencePoint(double[][] pool, double @Nullable [] point) {
    if (point == null) {
      throw new BadInputException(
          "hv needs --reference-point A,B,.., the same for all files that you compare; the worst"
              + (" values in " + file + " are " + shown(BoundingBox.around(pool).upper())));
    }
    int outside = pool.length - Hypervolume.inside(pool, point).length;
    if (outside > 0) {
      Notices.warn(
          (file + ": left out " + outside + " of " + Grammar.count(pool.length, "point"))
              + (" as not inside the reference point " + shown(point)));
    }
    return point;
  }

  private double[] ideal(double @Nullable [] point, double[][] set) {
    if (point != null) {
      return point;
    }
    double[] ideal = BoundingBox.around(set).lower();
    remarks.accept("the ideal point is " + shown(ideal));
    return ideal;
  }

  private BoundingBox region(double @Nullable [] point, double[][] set) {
    BoundingBox region = BoundingBox.regionOfInterest(point, set);
    remarks.accept(region.asRegion(this::shown));
    return region;
  }

  private String shown(double[] point) {
    return Points.text(point, objectives);
  }
}
