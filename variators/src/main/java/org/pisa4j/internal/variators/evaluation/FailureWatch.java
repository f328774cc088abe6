package org.pisa4j.internal.variators.evaluation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.protocol.RunException;

/**
 * Stops a run whose first designs all fail, and tells of the first failure in any other. They are
 * the first in the run's order, since with many threads quick failures overtake slow successes.
 */
final class FailureWatch implements Evaluator {
  static final int FIRST = 10;

  private final Evaluator inner;
  private final String listing;
  private volatile boolean succeeded;
  private boolean told;
  private long asked;
  private int earlyFailures;
  private long firstPlace = Long.MAX_VALUE;
  private Outcome.@Nullable Failed first;

  /**
   * Watches another evaluator.
   *
   * @param succeeded whether something has, before this run
   * @param listing ends a message by saying where failures are listed; may be empty
   */
  FailureWatch(Evaluator inner, boolean succeeded, String listing) {
    this.inner = inner;
    this.succeeded = succeeded;
    this.listing = listing;
  }

  @Override
  public void evaluate(List<double[]> designs, Listener listener) {
    long before = asked;
    asked += designs.size();
    inner.evaluate(
        designs,
        (index, outcome) -> {
          listener.ended(index, outcome);
          if (outcome instanceof Outcome.Failed failed) {
            failed(before + index, failed);
          } else if (!succeeded) {
            succeeded = true;
          }
        });
    Outcome.Failed failure = first;
    if (failure != null && !told) {
      told = true;
      Notices.warn("a design failed, and the run goes on without it: " + failure.cause() + listing);
    }
  }

  private synchronized void failed(long place, Outcome.Failed failure) {
    Outcome.Failed earliest = first;
    if (earliest == null || place < firstPlace) {
      earliest = failure;
      first = failure;
      firstPlace = place;
    }
    if (place < FIRST && ++earlyFailures == FIRST && !succeeded) {
      String message = "the first " + FIRST + " evaluations all failed" + listing;
      throw new RunException(
          (message + "\nThe first: " + earliest.cause() + "\n" + earliest.detail()).strip());
    }
  }

  @Override
  public void close() {
    inner.close();
  }
}
