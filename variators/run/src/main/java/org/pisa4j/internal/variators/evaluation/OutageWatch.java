package org.pisa4j.internal.variators.evaluation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.history.RunHistory;
import org.pisa4j.internal.variators.journal.Call;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.protocol.RunException;

/**
 * Tells an outage, such as a licence server that is down, from designs that fail. After some
 * failures in a row it evaluates a design that has succeeded before. Thread-safe.
 */
final class OutageWatch {
  private static final int MOST_REMEMBERED = 10_000;
  private static final int FEWEST_AT_THE_END = 3;

  @SuppressWarnings("ArrayRecordComponent")
  private record Suspect(double[] design, long ended) {}

  private final Evaluator evaluator;
  private final int inARow;
  private final Object probing = new Object();

  /** By the order of their starts, since quick failures overtake slow successes. */
  private final TreeSet<Long> failedNumbers = new TreeSet<>();

  /** Failures after which no design has both started and succeeded. */
  private final Deque<Suspect> suspects = new ArrayDeque<>();

  private @Nullable Call sound;
  private boolean due;
  private boolean succeeded;
  private int failures;
  private volatile @Nullable Scored outage;

  /**
   * Takes up where an earlier process left off.
   *
   * @param inARow 0 never to suspect an outage
   */
  OutageWatch(Evaluator evaluator, int inARow, RunHistory.Inherited inherited) {
    this.evaluator = evaluator;
    this.inARow = inARow;
    sound = inherited.sound();
    List<double[]> lastFailures = inherited.lastFailures();
    long now = System.nanoTime();
    for (double[] design :
        lastFailures.subList(Math.max(0, lastFailures.size() - inARow), lastFailures.size())) {
      suspects.add(new Suspect(design, now));
      failedNumbers.add(-1L - failedNumbers.size());
    }
  }

  synchronized void ended(Job job, Outcome outcome) {
    if (outcome instanceof Outcome.Evaluated) {
      sound = job.call();
      succeeded = true;
      clearBefore(job.started());
      return;
    }
    if (sound == null || inARow == 0) {
      return;
    }
    suspects.add(new Suspect(job.design(), System.nanoTime()));
    failures++;
    failedNumbers.add(job.order());
    long from = job.order();
    long to = job.order();
    while (failedNumbers.contains(from - 1)) {
      from--;
    }
    while (failedNumbers.contains(to + 1)) {
      to++;
    }
    if (to - from + 1 >= inARow) {
      due = true;
      failedNumbers.subSet(from, to + 1).clear();
    } else if (failedNumbers.size() > MOST_REMEMBERED) {
      failedNumbers.pollFirst();
    }
  }

  /** The budget is spent. If this process has seen only failures, they need not be ten. */
  synchronized void lastDesignEnded() {
    due |= !succeeded && failures >= FEWEST_AT_THE_END && !suspects.isEmpty();
  }

  private synchronized void clearBefore(long time) {
    while (!suspects.isEmpty() && suspects.getFirst().ended() - time <= 0) {
      suspects.removeFirst();
    }
  }

  /** Probes if that is due, or waits for a probe under way. False during an outage. */
  boolean check() {
    synchronized (probing) {
      Call probe = outage == null ? takeProbe() : null;
      if (probe != null) {
        long started = System.nanoTime();
        if (evaluator.probe(probe.design()) instanceof Outcome.Failed failure) {
          outage = new Scored(probe.number(), probe.design(), failure);
        } else {
          clearBefore(started);
        }
      }
      return outage == null;
    }
  }

  private synchronized @Nullable Call takeProbe() {
    boolean wanted = due;
    due = false;
    return wanted ? sound : null;
  }

  /** During an outage, the failures that it explains, each once. */
  synchronized List<double[]> takeBlameless() {
    if (outage == null) {
      return List.of();
    }
    List<double[]> designs = suspects.stream().map(Suspect::design).toList();
    suspects.clear();
    return designs;
  }

  private synchronized int failures() {
    return succeeded ? inARow : failures;
  }

  boolean isDown() {
    return outage != null;
  }

  void requireNoOutage() {
    Scored probe = outage;
    if (probe != null && probe.outcome() instanceof Outcome.Failed failure) {
      throw new RunException(
          (Math.min(inARow, failures())
                      + " designs failed in a row, and then design "
                      + probe.number()
                      + ", which had succeeded before: "
                      + failure.cause()
                      + "\n"
                      + failure.detail())
                  .strip()
              + "\nNone of them counts. Once the simulator works again, the same command goes on;"
              + " if the designs are to blame, set '"
              + Evaluation.OUTAGE_FAILURES.key()
              + "' to 0.");
    }
  }
}
