package org.pisa4j.internal.variators.external;

import org.pisa4j.internal.variators.values.Outcome;

/** Ends the reading of a reply that gives no values. */
final class AttemptFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Outcome.Failed.Kind kind;

  AttemptFailure(Outcome.Failed.Kind kind, String cause) {
    super(cause, null, false, false);
    this.kind = kind;
  }

  Outcome.Failed outcome(String folder) {
    return new Outcome.Failed(kind, String.valueOf(getMessage()), folder, "");
  }
}
