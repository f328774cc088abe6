package org.pisa4j.internal.assess.comparison;

import org.pisa4j.internal.parameters.NamedChoice;

/**
 * Two selectors on one problem under one indicator.
 *
 * @param statistic U or W+ of the first selector's values; NaN under stochastic dominance
 * @param p two-sided; NaN under stochastic dominance, or if a side has no runs
 * @param holmP corrected over all pairs of this problem and indicator; NaN where p is
 * @param effect Vargha and Delaney's A: the chance that a run of the first beats one of the second,
 *     a tie counting half
 */
public record Comparison(
    String first,
    String second,
    AssessmentOptions.Test test,
    double statistic,
    double p,
    double holmP,
    double effect,
    Outcome outcome) {
  /** From the first selector's side. */
  public enum Outcome implements NamedChoice {
    WIN,
    TIE,
    LOSS,
    /** No result at all could have been significant with so few runs. */
    TOO_FEW_RUNS
  }
}
