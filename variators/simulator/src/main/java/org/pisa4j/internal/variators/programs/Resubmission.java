package org.pisa4j.internal.variators.programs;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.protocol.RunException;

/** Paces the submissions of one design whose job Slurm has cancelled or turned away. */
public final class Resubmission {
  private static final int MOST_CANCELLED = 10;
  private static final long LONGEST_PAUSE_MILLIS = 60_000;
  private static final Duration LONGEST_WAIT = Duration.ofDays(1);
  private static final long STEP_MILLIS = 100;

  private final Path problemFile;
  private final Runnable stopIfEnding;
  private long begun = System.nanoTime();
  private int cancelled;
  private long pause = 500;

  public Resubmission(Path problemFile, Runnable stopIfEnding) {
    this.problemFile = problemFile;
    this.stopIfEnding = stopIfEnding;
  }

  /**
   * Returns when the design may be submitted again.
   *
   * @throws RunException if its jobs are always cancelled, which is no fault of the design's
   */
  public void await(JobFate fate, Reply reply) {
    String said =
        reply
            .err()
            .lines()
            .filter(line -> JobFate.UNTOLD.after(line) == fate)
            .findFirst()
            .map(line -> ": " + line.strip())
            .orElse("");
    if (fate != JobFate.TURNED_AWAY && ++cancelled == MOST_CANCELLED) {
      throw new RunException(
          problemFile
              + ": one design's job was cancelled "
              + cancelled
              + " times"
              + said
              + "\nNo design is blamed, and the same command goes on.");
    }
    if (System.nanoTime() - begun > LONGEST_WAIT.toNanos() && fate == JobFate.TURNED_AWAY) {
      throw new RunException(
          problemFile
              + ": Slurm has turned a job away for a day"
              + said
              + "\nNo design is blamed, and the same command goes on.");
    }
    Notices.warn(
        fate != JobFate.TURNED_AWAY
            ? "Slurm cancelled a job, so its design is submitted again"
            : "Slurm takes no more jobs for now, so the designs wait" + said);
    for (long waited = 0; waited < pause; waited += STEP_MILLIS) {
      if (Thread.currentThread().isInterrupted()) {
        throw new RunException("the run was interrupted");
      }
      stopIfEnding.run();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(STEP_MILLIS));
    }
    begun = fate != JobFate.TURNED_AWAY ? System.nanoTime() : begun;
    pause = fate != JobFate.TURNED_AWAY ? pause : Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
  }
}
