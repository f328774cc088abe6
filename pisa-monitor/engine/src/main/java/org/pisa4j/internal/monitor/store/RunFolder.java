package org.pisa4j.internal.monitor.store;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.pisa4j.internal.io.Folders;
import org.pisa4j.internal.variators.definition.ProblemFacts;
import org.pisa4j.internal.variators.evaluation.EvaluationTables;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.journal.LockedFile;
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
   * Refuses to go on if that would lose or mix results, and changes nothing then.
   *
   * @param mayContinue whether the user has asked to go on under another problem or settings
   * @param problem as the user named it, for a message
   * @return the record of the run that goes on, if there is one
   */
  public Optional<RunRecord> admit(RunRecord next, boolean mayContinue, String problem) {
    Optional<RunRecord> stored = RunRecord.find(path);
    if (stored.isEmpty()) {
      requireNoResults();
    }
    Path journal = path.resolve(JOURNAL);
    // A first try at a simulator that never answered has nothing to lose.
    stored =
        stored.filter(
            run ->
                run.finished()
                    || !run.problem().slow()
                    || Files.exists(path.resolve(Front.TABLE))
                    || Journal.hasDesigns(journal));
    boolean known = Files.exists(journal);
    if (stored.isPresent()) {
      requireSameShape(stored.get(), next, known, problem);
      Optional<String> conflict = stored.get().conflict(next);
      if (conflict.isPresent() && !mayContinue) {
        throw new BadInputException(
            path
                + ": holds a run with "
                + conflict.get()
                + ". Nothing was changed; add --continue to "
                + (known ? "go on from its evaluations" : "replace it")
                + ", or choose another --out");
      }
    }
    // Damage must be found now, before run.json says that the run is unfinished.
    Journal.hasDesigns(journal);
    removeLeftOvers();
    return stored;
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

  private void requireSameShape(RunRecord stored, RunRecord next, boolean known, String problem) {
    Optional<String> obstacle =
        new ProblemFacts(stored.identity().problem())
            .obstacle(new ProblemFacts(next.identity().problem()));
    if (obstacle.isPresent()) {
      String advice =
          known
              ? ". To keep its evaluations, give a copy of "
                  + path.resolve("evaluations.csv")
                  + " the columns of the problem as it is now, and tell it to a new folder:\n  pisa4j tell --problem "
                  + problem
                  + " --out NEW COPY.csv"
              : "; choose another --out";
      throw new BadInputException(
          path
              + ": holds a run with another problem: "
              + obstacle.get()
              + ". Nothing was changed"
              + advice);
    }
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
