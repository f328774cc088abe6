package org.pisa4j.internal.monitor.study;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pisa4j.internal.assess.comparison.Assessment;
import org.pisa4j.internal.assess.comparison.Assessor;
import org.pisa4j.internal.assess.files.AssessmentFiles;
import org.pisa4j.internal.assess.files.AssessmentText;
import org.pisa4j.internal.assess.files.FrontFile;
import org.pisa4j.internal.assess.indicators.Reference;
import org.pisa4j.internal.assess.runs.ProblemRuns;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.assess.runs.SelectorRuns;
import org.pisa4j.internal.io.Folders;
import org.pisa4j.internal.monitor.report.StudyReport;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.internal.variators.run.VariatorKeys;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Settings;

/** Judges the finished runs in a study's folder. */
public final class StudyResults {
  /** SELECTOR/run-K-DIGEST/BUDGET, below a problem's folder. */
  private static final int DEPTH_OF_RESULTS = 3;

  private StudyResults() {}

  public static boolean isStudy(Path folder) {
    return Files.exists(folder.resolve(Manifest.NAME));
  }

  /** Those of the problem in whose part of a study a folder lies; empty for any other folder. */
  public static List<Objective> objectivesAt(Path folder) {
    Path problem = folder.toAbsolutePath().normalize();
    for (int depth = 0; depth <= DEPTH_OF_RESULTS && problem.getParent() != null; depth++) {
      Path study = problem.getParent();
      if (isStudy(study)) {
        for (Manifest.ProblemEntry entry : Manifest.read(study).problems()) {
          if (problem.endsWith(Labels.folder(entry.label()))) {
            return entry.objectives();
          }
        }
      }
      problem = study;
    }
    return List.of();
  }

  /**
   * Writes each cell's front.txt, the tables and the page, prints the verdict, and returns how many
   * runs are missing.
   */
  public static int report(Path folder, PrintStream out) {
    Manifest manifest = Manifest.read(folder);
    List<String> caveats = new ArrayList<>();
    Budgets budgets = new Budgets();
    List<ProblemRuns> problems = new ArrayList<>();
    // A true front takes a second to sample, and one problem may be there at many budgets.
    Map<Map<String, String>, Reference> fronts = new HashMap<>();
    for (Manifest.ProblemEntry problem : manifest.problems()) {
      Reference front = fronts.computeIfAbsent(problem.benchmark(), StudyResults::trueFront);
      problems.add(gather(folder, problem, front, manifest.runs(), caveats, budgets));
    }
    Assessment assessment =
        Assessor.assess(problems, manifest.options())
            .withProvisos(budgets.provisos())
            .withCaveats(caveats);
    AssessmentFiles.write(folder, assessment);
    StudyReport.write(folder.resolve("report.html"), assessment);
    out.print(AssessmentText.of(assessment) + "\nReport: " + folder.resolve("report.html") + "\n");
    return problems.stream()
        .flatMap(problem -> problem.selectors().stream())
        .mapToInt(one -> one.runs().size() - one.finished().size())
        .sum();
  }

  private static ProblemRuns gather(
      Path study,
      Manifest.ProblemEntry problem,
      Reference front,
      int count,
      List<String> caveats,
      Budgets budgets) {
    Path folder = study.resolve(Labels.folder(problem.label()));
    List<SelectorRuns> selectors = new ArrayList<>();
    for (Manifest.CellEntry cell : problem.cells()) {
      List<RunResult> runs = new ArrayList<>();
      List<RunOutcome> finished = new ArrayList<>();
      for (int run = 1; run <= count; run++) {
        RunOutcome outcome =
            RunOutcome.find(cell.results(folder, run), problem.objectives().size()).orElse(null);
        runs.add(
            outcome == null
                ? RunResult.missing(run)
                : new RunResult(run, outcome.points(), outcome.snapshots(), false));
        Stream.ofNullable(outcome).forEach(finished::add);
      }
      budgets.add(
          problem.label(),
          cell.label(),
          cell.budget(),
          finished.stream().mapToDouble(RunOutcome::evaluations).toArray());
      caveats(finished)
          .forEach(text -> caveats.add(cell.label() + " on " + problem.label() + ": " + text));
      Path home = folder.resolve(Labels.folder(cell.label()));
      Folders.create(home);
      FrontFile.write(home.resolve(Front.POINTS), runs);
      selectors.add(new SelectorRuns(cell.label(), runs));
    }
    return new ProblemRuns(
        problem.label(),
        problem.objectives(),
        front,
        problem.reference().length == 0 ? null : problem.reference(),
        selectors);
  }

  private static List<String> caveats(List<RunOutcome> runs) {
    List<String> caveats = new ArrayList<>();
    long old = runs.stream().filter(run -> run.release() < RunOutcome.RELEASE).count();
    if (old > 0) {
      caveats.add(
          old
              + " of "
              + runs.size()
              + " runs were made by an earlier release, whose methods may differ; --rerun makes them again.");
    }
    long failed = runs.stream().mapToLong(RunOutcome::failed).sum();
    if (failed > 0) {
      caveats.add(
          failed
              + " of "
              + runs.stream().mapToLong(RunOutcome::evaluations).sum()
              + " evaluations failed.");
    }
    return caveats;
  }

  private static Reference trueFront(Map<String, String> keys) {
    Settings benchmark = Settings.of(keys);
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
