package org.pisa4j.internal.monitor.solve;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.process.Ticker;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;

/**
 * Keeps the report as current as the variator keeps the front, also in the middle of a long turn.
 */
final class PageRefresher implements AutoCloseable {
  private static final long PAUSE_MILLIS = 1000;

  private final Path folder;
  private final Supplier<RunRecord> state;
  private final Ticker ticker;
  private long shown;

  PageRefresher(Path folder, Supplier<RunRecord> state) {
    this.folder = folder;
    this.state = state;
    shown = written();
    ticker = new Ticker("report", PAUSE_MILLIS, this::refresh);
  }

  void start() {
    ticker.start();
  }

  private long written() {
    return folder.resolve(Front.TABLE).toFile().lastModified();
  }

  /** Does nothing unless the front has changed. */
  synchronized void refresh() {
    if (written() != shown) {
      shown = written();
      write();
    }
  }

  synchronized void write() {
    try {
      RunRecord now = state.get();
      if (written() != 0) {
        RunPage.write(folder, now);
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
