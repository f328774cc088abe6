package org.pisa4j.internal.monitor.study;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pisa4j.internal.monitor.configuration.PisaModule;
import org.pisa4j.internal.monitor.store.RunFolder;
import org.pisa4j.internal.variators.definition.ModelFiles;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.journal.ModelVersions;
import org.pisa4j.protocol.RunException;

/**
 * Keeps a study from pooling two models or programs. A cell whose model was edited gets folders
 * with a suffix, and finds the old ones again if the edit is undone. Thread-safe once all cells
 * have their entries.
 */
final class StudyModels {
  private final Path out;
  private final List<Manifest.CellEntry> stored;
  private final Map<String, ModelFiles> files = new HashMap<>();

  /** By problem, the files that its simulator writes itself; absent until that is known. */
  private final Map<String, Set<String>> logs = new ConcurrentHashMap<>();

  StudyModels(Path out) {
    this.out = out;
    stored =
        StudyResults.isStudy(out)
            ? Manifest.read(out).problems().stream()
                .flatMap(problem -> problem.cells().stream())
                .toList()
            : List.of();
  }

  /** The cell's first set of folders that holds nothing of another model. */
  Manifest.CellEntry entry(Cell cell) {
    Manifest.CellEntry plain = cell.entry(stored);
    if (!cell.first().problem().costly() && cell.programs().isEmpty()) {
      return plain;
    }
    files.computeIfAbsent(cell.problem().label(), unused -> filesNow(cell));
    Optional<String> changed = Optional.empty();
    for (int edition = 1; ; edition++) {
      Manifest.CellEntry entry =
          edition == 1
              ? plain
              : new Manifest.CellEntry(
                  plain.label(), plain.digest() + "-" + edition, plain.budget(), plain.settings());
      List<Path> runs = runFolders(cell, entry);
      if (runs.isEmpty() && changed.isPresent()) {
        System.err.println(
            cell.selector().label()
                + " on "
                + cell.problem().label()
                + ": "
                + changed.get()
                + " has changed, so its runs get new folders; the old ones stay");
      }
      changed = change(cell, runs);
      if (changed.isEmpty()) {
        return entry;
      }
    }
  }

  private ModelFiles filesNow(Cell cell) {
    return cell.first().variator() instanceof PisaModule.OwnVariator own
        ? ModelFiles.of(own.configuration().problem(), out)
        : new ModelFiles(new TreeMap<>(), Set.of());
  }

  private ModelFiles filesAtStart(Cell cell) {
    return files.getOrDefault(cell.problem().label(), new ModelFiles(new TreeMap<>(), Set.of()));
  }

  private List<Path> runFolders(Cell cell, Manifest.CellEntry entry) {
    Path home =
        out.resolve(Labels.folder(cell.problem().label())).resolve(Labels.folder(entry.label()));
    return children(home)
        .filter(run -> String.valueOf(run.getFileName()).endsWith("-" + entry.digest()))
        .toList();
  }

  private static Stream<Path> children(Path folder) {
    File[] children = folder.toFile().listFiles(File::isDirectory);
    return children == null ? Stream.of() : Stream.of(children).map(File::toPath).sorted();
  }

  /** What differs between the model now and one that made some of these runs. */
  private Optional<String> change(Cell cell, List<Path> runs) {
    String programs = cell.programs();
    int objectives = cell.first().problem().objectives().size();
    boolean replaced =
        !programs.isEmpty()
            && runs.stream()
                .flatMap(StudyModels::children)
                .flatMap(results -> RunOutcome.find(results, objectives).stream())
                .anyMatch(run -> !run.programs().isEmpty() && !run.programs().equals(programs));
    return replaced
        ? Optional.of("a program on the PATH")
        : changedFile(cell, runs.stream().map(run -> run.resolve(RunFolder.JOURNAL)).toList());
  }

  private Optional<String> changedFile(Cell cell, List<Path> journals) {
    ModelFiles model = filesAtStart(cell);
    if (model.digests().isEmpty()) {
      return Optional.empty();
    }
    List<ModelVersions> versions =
        journals.stream().filter(Files::exists).map(Journal::modelsOf).toList();
    for (ModelVersions one : versions) {
      Set<String> written = one.logs(model.arguments());
      if (one.knowsWritten() || !written.isEmpty()) {
        logs.computeIfAbsent(cell.problem().label(), unused -> ConcurrentHashMap.newKeySet())
            .addAll(written);
      }
    }
    Set<String> written = logs.getOrDefault(cell.problem().label(), Set.of());
    return versions.stream()
        .flatMap(one -> one.changedSinceUsed(model.digests()).stream())
        .filter(name -> !written.contains(name))
        .findFirst()
        .map(ModelFiles::describe);
  }

  /** Before a run: refuses a model that was edited after the study began. */
  void requireUnchanged(Cell cell) {
    ModelFiles then = filesAtStart(cell);
    if (!then.digests().isEmpty()) {
      Map<String, String> now = filesNow(cell).digests();
      Set<String> written = logs.getOrDefault(cell.problem().label(), then.arguments());
      refuse(
          then.digests().keySet().stream()
              .filter(
                  name ->
                      !written.contains(name)
                          && !Objects.equals(then.digests().get(name), now.get(name)))
              .findFirst()
              .map(ModelFiles::describe));
    }
  }

  /** After a run: refuses one that an edited model had a part in. */
  void requireUnchanged(Cell cell, Path journal) {
    refuse(changedFile(cell, List.of(journal)));
  }

  private static void refuse(Optional<String> changed) {
    if (changed.isPresent()) {
      throw new RunException(changed.get() + " has changed since this study began");
    }
  }
}
