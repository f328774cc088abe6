package org.pisa4j.internal.monitor.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pisa4j.internal.assess.comparison.RunResult;
import org.pisa4j.internal.assess.files.ColumnChoice;
import org.pisa4j.internal.assess.files.PointInput;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.problem.Objective;
import org.pisa4j.protocol.BadInputException;
import picocli.CommandLine.Option;

/** The flags that say how {@code indicator} and {@code compare} read files, and runs' folders. */
final class PointOptions {
  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "COLUMN",
      description = "The objectives' columns: names, or numbers from 1.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--maximise",
      split = ",",
      paramLabel = "COLUMN",
      description = "The objectives' columns in which more is better.")
  private List<String> maximised = new ArrayList<>();

  @Option(
      names = "--run-column",
      paramLabel = "NAME",
      description = "The column that says which run a row belongs to.")
  private String runColumn = "";

  /** A file to read, and how. */
  private record Source(Path file, ColumnChoice choice) {}

  List<RunResult> runs(PointInput input, Path path) {
    File points = folderOf(path).resolve(Front.POINTS).toFile();
    if ((Files.isDirectory(path) || runOf(path).isPresent())
        && points.isFile()
        && points.length() == 0) {
      return List.of(RunResult.of(1, List.of()));
    }
    Source source = source(path);
    return input.runs(source.file(), source.choice());
  }

  double[][] set(PointInput input, Path path) {
    Source source = source(path);
    return input.set(source.file(), source.choice());
  }

  /** A run's front is read from its table, with the objectives and senses that the run records. */
  private Source source(Path path) {
    ColumnChoice flags =
        new ColumnChoice(stripped(columns), stripped(maximised), runColumn.strip());
    RunRecord run = runOf(path).orElse(null);
    if (run != null) {
      if (!run.finished()) {
        Notices.warn(path + ": the run is not finished, so this is its front so far");
      }
      List<Objective> objectives = run.problem().objectives();
      List<String> names =
          columns.isEmpty()
              ? objectives.stream().map(Objective::name).toList()
              : flags.objectives();
      Stream<String> own =
          objectives.stream()
              .filter(Objective::maximised)
              .map(Objective::name)
              .filter(name -> names.stream().anyMatch(name::equalsIgnoreCase));
      return new Source(
          folderOf(path).resolve(Front.TABLE),
          new ColumnChoice(names, maximised.isEmpty() ? own.toList() : flags.maximised(), ""));
    }
    if (Files.isDirectory(path) && !Files.exists(path.resolve(Front.POINTS))) {
      throw new BadInputException(
          path
              + ": is a folder with no "
              + Front.POINTS
              + "; expected a point file, a run's folder, or a study's PROBLEM/SELECTOR");
    }
    return new Source(Files.isDirectory(path) ? path.resolve(Front.POINTS) : path, flags);
  }

  /** The run whose table of the front a path stands for. */
  private Optional<RunRecord> runOf(Path path) {
    // front.txt has its maximised objectives negated already.
    boolean namesMaximised =
        maximised.stream().anyMatch(name -> Numbers.parseWhole(name).isEmpty());
    boolean front =
        Files.isDirectory(path)
            || path.endsWith(Front.TABLE)
            || (path.endsWith(Front.POINTS) && namesMaximised);
    return front && Files.exists(folderOf(path).resolve(Front.TABLE))
        ? RunRecord.find(folderOf(path))
        : Optional.empty();
  }

  private static Path folderOf(Path path) {
    return Files.isDirectory(path) ? path : path.resolveSibling("");
  }

  private static List<String> stripped(List<String> names) {
    return names.stream().map(String::strip).toList();
  }
}
