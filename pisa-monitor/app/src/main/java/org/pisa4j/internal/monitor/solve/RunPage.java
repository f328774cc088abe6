package org.pisa4j.internal.monitor.solve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.internal.monitor.report.SolveReport;
import org.pisa4j.internal.monitor.store.RunFolder;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.TableReader;
import org.pisa4j.internal.text.TableReader.Row;
import org.pisa4j.internal.text.TextFiles;
import org.pisa4j.internal.variators.files.DesignCells;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.internal.variators.run.RunCounts;
import org.pisa4j.protocol.BadInputException;

/** Makes a run's {@code report.html} from the {@code front.csv} that its variator wrote. */
public final class RunPage {

  private RunPage() {}

  public static boolean isRun(Path folder) {
    return Files.exists(folder.resolve(RunRecord.NAME));
  }

  public static void rewrite(Path folder) {
    write(folder, RunRecord.read(folder));
  }

  /** Returns the front's rows: variables, then objectives. */
  static List<double[]> write(Path folder, RunRecord run) {
    ProblemDescription problem = run.problem();
    int width = problem.variables().size() + problem.objectives().size();
    List<double[]> rows = new ArrayList<>();
    List<String> folders = new ArrayList<>();
    Path file = folder.resolve(Front.TABLE);
    AtomicInteger number = new AtomicInteger();
    AtomicInteger folderColumn = new AtomicInteger();
    DesignCells choices = DesignCells.of(problem.domains());
    Consumer<Row> take =
        row -> {
          if (number.incrementAndGet() == 1) {
            folderColumn.set(row.cells().lastIndexOf("folder"));
          } else {
            rows.add(row(file, number.get(), row.cells(), width, choices));
            if (folderColumn.get() >= width) {
              folders.add(row.cell(folderColumn.get()));
            }
          }
        };
    new TableReader(TextFiles.read(file, Limits.DATA_BYTES), 1)
        .csv(',', false, take, line -> new BadInputException(file + ": is not as solve wrote it"));
    RunCounts count = run.counts();
    double least = count.leastViolation();
    SolveReport.Progress progress =
        new SolveReport.Progress(
            count.evaluations(),
            run.budget(),
            run.finished(),
            count.failed(),
            least > 0 && Double.isFinite(least) ? OptionalDouble.of(least) : OptionalDouble.empty(),
            notices(count));
    SolveReport.write(
        folder.resolve(RunFolder.REPORT),
        new SolveReport.Content(
            run.name(),
            method(run),
            problem.variables(),
            problem.objectives(),
            rows,
            folders.size() == rows.size() ? folders : List.of(),
            progress,
            run.identity().settings()));
    return rows;
  }

  static String method(RunRecord run) {
    return run.identity().selector().isEmpty() ? "told results" : run.identity().selector();
  }

  private static List<String> notices(RunCounts counts) {
    List<String> notices = new ArrayList<>();
    if (counts.versions() > 1) {
      notices.add(
          counts.versions()
              + " versions of the model made these evaluations. The column model_version of nondominated.csv and evaluations.csv says which made each.");
    }
    if (counts.unusable() > 0) {
      notices.add(
          "Known designs that are now out of bounds or lack a value, and had no part in the result: "
              + counts.unusable()
              + ".");
    }
    return notices;
  }

  private static double[] row(
      Path file, int number, List<String> cells, int width, DesignCells design) {
    List<List<String>> choices = design.choices();
    double[] row =
        IntStream.range(0, Math.min(width, cells.size()))
            .mapToObj(
                i ->
                    i < choices.size() && !choices.get(i).isEmpty()
                        ? design.choice(i, cells.get(i))
                        : Numbers.parseFinite(cells.get(i)))
            .flatMapToDouble(OptionalDouble::stream)
            .toArray();
    if (row.length != width) {
      throw BadInputException.at(
          file, number, "expected " + width + " numbers between commas, as solve wrote them");
    }
    return row;
  }
}
