package org.pisa4j.internal.variators.evaluation;

import java.util.SortedMap;
import java.util.TreeMap;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.protocol.RunException;

/**
 * Stops a run whose first designs all fail: after ten if the simulator is plainly broken, and else
 * after many more, since a sound one may fail over most of its space. They are the first in the
 * run's order, so the number of threads has no say. Thread-safe.
 */
public final class StartWatch {
  public static final int FIRST = 10;

  private final long limit;
  private final String listing;
  private final SortedMap<Long, Scored> failures = new TreeMap<>();

  /**
   * Watches the first so many.
   *
   * @param limit 0 if something has succeeded before this run
   * @param listing ends a message by saying where failures are listed; may be empty
   */
  StartWatch(long limit, String listing) {

    this.limit = limit;
    this.listing = listing;
  }

  /** The place counts the evaluations that this process had asked for before. */
  void ended(long place, Scored design) {
    if (place < limit && design.outcome() instanceof Outcome.Failed) {
      failed(place, design);
    }
  }

  private synchronized void failed(long place, Scored design) {
    failures.put(place, design);
    long defects =
        failures.headMap((long) FIRST).values().stream()
            .filter(one -> failure(one).kind() == Outcome.Failed.Kind.DEFECT)
            .count();
    if (defects == FIRST) {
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

  private static Outcome.Failed failure(Scored design) {
    return (Outcome.Failed) design.outcome();
  }

  private RunException stop(long count, String advice) {
    Scored first = failures.values().iterator().next();
    String message =
        "the first "
            + count
            + " evaluations all failed"
            + listing
            + "\nDesign "
            + first.number()
            + ": ";
    return new RunException(
        (message + failure(first).cause() + "\n" + failure(first).detail()).strip() + advice);
  }
}
