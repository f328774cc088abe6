package org.pisa4j.internal.monitor.solve;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.pisa4j.internal.process.Ticker;
import org.pisa4j.internal.text.Durations;
import org.pisa4j.internal.variators.history.RunCounts;
import org.pisa4j.internal.variators.run.RunStatus;

/**
 * Says how far the work has come: in one line that a terminal rewrites, or now and then in a log.
 */
public final class ProgressLine implements AutoCloseable {
  private static final int WIDTH = 79;
  private static final long PAUSE_MILLIS = 200;
  private static final long FIRST_LOGGED = TimeUnit.SECONDS.toNanos(10);
  private static final long RAREST_LOGGED = TimeUnit.MINUTES.toNanos(10);

  /**
   * Java 17 knows only whether input and output both are, so the launcher tells of standard error.
   */
  private final boolean onTerminal = Boolean.getBoolean("pisa4j.terminal");

  private final Supplier<String> text;
  private final Ticker ticker;
  private long interval = FIRST_LOGGED;
  private long due = System.nanoTime() + FIRST_LOGGED;

  /** The text is asked for from another thread, and may be empty. */
  public ProgressLine(Supplier<String> text) {
    this.text = text;
    ticker = new Ticker("progress", PAUSE_MILLIS, this::show);
  }

  public void start() {
    ticker.start();
  }

  /** Such as "120/1000 done, 8 running, 3 failed, 17 on the front, 2h10m left". */
  public static String describe(RunStatus status, long budget) {
    RunCounts counts = status.counts();
    return counts.evaluations()
        + "/"
        + budget
        + " done, "
        + status.running()
        + " running, "
        + counts.failed()
        + " failed, "
        + status.front()
        + " on the front"
        + left(status.secondsLeft());
  }

  /** Empty for NaN. */
  public static String left(double seconds) {
    return Double.isFinite(seconds) ? ", " + Durations.format(Math.rint(seconds)) + " left" : "";
  }

  private void show() {
    if (onTerminal) {
      // The cursor goes back to the start of the line, so that a warning overwrites it.
      System.err.print((text.get() + " ".repeat(WIDTH)).substring(0, WIDTH) + "\r");
    } else if (System.nanoTime() - due > 0) {
      String line = text.get();
      if (!line.isEmpty()) {
        System.err.println(line);
        due = System.nanoTime() + interval;
        interval = Math.min(2 * interval, RAREST_LOGGED);
      }
    }
  }

  @Override
  public void close() {
    ticker.close();
    if (onTerminal) {
      System.err.print(" ".repeat(WIDTH) + "\r");
    }
  }
}
