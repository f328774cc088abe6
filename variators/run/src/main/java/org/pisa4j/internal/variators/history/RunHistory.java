package org.pisa4j.internal.variators.history;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.variators.journal.Call;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Problem;

/**
 * What a run knows: its designs, their numbers and outcomes, and its counts. This class keeps them
 * while the process lives, and {@link JournalHistory} for good. Thread-safe.
 */
public sealed class RunHistory implements AutoCloseable permits JournalHistory {
  private static final int BYTES = 16 << 20;
  private static final int BYTES_BESIDE_VALUES = 200;

  final Problem problem;
  private final Tally tally;
  private final int capacity;
  private final Map<Digest, Scored> recent = new LinkedHashMap<>(16, 0.75f, true);
  private long numbered;

  /** {@code looksUp} is false for a problem that is quicker to evaluate than to look up. */
  public RunHistory(Problem problem, boolean looksUp) {
    this.problem = problem;
    tally = new Tally(problem);
    capacity = looksUp ? BYTES / (BYTES_BESIDE_VALUES + Double.BYTES * Derived.width(problem)) : 0;
  }

  /** If not, each evaluation is a design of its own, and none need be begun or ended here. */
  public final boolean looksUp() {
    return capacity > 0;
  }

  /** Null if the design must be evaluated. */
  public synchronized @Nullable Scored find(double[] design) {
    return recent.get(Digest.of(design));
  }

  /** Begins a call. Designs are numbered in the order in which their first calls begin. */
  public synchronized Call begin(double[] design, long place) {
    return Call.begun(++numbered, design, place, 0);
  }

  /** Takes in a call that has just ended. */
  public synchronized void end(Call call, Outcome outcome, double seconds) {
    recent.put(Digest.of(call.design()), new Scored(call.number(), call.design(), outcome));
    if (recent.size() > capacity) {
      recent.remove(recent.keySet().iterator().next());
    }
  }

  /** These failures were not the designs' fault, and count no more. */
  public synchronized void forget(List<double[]> designs) {
    designs.forEach(design -> recent.remove(Digest.of(design)));
  }

  /** What earlier processes have left. */
  public Inherited inherited() {
    return new Inherited(0, null, List.of(), "");
  }

  /**
   * What the watches for failures take over.
   *
   * @param spent 0 if no design is known
   * @param sound the call that last succeeded, if it could be made again
   * @param lastFailures since that success
   * @param listing ends a message by saying where failures are listed; may be empty
   */
  public record Inherited(
      long spent, @Nullable Call sound, List<double[]> lastFailures, String listing) {}

  public final Tally tally() {
    return tally;
  }

  public RunCounts counts() {
    return tally.counts(0, List.of());
  }

  /** Runs the ending of the evaluator, during which a simulator may write its logs. */
  public void whileEnding(Runnable ending) {
    ending.run();
  }

  /** Brings the tables up to date, if there are any. */
  public void settle() {}

  @Override
  public void close() {}

  /** Has a running design keep the number that a message gives it, should the call never end. */
  public void keepNumber(Call call) {}
}
