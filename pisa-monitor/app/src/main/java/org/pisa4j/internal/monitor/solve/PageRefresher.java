package org.pisa4j.internal.monitor.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.pisa4j.internal.monitor.store.RunFolder;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.process.Ticker;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.history.EvaluationTables;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;

/**
 * Keeps the report as current as the variator keeps the front, also in the middle of a long turn.
 */
final class PageRefresher implements AutoCloseable {
  private static final long PAUSE_MILLIS = 1000;

  /** Writing a large page takes no more than one part in so many of the time. */
  private static final int WRITING_SHARE = 10;

  private final Path folder;
  private final Supplier<RunRecord> state;
  private final Ticker ticker;
  private List<Long> shown;
  private boolean warm;
  private boolean running = true;
  private long nextRefresh = System.nanoTime();

  PageRefresher(Path folder, Supplier<RunRecord> state) {
    this.folder = folder;
    this.state = state;
    shown = written();
    ticker = new Ticker("report", PAUSE_MILLIS, this::refresh);
  }

  void start() {
    ticker.start();
  }

  /** Changes with the front, and with each evaluation that is tabled. */
  private List<Long> written() {
    return List.of(
        folder.resolve(Front.TABLE).toFile().lastModified(),
        folder.resolve(EvaluationTables.EVALUATIONS).toFile().length());
  }

  /** Writes only if the tables have changed. */
  synchronized void refresh() {
    if (running) {
      showLife();
    }
    long begun = System.nanoTime();
    if (begun - nextRefresh > 0 && !written().equals(shown)) {
      shown = written();
      renew();
      // The first writing is slow from loading classes, and says nothing of the next.
      nextRefresh = begun + (warm ? WRITING_SHARE * (System.nanoTime() - begun) : 0);
      warm = true;
    }
  }

  /** By the file's time an open page tells a long evaluation from a run that was killed. */
  private void showLife() {
    try {
      Files.setLastModifiedTime(folder.resolve(RunFolder.REPORT), FileTime.from(Instant.now()));
    } catch (IOException ignored) {
      // There is no page before the first front.
    }
  }

  /** Leaves the page of a run that has stopped. */
  synchronized void write() {
    running = false;
    renew();
  }

  private void renew() {
    try {
      RunRecord now = state.get();
      if (Files.exists(folder.resolve(Front.TABLE))) {
        RunPage.page(folder, now, running);
      }
      now.write(folder);
    } catch (RunException | BadInputException e) {
      Notices.warn("the report is not current: " + e.getMessage());
    }
  }

  @Override
  public void close() {
    ticker.close();
  }
}
