package org.pisa4j.internal.monitor.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.configuration.RunOptions;
import org.pisa4j.internal.monitor.solve.Solve;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = "Optimise one problem. The same command resumes a run that was stopped.",
    sortOptions = false,
    footer = {"", "Example:", "  pisa4j solve --problem dtlz2 --selector sphere --out results"})
final class SolveCommand implements Runnable {
  @Mixin private ProblemOptions problem = new ProblemOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for front.csv, front.txt, run.json and report.html.")
  private Path out = Path.of("");

  @Option(
      names = "--selector",
      paramLabel = "S",
      description = "A name from 'list' (default: " + Selectors.DEFAULT + ").")
  private String selector = Selectors.DEFAULT;

  @Option(names = "--evaluations", paramLabel = "N", description = "The budget (default: 25000).")
  private @Nullable String evaluations;

  @Option(names = "--seed", paramLabel = "K", description = "The seed (default: 1).")
  private @Nullable String seed;

  @Option(
      names = "--population",
      paramLabel = "N",
      description = "Alpha, mu and lambda (default: 100, or the preset's).")
  private @Nullable String population;

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "The points that the result should hold (default: the population).")
  private @Nullable String size;

  @Option(
      names = "--in-process",
      description = "Run both sides in this JVM. The result is the same.")
  private boolean inProcess;

  @Option(names = "--plain", description = "Hide the extension from the selector.")
  private boolean plain;

  @Option(names = "--retry-failed", description = "Give the journal's failed designs another try.")
  private boolean retryFailed;

  @Override
  public void run() {
    Settings settings = problem.settings();
    settings = ProblemOptions.with(settings, RunOptions.EVALUATIONS, "--evaluations", evaluations);
    settings = ProblemOptions.with(settings, RunOptions.SEED, "--seed", seed);
    settings = ProblemOptions.with(settings, RunOptions.POPULATION, "--population", population);
    settings = ProblemOptions.with(settings, SelectorProvider.SIZE, "--size", size);
    settings = ProblemOptions.with(settings, RunOptions.PLAIN, "--plain", plain ? "true" : null);
    settings =
        ProblemOptions.with(
            settings, Evaluation.RETRY_FAILED, "--retry-failed", retryFailed ? "true" : null);
    System.out.print(new Solve(problem.problem, selector, settings, out, inProcess).run());
  }
}
