package org.pisa4j.internal.assess.comparison;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.statistics.OmnibusResult;
import org.pisa4j.internal.assess.statistics.Summary;

/**
 * One indicator on one problem.
 *
 * @param samples one for each selector, in the order of {@link ProblemAssessment#selectors}
 * @param comparisons each pair of selectors once
 * @param omnibus null with fewer than three selectors, or too few runs
 * @param pairTable for a pairwise indicator, the mean over all pairs of runs of the row's selector
 *     against the column's, NaN on the diagonal; else empty
 */
public record Scores(
    Indicator indicator,
    List<Sample> samples,
    List<Comparison> comparisons,
    @Nullable OmnibusResult omnibus,
    List<double[]> pairTable) {
  /**
   * One selector's values.
   *
   * @param values one for each run that is not missing
   * @param rank of the median among the selectors, 1 being best; NaN with no runs
   */
  public record Sample(
      String selector, List<Value> values, Summary summary, double rank, WinCounts counts) {}

  /**
   * One run's value.
   *
   * @param value {@link Indicator#worst}, which may be infinite, if the run has too few points
   * @param feasible whether the run has any point
   * @param estimated whether the value is a Monte Carlo estimate
   */
  public record Value(int run, double value, boolean feasible, boolean estimated) {}

  /** Whether any value is an estimate. */
  public boolean estimated() {
    return samples.stream().flatMap(s -> s.values().stream()).anyMatch(Value::estimated);
  }
}
