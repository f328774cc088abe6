package org.pisa4j.internal.monitor.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.assess.ProblemAssessment.CurvePoint;
import org.pisa4j.internal.monitor.assess.ProblemAssessment.Difference;
import org.pisa4j.internal.monitor.assess.ProblemAssessment.SelectorView;
import org.pisa4j.internal.monitor.assess.ProblemAssessment.Surface;
import org.pisa4j.internal.monitor.assess.Run.Snapshot;
import org.pisa4j.internal.monitor.assess.attainment.Differences;
import org.pisa4j.internal.monitor.assess.attainment.Surfaces;
import org.pisa4j.internal.monitor.assess.measures.Box;
import org.pisa4j.internal.selectors.pareto.Order;

/** What a report draws of one problem: median fronts, convergence and attainment. */
final class Views {
  /**
   * A selector's points in three objectives. A surface can grow with the square of their number.
   */
  private static final int MOST_FOR_SURFACES = 20_000;

  private static final int MOST_CURVE_POINTS = 200;

  /** Beyond this, a hypervolume for each snapshot can cost more than the run did. */
  private static final int MOST_OBJECTIVES_FOR_HV_CURVES = 6;

  private final ProblemRuns problem;
  private final @Nullable Gauge gauge;
  private final Indicator curveIndicator;

  Views(ProblemRuns problem, Plan plan, @Nullable Gauge gauge) {
    this.problem = problem;
    this.gauge = gauge;
    boolean volumes = problem.objectives().size() <= MOST_OBJECTIVES_FOR_HV_CURVES;
    curveIndicator =
        plan.indicators().stream()
            .filter(one -> !one.pairwise())
            .filter(one -> volumes || (one != Indicator.HV && one != Indicator.HV_ROI))
            .findFirst()
            .orElse(Indicator.IGD_PLUS);
  }

  Indicator curveIndicator() {
    return curveIndicator;
  }

  /** The median run is chosen by the given values, the better of two in the middle. */
  SelectorView of(SelectorRuns selector, Series lead) {
    List<Run> runs = selector.finished();
    Run median =
        runs.isEmpty()
            ? Run.missing(0)
            : runs.get(Order.ascending(lead.costs())[(runs.size() - 1) / 2]);
    return new SelectorView(
        selector.label(),
        selector.runs().stream().filter(Run::missing).map(Run::number).toList(),
        median.number(),
        median.points(),
        gauge == null ? List.of() : curve(runs, gauge),
        surfaces(selector));
  }

  /** Where the runs' counts differ, a run stands at its latest snapshot. */
  private List<CurvePoint> curve(List<Run> runs, Gauge measuring) {
    List<List<Snapshot>> histories =
        runs.stream().map(Run::snapshots).filter(history -> !history.isEmpty()).toList();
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
        histories.parallelStream().map(history -> follow(history, shown, measuring)).toList();
    List<CurvePoint> curve = new ArrayList<>();
    for (int k = 0; k < shown.length; k++) {
      int place = k;
      double[] column = values.stream().mapToDouble(run -> run[place]).toArray();
      curve.add(new CurvePoint(shown[k], Summary.of(column)));
    }
    return curve;
  }

  private double[] follow(List<Snapshot> history, long[] counts, Gauge measuring) {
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
              : measuring.measure(curveIndicator, history.get(next - 1).points()).value();
    }
    return values;
  }

  boolean tooLargeForSurfaces(SelectorRuns selector) {
    return problem.objectives().size() == 3
        && Points.pool(selector.runs()).length > MOST_FOR_SURFACES;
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
    if (gauge == null || problem.objectives().size() != 2) {
      return List.of();
    }
    Box view = gauge.view();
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
    return selector.finished().stream().map(Run::points).toList();
  }
}
