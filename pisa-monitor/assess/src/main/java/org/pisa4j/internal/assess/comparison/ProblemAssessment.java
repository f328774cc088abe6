package org.pisa4j.internal.assess.comparison;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.attainment.Differences.Rectangle;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.statistics.Summary;
import org.pisa4j.problem.Objective;

/**
 * The assessment of one problem. Points are not scaled, and maximised objectives are negated.
 *
 * @param reference null if no run has a feasible point and the true front is not known
 * @param referenceFront the true front, or else the non-dominated part of all runs
 * @param notes what a reader must know: failed runs, flat objectives, estimates
 * @param scores one for each of the chosen indicators, in their order
 * @param curveIndicators what the convergence curves show
 * @param differences each pair of selectors once; empty unless there are two objectives
 */
public record ProblemAssessment(
    String label,
    List<Objective> objectives,
    @Nullable SharedReference reference,
    List<double[]> referenceFront,
    boolean trueFront,
    List<String> notes,
    List<Scores> scores,
    List<Indicator> curveIndicators,
    List<SelectorView> selectors,
    List<Difference> differences) {
  /**
   * What is drawn of one selector.
   *
   * @param missingRuns the numbers of the runs that failed or have not been made
   * @param medianRun the run in the middle under the first indicator; 0 with no runs
   * @param medianFront that run's points
   * @param curves one for each curve indicator, by rising evaluations; each is empty without
   *     snapshots
   * @param surfaces the best, median and worst attainment surfaces, for 2 and 3 objectives. In 3
   *     each may hold tens of thousands of points.
   */
  public record SelectorView(
      String label,
      List<Integer> missingRuns,
      int medianRun,
      List<double[]> medianFront,
      List<List<CurvePoint>> curves,
      List<Surface> surfaces) {}

  /** The runs' values after some evaluations. */
  public record CurvePoint(long evaluations, Summary summary) {}

  /**
   * The least vectors that at least {@code level} runs attain, in lexicographic order.
   *
   * @param name "best", "median" or "worst"
   */
  public record Surface(String name, int level, List<double[]> points) {}

  /**
   * Where one selector attains more often than another, at a picture's resolution.
   *
   * @param cells disjoint and finite; where there is none, both attain equally often
   */
  public record Difference(String first, String second, List<Rectangle> cells) {}
}
