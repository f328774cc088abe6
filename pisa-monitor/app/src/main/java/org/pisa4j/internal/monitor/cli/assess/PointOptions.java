package org.pisa4j.internal.monitor.cli.assess;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.assess.files.ColumnChoice;
import org.pisa4j.internal.assess.files.PointInput;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.monitor.study.StudyResults;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Notices;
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

  @Option(
      names = "--feasible",
      split = ",",
      paramLabel = "LIMIT",
      description = "What a row must meet to count, such as 'g1<=0,g2>=5,state=ok'.")
  private List<String> feasible = new ArrayList<>();

  /** A file to read, and how. */
  private record Source(Path file, ColumnChoice choice) {}

  List<RunResult> runs(PointInput input, Path path) {
    return runs(input, path, "", "");
  }

  /** One selector's runs; the column is "" unless a table holds several selectors. */
  List<RunResult> runs(PointInput input, Path path, String selectorColumn, String label) {
    Source source = source(path);
    boolean own = !source.choice().recorded().isEmpty();
    File points = folderOf(path).resolve(Front.POINTS).toFile();
    if ((own || Files.isDirectory(path)) && points.isFile() && points.length() == 0) {
      return List.of(input.emptyRun(label));
    }
    return input.runs(source.file(), source.choice().forSelector(own ? "" : selectorColumn, label));
  }

  double[][] set(PointInput input, Path path) {
    Source source = source(path);
    return input.set(source.file(), source.choice());
  }

  /** A front of ours is read with the objectives and senses that its run or study records. */
  private Source source(Path path) {
    ColumnChoice flags =
        ColumnChoice.of(
            stripped(columns), stripped(maximised), runColumn.strip(), stripped(feasible));
    Path file = Files.isDirectory(path) ? frontIn(path) : path;
    List<Objective> recorded =
        file.endsWith(Front.TABLE) || file.endsWith(Front.POINTS) ? recorded(path) : List.of();
    if (recorded.isEmpty()) {
      return new Source(file, flags);
    }
    if (path.endsWith(Front.POINTS) && maximised.isEmpty()) {
      // Named by itself it is a PISA point file, in which every objective is minimised.
      List<String> negated =
          recorded.stream().filter(Objective::maximised).map(Objective::name).toList();
      if (!negated.isEmpty()) {
        Notices.warn(
            (path + ": holds " + Grammar.list(negated) + " negated, as a reference must then too;")
                + " name its folder to use your own signs");
      }
      return new Source(file, flags);
    }
    return new Source(file, flags.forFront(recorded));
  }

  /** The same for all spellings of a file, and for a run's folder and the fronts in it. */
  static Path origin(Path path) {
    Path named = path.endsWith(Front.TABLE) || path.endsWith(Front.POINTS) ? folderOf(path) : path;
    try {
      return named.toRealPath();
    } catch (IOException absentOrAPipe) {
      return named.toAbsolutePath();
    }
  }

  private static Path frontIn(Path folder) {
    if (Files.exists(folder.resolve(Front.TABLE)) && !recorded(folder).isEmpty()) {
      return folder.resolve(Front.TABLE);
    }
    if (!Files.exists(folder.resolve(Front.POINTS))) {
      throw new BadInputException(
          (folder + ": is a folder with no " + Front.POINTS)
              + "; expected a point file, a run's folder, or a study's PROBLEM/SELECTOR");
    }
    return folder.resolve(Front.POINTS);
  }

  /** Empty unless the path is, or lies in, the folder of a run or of a study's results. */
  private static List<Objective> recorded(Path path) {
    try {
      RunRecord run = RunRecord.find(folderOf(path)).orElse(null);
      if (run != null && !run.finished()) {
        Notices.warn(path + ": the run is not finished, so this is its front so far");
      }
      return run == null ? StudyResults.objectivesAt(folderOf(path)) : run.problem().objectives();
    } catch (BadInputException e) {
      if (Files.isDirectory(path)) {
        throw e;
      }
      // Another program's front may lie beside its own run.json or study.json.
      return List.of();
    }
  }

  private static Path folderOf(Path path) {
    return Files.isDirectory(path) ? path : path.resolveSibling("");
  }

  private static List<String> stripped(List<String> names) {
    return names.stream().map(String::strip).toList();
  }
}
