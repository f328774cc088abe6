package org.pisa4j.internal.monitor.solve;

import java.io.File;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.run.Front;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;

/**
 * Keeps the report as current as the variator keeps the front, also in the middle of a long turn.
 */
final class PageRefresher implements AutoCloseable {
  private final Path folder;
  private final Supplier<RunRecord> state;
  private final CountDownLatch closing = new CountDownLatch(1);
  private final Thread thread = new Thread(this::keep, "report");

  PageRefresher(Path folder, Supplier<RunRecord> state) {
    this.folder = folder;
    this.state = state;
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  private void keep() {
    File front = folder.resolve(Front.TABLE).toFile();
    long shown = front.lastModified();
    try {
      while (!closing.await(1, TimeUnit.SECONDS)) {
        long written = front.lastModified();
        if (written != shown) {
          shown = written;
          refresh();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void refresh() {
    try {
      RunRecord now = state.get();
      RunPage.write(folder, now);
      now.write(folder);
    } catch (RunException | BadInputException e) {
      Notices.warn("the report is not current: " + e.getMessage());
    }
  }

  @Override
  public void close() {
    closing.countDown();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
