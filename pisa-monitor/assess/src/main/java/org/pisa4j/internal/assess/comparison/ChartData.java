package org.pisa4j.internal.assess.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.attainment.Differences;
import org.pisa4j.internal.assess.attainment.Surfaces;
import org.pisa4j.internal.assess.comparison.ProblemAssessment.CurvePoint;
import org.pisa4j.internal.assess.comparison.ProblemAssessment.Difference;
import org.pisa4j.internal.assess.comparison.ProblemAssessment.SelectorView;
import org.pisa4j.internal.assess.comparison.ProblemAssessment.Surface;
import org.pisa4j.internal.assess.comparison.Scores.Value;
import org.pisa4j.internal.assess.indicators.BoundingBox;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.runs.ProblemRuns;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.assess.runs.RunResult.Snapshot;
import org.pisa4j.internal.assess.runs.SelectorRuns;
import org.pisa4j.internal.assess.statistics.Summary;
import org.pisa4j.internal.pareto.Order;

/** What a report draws of one problem: median fronts, convergence and attainment. */
record ChartData(
    ProblemRuns problem, AssessmentOptions options, @Nullable SharedReference reference) {
  /**
   * A selector's points in three objectives. A surface can grow with the square of their number.
   */
  private static final int MOST_FOR_SURFACES = 20_000;

  private static final int MOST_CURVE_POINTS = 200;

  /** Beyond this, a hypervolume for each snapshot can cost more than the run did. */
  private static final int MOST_OBJECTIVES_FOR_HV_CURVES = 6;

  /** Those of the chosen indicators that a curve can follow, or else one that it can. */
  List<Indicator> curveIndicators() {
    boolean volumes = problem.objectives().size() <= MOST_OBJECTIVES_FOR_HV_CURVES;
    List<Indicator> followed =
        options.indicators().stream()
            .filter(one -> !one.pairwise())
            .filter(one -> volumes || (one != Indicator.HV && one != Indicator.HV_ROI))
            .toList();
    return followed.isEmpty() ? List.of(Indicator.IGD_PLUS) : followed;
  }

  /** The median run is chosen by the given values, the better of two in the middle. */
  SelectorView of(SelectorRuns selector, List<Value> values, Indicator indicator) {
    double[] costs = new RunValues(selector.label(), indicator, values).costs();
    List<RunResult> runs = selector.finished();
    RunResult median =
        runs.isEmpty()
            ? RunResult.missing(0)
            : runs.get(Order.ascending(costs)[(runs.size() - 1) / 2]);
    return new SelectorView(
        selector.label(),
        selector.runs().stream().filter(RunResult::missing).map(RunResult::number).toList(),
        median.number(),
        median.points(),
        curveIndicators().stream()
            .map(one -> reference == null ? List.<CurvePoint>of() : curve(runs, one, reference))
            .toList(),
        surfaces(selector));
  }

  /** Where the runs' counts differ, a run's latest snapshot is used. */
  private List<CurvePoint> curve(
      List<RunResult> runs, Indicator indicator, SharedReference shared) {
    List<List<Snapshot>> histories =
        runs.stream().map(RunResult::snapshots).filter(history -> !history.isEmpty()).toList();
    long start = histories.stream().mapToLong(h -> h.get(0).evaluations()).max().orElse(0);
    long[] counts =
        histories.stream()
            .flatMap(List::stream)
            .mapToLong(Snapshot::evaluations)
            .filter(count -> count >= start)
            .sorted()
            .distinct()
            .toArray();
    long[] shown = new long[Math.min(counts.length, MOST_CURVE_POINTS)];
    Arrays.setAll(
        shown, k -> counts[(int) (k * (counts.length - 1L) / Math.max(1, shown.length - 1))]);
    List<double[]> values =
        histories.parallelStream()
            .map(history -> valuesAt(history, shown, indicator, shared))
            .toList();
    List<CurvePoint> curve = new ArrayList<>();
    for (int k = 0; k < shown.length; k++) {
      int place = k;
      double[] column = values.stream().mapToDouble(run -> run[place]).toArray();
      curve.add(new CurvePoint(shown[k], Summary.of(column)));
    }
    return curve;
  }

  private static double[] valuesAt(
      List<Snapshot> history, long[] counts, Indicator indicator, SharedReference shared) {
    double[] values = new double[counts.length];
    int next = 0;
    for (int k = 0; k < counts.length; k++) {
      int before = next;
      while (next < history.size() && history.get(next).evaluations() <= counts[k]) {
        next++;
      }
      values[k] =
          next == before
              ? values[k - 1]
              : shared.measure(indicator, history.get(next - 1).points()).value();
    }
    return values;
  }

  boolean tooLargeForSurfaces(SelectorRuns selector) {
    return problem.objectives().size() == 3
        && RunResult.pool(selector.runs()).length > MOST_FOR_SURFACES;
  }

  private List<Surface> surfaces(SelectorRuns selector) {
    int dim = problem.objectives().size();
    List<List<double[]>> runs = points(selector);
    if (runs.isEmpty() || dim < 2 || dim > 3 || tooLargeForSurfaces(selector)) {
      return List.of();
    }
    int half = (runs.size() + 1) / 2;
    return List.of(
        new Surface("best", 1, Surfaces.at(1, runs, dim)),
        new Surface("median", half, Surfaces.at(half, runs, dim)),
        new Surface("worst", runs.size(), Surfaces.at(runs.size(), runs, dim)));
  }

  List<Difference> differences() {
    if (reference == null || problem.objectives().size() != 2) {
      return List.of();
    }
    BoundingBox view = reference.chartArea();
    Differences grid = new Differences(view.lower(), view.upper());
    List<SelectorRuns> present =
        problem.selectors().stream().filter(one -> !one.finished().isEmpty()).toList();
    List<Difference> differences = new ArrayList<>();
    for (int a = 0; a < present.size(); a++) {
      SelectorRuns first = present.get(a);
      for (SelectorRuns second : present.subList(a + 1, present.size())) {
        differences.add(
            new Difference(
                first.label(), second.label(), grid.between(points(first), points(second))));
      }
    }
    return differences;
  }

  private static List<List<double[]>> points(SelectorRuns selector) {
    return selector.finished().stream().map(RunResult::points).toList();
  }
}
