package org.pisa4j.internal.monitor.study;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.internal.assess.comparison.Assessment;
import org.pisa4j.internal.assess.comparison.Assessor;
import org.pisa4j.internal.assess.comparison.ProblemRuns;
import org.pisa4j.internal.assess.comparison.RunResult;
import org.pisa4j.internal.assess.comparison.SelectorRuns;
import org.pisa4j.internal.assess.files.AssessmentFiles;
import org.pisa4j.internal.assess.files.AssessmentText;
import org.pisa4j.internal.assess.files.FrontFile;
import org.pisa4j.internal.assess.indicators.Reference;
import org.pisa4j.internal.monitor.report.StudyReport;
import org.pisa4j.internal.text.Folders;
import org.pisa4j.internal.variators.run.Front;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.internal.variators.run.VariatorKeys;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Settings;

/** Judges the finished runs in a study's folder. */
public final class StudyResults {
  private StudyResults() {}

  public static boolean isStudy(Path folder) {
    return Files.exists(folder.resolve(Manifest.NAME));
  }

  /**
   * Writes each cell's front.txt, the tables and the page, prints the verdict, and returns how many
   * runs are missing.
   */
  public static int report(Path folder, PrintStream out) {
    Manifest manifest = Manifest.read(folder);
    List<ProblemRuns> problems =
        manifest.problems().stream()
            .map(problem -> gather(folder, problem, manifest.runs()))
            .toList();
    Assessment assessment = Assessor.assess(problems, manifest.plan());
    AssessmentFiles.write(folder, assessment);
    StudyReport.write(folder.resolve("report.html"), assessment);
    out.print(AssessmentText.of(assessment) + "\nReport: " + folder.resolve("report.html") + "\n");
    return problems.stream()
        .flatMap(problem -> problem.selectors().stream())
        .mapToInt(one -> one.runs().size() - one.finished().size())
        .sum();
  }

  private static ProblemRuns gather(Path study, Manifest.ProblemEntry problem, int count) {
    Path folder = study.resolve(Labels.folder(problem.label()));
    List<SelectorRuns> selectors = new ArrayList<>();
    for (Manifest.CellEntry cell : problem.cells()) {
      List<RunResult> runs =
          IntStream.rangeClosed(1, count)
              .mapToObj(
                  run -> StudyRun.read(cell.results(folder, run), run, problem.objectives().size()))
              .toList();
      Path home = folder.resolve(Labels.folder(cell.label()));
      Folders.create(home);
      FrontFile.write(home.resolve(Front.POINTS), runs);
      selectors.add(new SelectorRuns(cell.label(), runs));
    }
    return new ProblemRuns(
        problem.label(),
        problem.objectives(),
        trueFront(Settings.of(problem.benchmark())),
        problem.reference().length == 0 ? null : problem.reference(),
        selectors);
  }

  private static Reference trueFront(Settings benchmark) {
    if (!benchmark.has(VariatorKeys.PROBLEM)) {
      return Reference.NONE;
    }
    try (Problem problem =
        Problems.CATALOGUE
            .find(benchmark.get(VariatorKeys.PROBLEM), Manifest.NAME)
            .create(benchmark)) {
      return Reference.of(problem);
    }
  }
}
