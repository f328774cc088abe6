package org.pisa4j.internal.variators.legs;

import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.journal.Leg;

/**
 * What a command is to do with a run.
 *
 * @param leg that it begins; null if it takes up the last one
 * @param reason for a refusal, what is stored, as in "another problem: ..."; else ""
 */
public record Decision(Step step, @Nullable Leg leg, String reason) {
  public enum Step {
    /** Refuse, since what is stored would be read wrongly. */
    INCOMPATIBLE,
    /** Refuse, until the user confirms the change. */
    UNCONFIRMED,
    /** Evaluate nothing, and keep the result. */
    FINISHED,
    /** Likewise, with the result that this leg had when it ended earlier. */
    RETURN,
    /** Try the failures again, and then decide anew without that wish. */
    RETRY,
    /** Likewise, but try only those failures that the search asks for. */
    RETRY_IF_ASKED,
    /** Start from a first sample, as if there were no journal. */
    FROM_SEED,
    /** Start from the designs that the journal knew when the leg began. */
    FROM_KNOWN
  }

  static Decision to(Step step, @Nullable Leg leg) {
    return new Decision(step, leg, "");
  }

  public boolean refuses() {
    return step == Step.INCOMPATIBLE || step == Step.UNCONFIRMED;
  }
}
