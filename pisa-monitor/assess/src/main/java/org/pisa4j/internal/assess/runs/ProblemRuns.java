package org.pisa4j.internal.assess.runs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.indicators.Reference;
import org.pisa4j.problem.Objective;

/**
 * All that is known of one problem: the input of an assessment.
 *
 * @param trueFront empty if that is not known
 * @param regionPoint the reference point whose region of interest {@code hv-roi} measures
 */
@SuppressWarnings("ArrayRecordComponent")
public record ProblemRuns(
    String label,
    List<Objective> objectives,
    Reference trueFront,
    double @Nullable [] regionPoint,
    List<SelectorRuns> selectors) {
  /** A problem of which only the results are known. */
  public static ProblemRuns of(
      String label, List<Objective> objectives, List<SelectorRuns> selectors) {
    return new ProblemRuns(label, objectives, Reference.NONE, null, selectors);
  }
}
