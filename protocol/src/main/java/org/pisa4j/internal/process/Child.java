package org.pisa4j.internal.process;

import java.io.IOException;
import java.util.concurrent.TimeUnit;

/**
 * A process that we started. It ends, with all that it started in turn, when this is closed or when
 * this JVM ends, even by {@code kill -9}. Thread-safe.
 */
public final class Child implements AutoCloseable {
  private final Process process;
  private final DescendantMark lineage;

  private Child(Process process, DescendantMark lineage) {
    this.process = process;
    this.lineage = lineage;
  }

  public static Child start(ProcessBuilder builder) throws IOException {
    Reaper.ensureRunning();
    DescendantMark lineage = DescendantMark.next();
    lineage.mark(builder.environment());
    Process process = builder.start();
    Reaper.watch(process.pid());
    return new Child(process, lineage);
  }

  public Process process() {
    return process;
  }

  /** Ends the process and its descendants at once, and waits until the process is gone. */
  @Override
  public void close() {
    DescendantMark.killTree(process.toHandle());
    lineage.killBearers();
    try {
      process.waitFor(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Reaper.forget(process.pid());
  }
}
