package org.pisa4j.internal.variators.history;

import java.util.List;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Problem;

/** Counts a run's evaluations as they end. Thread-safe. */
public final class Tally {
  private final Problem problem;
  private NearestMisses misses = new NearestMisses();
  private long evaluations;
  private long failed;
  private double leastViolation = Double.POSITIVE_INFINITY;
  private long unusable;
  private long firstUnusable;

  Tally(Problem problem) {
    this.problem = problem;
  }

  /** Returns the evaluations so far. */
  public synchronized long add(Scored scored) {
    failed += scored.outcome() instanceof Outcome.Failed ? 1 : 0;
    leastViolation = Math.min(leastViolation, scored.violation());
    if (leastViolation > 0 && scored.outcome() instanceof Outcome.Evaluated values) {
      misses.add(problem, values);
    }
    return ++evaluations;
  }

  /** A known design that is out of bounds or lacks a value. */
  synchronized void addUnusable(long number, boolean hasFailed) {
    firstUnusable = unusable == 0 ? number : firstUnusable;
    unusable++;
    failed += hasFailed ? 1 : 0;
  }

  synchronized void warnOfUnusable() {
    if (unusable > 0) {
      Notices.warn(
          unusable
              + (unusable == 1 ? " known design is" : " known designs are")
              + " out of bounds, off the allowed steps, values or choices, or without a value that the problem now needs;"
              + " the journal and evaluations.csv keep all, and the result leaves them out. The first is design "
              + firstUnusable);
    }
  }

  /** Starts over from a journal's designs, which another tally has counted. */
  synchronized void restart(Tally known, long spent) {
    leastViolation = known.leastViolation;
    misses = known.misses;
    unusable = known.unusable;
    recount(spent, known.failed);
  }

  /** Says which constraints stood in the way, if no design is feasible. Returns whether none is. */
  public synchronized boolean warnIfNoneIsFeasible() {
    if (leastViolation > 0) {
      Notices.warn("no feasible design was found; " + misses.explain(problem));
    }
    return leastViolation > 0;
  }

  synchronized void recount(long spent, long failures) {
    evaluations = spent;
    failed = failures;
  }

  public synchronized long evaluations() {
    return evaluations;
  }

  /** Whether any design has values. */
  public synchronized boolean hasSuccess() {
    return Double.isFinite(leastViolation);
  }

  synchronized RunCounts counts(int versions, List<Long> legs) {
    return new RunCounts(evaluations, failed, leastViolation, unusable, versions, legs);
  }
}
