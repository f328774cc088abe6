package org.pisa4j.internal.variators.run;

import java.util.List;
import org.pisa4j.internal.variators.evaluation.Outcome;
import org.pisa4j.internal.variators.evaluation.Scored;

/** Counts a run's evaluations as they end. Thread-safe. */
final class Tally {
  private long evaluations;
  private long failed;
  private double leastViolation = Double.POSITIVE_INFINITY;
  private long unusable;

  /** Returns the evaluations so far. */
  synchronized long add(Scored scored) {
    failed += scored.outcome() instanceof Outcome.Failed ? 1 : 0;
    leastViolation = Math.min(leastViolation, scored.violation());
    return ++evaluations;
  }

  /** Starts over from a journal's designs, which another tally has counted. */
  synchronized void restart(RunCounts known, long unusableKnown) {
    leastViolation = known.leastViolation();
    unusable = unusableKnown;
  }

  synchronized void recount(long spent, long failures) {
    evaluations = spent;
    failed = failures;
  }

  synchronized RunCounts counts(int versions) {
    return counts(versions, List.of());
  }

  synchronized RunCounts counts(int versions, List<Long> legs) {
    return new RunCounts(evaluations, failed, leastViolation, unusable, versions, legs);
  }
}
