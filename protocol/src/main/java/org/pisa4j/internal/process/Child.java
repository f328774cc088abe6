package org.pisa4j.internal.process;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/**
 * A process that we started. It ends, with all that it started in turn, when this is closed or when
 * this JVM ends, even by {@code kill -9}. Thread-safe.
 */
public final class Child implements AutoCloseable {
  /** The time between SIGTERM and SIGKILL, unless the user gives another. */
  public static final Duration GRACE = Duration.ofSeconds(5);

  public static final Duration LONGEST_GRACE = Duration.ofHours(1);

  private static final Duration DYING = Duration.ofSeconds(10);

  private final Process process;
  private final DescendantMark mark;
  private final Duration grace;
  private boolean closed;

  private Child(Process process, DescendantMark mark, Duration grace) {
    this.process = process;
    this.mark = mark;
    this.grace = grace;
  }

  /** Starts a user's program, in the environment that the user gave us. */
  public static Child start(ProcessBuilder builder, Duration grace) throws IOException {
    UserLocale.requireEncodable(builder.command());
    UserLocale.restore(builder.environment());
    File folder = builder.directory();
    if (folder != null) {
      // Make and many scripts trust it rather than ask the system.
      builder.environment().put("PWD", folder.getCanonicalPath());
    }
    if (Scheduler.launches(builder.command().get(0))) {
      // Killed with our process group, it could not cancel its job.
      builder.command(ProcessGroup.apart(builder.command()));
    }
    return launch(builder, grace);
  }

  /** Starts another JVM of ours, in our own locale. */
  public static Child startOwn(ProcessBuilder builder) throws IOException {
    return launch(builder, GRACE);
  }

  private static Child launch(ProcessBuilder builder, Duration grace) throws IOException {
    Reaper.ensureRunning(grace);
    DescendantMark mark = DescendantMark.next();
    mark.addTo(builder.environment());
    Process process = builder.start();
    Reaper.watch(process.pid());
    return new Child(process, mark, grace);
  }

  public Process process() {
    return process;
  }

  /**
   * Ends the process and its descendants, by SIGTERM and after the grace by SIGKILL, and waits
   * until they are gone. An interrupt does not shorten that.
   */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (Jvm.isEnding()) {
      // A second SIGTERM could break into a program's cleaning up.
      Reaper.end();
    }
    Termination.end(List.of(process.toHandle()), mark, grace);
    Termination.await(() -> !process.isAlive(), DYING);
    Reaper.forget(process.pid());
  }
}
