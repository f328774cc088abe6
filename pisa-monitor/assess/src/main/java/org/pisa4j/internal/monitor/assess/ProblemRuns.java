package org.pisa4j.internal.monitor.assess;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pisa4j.problem.Objective;

/**
 * All that is known of one problem: the input of an assessment.
 *
 * @param trueFront a sample of the true front; empty if that is not known
 * @param exactDistance the distance from a point to the true front, in the objectives' own units;
 *     called from several threads
 * @param regionPoint the reference point whose region of interest {@code hv-roi} measures
 */
@SuppressWarnings("ArrayRecordComponent")
public record ProblemRuns(
    String label,
    List<Objective> objectives,
    List<double[]> trueFront,
    @Nullable ToDoubleFunction<double[]> exactDistance,
    double @Nullable [] regionPoint,
    List<SelectorRuns> selectors) {
  /** A problem of which only the results are known. */
  public static ProblemRuns of(
      String label, List<Objective> objectives, List<SelectorRuns> selectors) {
    return new ProblemRuns(label, objectives, List.of(), null, null, selectors);
  }
}
