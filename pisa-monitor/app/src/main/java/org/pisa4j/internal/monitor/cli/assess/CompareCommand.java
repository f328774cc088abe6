package org.pisa4j.internal.monitor.cli.assess;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.comparison.Assessment;
import org.pisa4j.internal.assess.comparison.AssessmentOptions;
import org.pisa4j.internal.assess.comparison.Assessor;
import org.pisa4j.internal.assess.files.AssessmentFiles;
import org.pisa4j.internal.assess.files.AssessmentText;
import org.pisa4j.internal.assess.files.PointInput;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.runs.ProblemRuns;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.assess.runs.SelectorRuns;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.io.Folders;
import org.pisa4j.internal.monitor.report.StudyReport;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Assess result files from anywhere, as a study would.",
    sortOptions = false,
    footer = {"", "Example:", "  pisa4j compare --out cmp ours=front.txt spea2=monBase.100"})
public final class CompareCommand implements Runnable {
  /** Holds what the command prints, and marks a folder as one that it may write again. */
  private static final String RECORD = "comparison.txt";

  private static final String FORMAT = "# pisa4j comparison, format 1\n";
  private static final String REPORT = "report.html";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the tables and report.html.")
  private Path out = Path.of("");

  @Parameters(
      arity = "1..*",
      paramLabel = "LABEL=POINTS.txt",
      description =
          "A file of runs or a run's folder, all on one problem. Repeat a label to add runs to it.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--indicators",
      split = ",",
      paramLabel = "NAME",
      description = "The first leads the verdict (default: hv,igd-plus,eps-add,spacing).")
  private List<String> indicators = new ArrayList<>();

  @Option(
      names = "--test",
      paramLabel = "TEST",
      description = "mann-whitney (the default), wilcoxon or stochastic-dominance.")
  private String test = AssessmentOptions.DEFAULT.test().key();

  @Option(names = "--alpha", paramLabel = "A", description = "The level of tests (default: 0.05).")
  private double alpha = AssessmentOptions.DEFAULT.alpha();

  @Option(
      names = "--scaling",
      paramLabel = "BY",
      description = "front (the default: the reference set if given, else all runs), pool or none.")
  private String scaling = AssessmentOptions.DEFAULT.scaling().key();

  @Option(
      names = "--hv-reference",
      paramLabel = "R",
      description = "The hypervolume's reference point after scaling (default: 1.1).")
  private double hvReference = AssessmentOptions.DEFAULT.hvReference();

  @Mixin private PointOptions points = new PointOptions();

  @Option(
      names = "--selector-column",
      paramLabel = "NAME",
      description = "In a table of several selectors, the column that holds each row's LABEL.")
  private String selectorColumn = "";

  @Mixin private ReferenceOptions reference = new ReferenceOptions();

  @Option(
      names = "--region",
      paramLabel = "A,B,..",
      description = "The point whose region of interest hv-roi measures.")
  private @Nullable String region;

  @Override
  public void run() {
    AssessmentOptions options =
        new AssessmentOptions(
            indicators.isEmpty()
                ? AssessmentOptions.DEFAULT.indicators()
                : indicators.stream().map(Indicator::named).toList(),
            AssessmentOptions.Scaling.named(scaling),
            hvReference,
            AssessmentOptions.Test.named(test),
            alpha);
    if (region != null && !options.indicators().contains(Indicator.HV_ROI)) {
      Notices.warn("--region has no effect unless --indicators names hv-roi");
    }
    PointInput input = new PointInput();
    ProblemRuns problem = readProblem(input);
    claimFolder();
    Assessment assessment = Assessor.assess(List.of(problem), options).withCaveats(input.caveats());
    String text = AssessmentText.of(assessment);
    AssessmentFiles.write(out, assessment);
    StudyReport.write(out.resolve(REPORT), assessment);
    AtomicFiles.write(out.resolve(RECORD), FORMAT + text);
    System.out.print(text + "\nReport: " + out.resolve(REPORT) + "\n");
  }

  private ProblemRuns readProblem(PointInput input) {
    Map<String, List<RunResult>> labelled = new LinkedHashMap<>();
    Set<List<Object>> seen = new HashSet<>();
    for (String argument : files) {
      int equals = argument.indexOf('=');
      String label = equals < 0 ? "" : argument.substring(0, equals).strip();
      if (label.isEmpty() || equals + 1 == argument.length()) {
        throw new BadInputException("expected LABEL=POINTS.txt, got " + Spelling.quote(argument));
      }
      Path file = path(argument.substring(equals + 1));
      if (!seen.add(List.of(label, PointOptions.origin(file)))) {
        throw new BadInputException(Spelling.quote(argument) + " is given twice");
      }
      List<RunResult> runs = labelled.computeIfAbsent(label, unused -> new ArrayList<>());
      runs.addAll(points.runs(input, file, selectorColumn.strip(), label));
      runs.sort(Comparator.comparingInt(RunResult::number));
    }
    List<SelectorRuns> selectors = new ArrayList<>();
    labelled.forEach((label, runs) -> selectors.add(new SelectorRuns(label, runs)));
    input.requireFlagsToFit();
    if (selectors.stream().allMatch(one -> RunResult.pool(one.runs()).length == 0)) {
      throw new BadInputException("no run in any file has a point, so nothing can be compared");
    }
    return new ProblemRuns(
        reference.label(),
        input.objectives(),
        reference.read(input, points),
        region == null ? null : input.point("--region", region),
        selectors);
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new BadInputException(Spelling.quote(text) + " is not a path on this system", e);
    }
  }

  /**
   * Finds out before any work whether the folder can be written, and keeps a study's files safe.
   */
  private void claimFolder() {
    if (!Files.exists(out.resolve(RECORD))) {
      Optional<String> taken =
          Stream.concat(AssessmentFiles.NAMES.stream(), Stream.of(REPORT))
              .filter(name -> Files.exists(out.resolve(name)))
              .findFirst();
      if (taken.isPresent()) {
        throw new BadInputException(
            out.resolve(taken.get()) + " was not written by compare; choose another --out");
      }
    }
    Folders.create(out);
    try {
      AtomicFiles.write(out.resolve(RECORD), FORMAT + "Not finished.\n");
    } catch (RunException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }
}
