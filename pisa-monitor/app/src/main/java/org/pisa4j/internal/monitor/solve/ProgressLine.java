package org.pisa4j.internal.monitor.solve;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar with the time left, on a terminal; nothing in a log. Thread-safe. */
public final class ProgressLine implements AutoCloseable {
  private static final int WIDTH = 79;

  private final @Nullable ProgressBar bar;

  public ProgressLine(String task, long total) {
    // The cursor goes back to the start of the line, so that a warning overwrites the bar.
    bar =
        !onTerminal()
            ? null
            : new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .setConsumer(
                    new DelegatingProgressBarConsumer(line -> System.err.print(line + "\r"), WIDTH))
                .build();
  }

  /**
   * Java 17 knows only whether input and output both are, so the launcher tells of standard error.
   */
  private static boolean onTerminal() {
    return Boolean.getBoolean("pisa4j.terminal");
  }

  public void advance(long steps) {
    if (bar != null) {
      bar.stepBy(steps);
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      System.err.print(" ".repeat(WIDTH) + "\r");
    }
  }
}
