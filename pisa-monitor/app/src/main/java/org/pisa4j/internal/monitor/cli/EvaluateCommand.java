package org.pisa4j.internal.monitor.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.CsvText;
import org.pisa4j.internal.io.Folders;
import org.pisa4j.internal.monitor.report.ProfileReport;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.evaluation.Evaluator;
import org.pisa4j.internal.variators.external.DryRun;
import org.pisa4j.internal.variators.external.ProblemFile;
import org.pisa4j.internal.variators.files.DesignCells;
import org.pisa4j.internal.variators.files.DesignTable;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.internal.variators.space.DesignRules;
import org.pisa4j.internal.variators.space.SearchSpace;
import org.pisa4j.internal.variators.traits.Profiled;
import org.pisa4j.internal.variators.values.ColumnNames;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.EvaluationException;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;
import org.pisa4j.protocol.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "evaluate",
    description = "Print the objectives of some designs, as CSV.",
    sortOptions = false,
    footer = {"", "Example:", "  pisa4j evaluate --problem extrusion results/front.csv"})
final class EvaluateCommand implements Runnable {
  @Mixin private ProblemOptions options = new ProblemOptions();

  @Parameters(
      arity = "0..1",
      paramLabel = "DESIGNS.csv",
      description =
          "A table whose header names the variables. Without it the centre of the bounds is tried, which for a problem file shows the exchange.")
  private @Nullable Path table;

  @Option(
      names = "--profile",
      paramLabel = "DIR",
      description =
          "Write what happens inside one design of extrusion or hpt, as CSV and as a page.")
  private @Nullable Path profile;

  @Option(
      names = "--row",
      paramLabel = "N",
      description = "The design that --profile shows (default: 1).")
  private int row = 1;

  @Override
  public void run() {
    ProblemProvider provider = Problems.provider(options.problem, "--problem");
    ProblemFile.requireCommand(provider);
    Settings settings = Settings.NONE;
    for (Settings.Entry entry : options.settings().entries()) {
      settings =
          settings.with(
              entry.key().replaceFirst("(?i)^problem\\.", ""), entry.text(), entry.origin());
    }
    settings.check(
        Keys.merge(Problems.keys(provider), List.of(Evaluation.THREADS, Evaluation.SPARK)));
    try (Problem problem = Problems.create(provider, settings)) {
      List<double[]> designs =
          table == null
              ? List.of(DryRun.centre(problem))
              : DesignTable.read(table, Domain.allOf(problem));
      if (profile != null) {
        writeProfile(profile, problem, designs);
      }
      if (table == null && provider instanceof ProblemFile) {
        DryRun.show(problem, new PrintWriter(System.out, true, StandardCharsets.UTF_8));
        return;
      }
      ProblemChoice choice = new ProblemChoice(provider, settings);
      try (Evaluator evaluator = Evaluation.of(choice).bare(choice, problem)) {
        print(problem, designs, evaluator);
      }
    }
  }

  private void writeProfile(Path folder, Problem problem, List<double[]> designs) {
    if (!(problem instanceof Profiled model)) {
      throw new BadInputException(
          "--profile: " + options.problem + " has no profile; extrusion and hpt have");
    }
    if (row < 1 || row > designs.size()) {
      throw new BadInputException(
          "--row must be from 1 to " + designs.size() + ", got '" + row + "'");
    }
    Folders.create(folder);
    try {
      ProfileReport.write(folder, model.profile(designs.get(row - 1)));
    } catch (EvaluationException e) {
      throw new RunException("design " + row + " has no profile: " + e.getMessage(), e);
    }
    System.err.println("Profile of design " + row + ": " + folder.resolve("profile.html"));
  }

  /** A design that breaks a constraint on variables alone is not simulated. */
  private static void print(Problem problem, List<double[]> designs, Evaluator evaluator) {
    DesignRules rules = new DesignRules(problem, SearchSpace.of(problem));
    Outcome[] outcomes =
        evaluator.evaluate(
            designs.stream().filter(design -> rules.violation(design) == 0).toList());
    DesignCells cells = DesignCells.of(Domain.allOf(problem));
    int[] places = ColumnNames.frontPlaces(problem);
    CsvText csv = new CsvText();
    ColumnNames.ofFront(problem).forEach(csv::text);
    csv.text("violation").endRow();
    int next = 0;
    int failures = 0;
    for (int i = 0; i < designs.size(); i++) {
      double[] design = designs.get(i);
      double violation = rules.violation(design);
      Outcome outcome = violation == 0 ? outcomes[next++] : null;
      cells.add(csv, design);
      if (outcome instanceof Outcome.Evaluated values) {
        csv.numbers(ColumnNames.pick(values.values(), places));
        violation = values.violation();
      } else {
        Arrays.stream(places).forEach(place -> csv.text(""));
        if (outcome instanceof Outcome.Failed failed) {
          failures++;
          violation = Double.POSITIVE_INFINITY;
          Notices.warn("design " + (i + 1) + " failed: " + failed.cause());
        } else {
          Notices.warn(
              "design " + (i + 1) + " breaks " + rules.broken(design) + ", and was not simulated");
        }
      }
      (Double.isFinite(violation) ? csv.number(violation) : csv.text("inf")).endRow();
    }
    System.out.print(csv);
    if (failures > 0 && failures == outcomes.length) {
      throw new RunException("no design could be evaluated");
    }
  }
}
