package org.pisa4j.internal.variators.run;

import java.util.List;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Problem;

/** Counts a run's evaluations as they end. Thread-safe. */
final class Tally {
  private final Problem problem;
  private NearestMisses misses = new NearestMisses();
  private long evaluations;
  private long failed;
  private double leastViolation = Double.POSITIVE_INFINITY;
  private long unusable;

  Tally(Problem problem) {
    this.problem = problem;
  }

  /** Returns the evaluations so far. */
  synchronized long add(Scored scored) {
    failed += scored.outcome() instanceof Outcome.Failed ? 1 : 0;
    leastViolation = Math.min(leastViolation, scored.violation());
    if (leastViolation > 0 && scored.outcome() instanceof Outcome.Evaluated values) {
      misses.add(problem, values);
    }
    return ++evaluations;
  }

  /** Starts over from a journal's designs, which another tally has counted. */
  synchronized void restart(Tally known, long unusableKnown) {
    leastViolation = known.leastViolation;
    misses = known.misses;
    unusable = unusableKnown;
  }

  /** Says which constraints stood in the way, if no design is feasible. Returns whether none is. */
  synchronized boolean warnIfNoneIsFeasible() {
    if (leastViolation > 0) {
      Notices.warn("no feasible design was found; " + misses.explain(problem));
    }
    return leastViolation > 0;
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
