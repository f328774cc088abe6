package org.pisa4j.internal.monitor.store;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.pisa4j.internal.text.Folders;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.journal.LockedFile;
import org.pisa4j.internal.variators.run.Front;
import org.pisa4j.protocol.BadInputException;

/** The folder of one run, which is held until this is closed. */
public final class RunFolder implements AutoCloseable {
  public static final String JOURNAL = "journal";
  public static final String REPORT = "report.html";

  private static final String WIRE = ".wire-";
  private static final List<String> RESULTS =
      List.of(Front.TABLE, Front.POINTS, REPORT, "evaluations.csv", "failures.csv", "study.json");

  private final Path path;
  private final LockedFile lock;

  private RunFolder(Path path, LockedFile lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Refuses a folder that is in use, or that holds results which this run would not reproduce. */
  public static RunFolder claim(Path path, RunRecord next) {
    Folders.create(path);
    RunFolder folder = new RunFolder(path, LockedFile.claim(path.resolve(".lock"), path));
    try {
      folder.requireRoomFor(next);
      folder.removeLeftOvers();
      return folder;
    } catch (RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  private void requireRoomFor(RunRecord next) {
    if (!Files.exists(path.resolve(RunRecord.NAME))) {
      for (String name : RESULTS) {
        if (Files.exists(path.resolve(name))) {
          throw new BadInputException(
              path
                  + ": holds "
                  + name
                  + " but no "
                  + RunRecord.NAME
                  + "; nothing was changed. Choose another --out");
        }
      }
      return;
    }
    RunRecord stored = RunRecord.read(path);
    Optional<String> conflict = stored.conflict(next);
    if (conflict.isPresent() && !holdsNothing(stored)) {
      throw new BadInputException(
          path
              + ": holds a run with "
              + conflict.get()
              + ". Nothing was changed; choose another --out");
    }
    // Damage must be found now, before run.json says that the run is unfinished.
    if (conflict.isEmpty() && Files.exists(path.resolve(JOURNAL))) {
      Journal.hasEvaluations(path.resolve(JOURNAL));
    }
  }

  /** As after a first try at a simulator that never answered. */
  private boolean holdsNothing(RunRecord stored) {
    return stored.problem().slow()
        && !stored.finished()
        && !Files.exists(path.resolve(Front.TABLE))
        && !Journal.hasEvaluations(path.resolve(JOURNAL));
  }

  private void removeLeftOvers() {
    File[] stale =
        path.toAbsolutePath().toFile().listFiles((folder, name) -> name.startsWith(WIRE));
    for (File folder : stale == null ? new File[0] : stale) {
      FileUtils.deleteQuietly(folder);
    }
  }

  /** A new name each time, since a killed run's processes may live a moment longer. */
  public Path wire() {
    return path.resolve(WIRE + ProcessHandle.current().pid());
  }

  @Override
  public void close() {
    lock.close();
  }
}
