package org.pisa4j.internal.variators.evaluation;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.protocol.RunException;

/**
 * Stops a run whose first designs all fail: after ten if the simulator is plainly broken, and else
 * after many more, since a sound one may fail over most of its space. They are the first in the
 * run's order, so the number of threads has no say. Thread-safe.
 */
public final class StartWatch {
  public static final int FIRST = 10;

  private final Evaluator evaluator;
  private final long limit;
  private final String listing;
  private final SortedMap<Long, Outcome.Failed> failures = new TreeMap<>();

  /**
   * Starts no design itself.
   *
   * @param limit 0 if something has succeeded before this run
   * @param listing ends a message by saying where failures are listed; may be empty
   */
  StartWatch(Evaluator evaluator, long limit, String listing) {
    this.evaluator = evaluator;
    this.limit = limit;
    this.listing = listing;
  }

  /** The place counts the evaluations that this process had asked for before. */
  void ended(long place, Outcome outcome) {
    if (place < limit && outcome instanceof Outcome.Failed failure) {
      failed(place, failure);
    }
  }

  private synchronized void failed(long place, Outcome.Failed failure) {
    failures.put(place, failure);
    List<Outcome.Failed> first = List.copyOf(failures.headMap((long) FIRST).values());
    if (place < FIRST && first.size() == FIRST && evaluator.isBroken(first)) {
      throw stop(FIRST, "");
    }
    if (failures.size() == limit) {
      throw stop(
          limit,
          "\nIf few designs work, give one that does in 'initial', narrow the bounds, or raise '"
              + Evaluation.FIRST_FAILURES.key()
              + "'.");
    }
  }

  private RunException stop(long count, String advice) {
    Outcome.Failed first = failures.values().iterator().next();
    String message = "the first " + count + " evaluations all failed" + listing;
    return new RunException(
        (message + "\nThe first: " + first.cause() + "\n" + first.detail()).strip() + advice);
  }
}
