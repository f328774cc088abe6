package org.pisa4j.internal.monitor.store;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.io.Folders;
import org.pisa4j.internal.variators.history.EvaluationTables;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.journal.LockedFile;
import org.pisa4j.internal.variators.journal.Standing;
import org.pisa4j.internal.variators.legs.Decision;
import org.pisa4j.internal.variators.legs.LegSettings;
import org.pisa4j.internal.variators.legs.Legs;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.protocol.BadInputException;

/** The folder of one run, which is held until this is closed. */
public final class RunFolder implements AutoCloseable {
  public static final String JOURNAL = "journal";
  public static final String REPORT = "report.html";
  private static final String WIRE = ".wire-";
  private static final List<String> RESULTS =
      Stream.concat(
              Stream.of(Front.TABLE, Front.POINTS, REPORT, "study.json"),
              EvaluationTables.NAMES.stream())
          .toList();

  private final Path path;
  private final LockedFile lock;

  private RunFolder(Path path, LockedFile lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Refuses a folder that is in use. */
  public static RunFolder claim(Path path) {
    Folders.create(path);
    return new RunFolder(path, LockedFile.claim(path.resolve(".lock"), path));
  }

  /**
   * Waits until the other calls of {@code ask} and {@code tell} on a folder have had their turn.
   */
  public static LockedFile queueFor(Path path) {
    Folders.create(path);
    return LockedFile.await(path.resolve(".queue"), path);
  }

  /**
   * A run that may go on in this folder.
   *
   * @param record with which it does
   * @param finished whether the folder's run is that very run, and has nothing left to do
   */
  public record Admitted(RunRecord record, boolean finished) {}

  /**
   * Refuses to go on if that would lose or mix results, and changes nothing then.
   *
   * @param problem as the user named it, for a message
   */
  public Admitted admit(RunRecord next, LegSettings settings, String problem) {
    RunRecord stored = RunRecord.find(path).orElse(null);
    if (stored == null) {
      requireNoResults();
    }
    Path journal = path.resolve(JOURNAL);
    // Damage must be found now, before run.json says that the run is unfinished.
    boolean known = Journal.hasDesigns(journal);
    // A first try at a simulator that never answered has nothing to lose.
    if (stored == null
        || (!known
            && stored.problem().costly()
            && !stored.finished()
            && !Files.exists(path.resolve(Front.TABLE)))) {
      removeLeftOvers();
      return new Admitted(next, false);
    }
    Decision decision = Legs.decide(stored.recorded(), Standing.NONE, next.identity(), settings);
    if (decision.refuses()) {
      throw new BadInputException(
          path
              + ": holds a run with "
              + decision.reason()
              + ". Nothing was changed"
              + advice(decision, problem));
    }
    removeLeftOvers();
    boolean finished = decision.step() == Decision.Step.FINISHED;
    return new Admitted(finished ? stored.relabelled(next) : next.after(stored), finished);
  }

  private String advice(Decision refusal, String problem) {
    boolean known = Files.exists(path.resolve(JOURNAL));
    if (refusal.step() == Decision.Step.UNCONFIRMED) {
      return "; add --continue to "
          + (known ? "go on from its evaluations" : "replace it")
          + ", or choose another --out";
    }
    return known
        ? ". To keep its evaluations, give a copy of "
            + path.resolve("evaluations.csv")
            + " the columns of the problem as it is now, and tell it to a new folder:\n  pisa4j tell --problem "
            + problem
            + " --out NEW COPY.csv"
        : "; choose another --out";
  }

  private void requireNoResults() {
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
  }

  private void removeLeftOvers() {
    RESULTS.forEach(name -> AtomicFiles.newest(path.resolve(name)));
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
