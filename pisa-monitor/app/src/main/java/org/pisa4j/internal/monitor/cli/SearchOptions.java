package org.pisa4j.internal.monitor.cli;

import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.configuration.RunOptions;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;
import picocli.CommandLine.Option;

/** The flags that shape a search, which {@code solve} and {@code ask} share. */
final class SearchOptions {
  @Option(
      names = "--selector",
      paramLabel = "S",
      description = "A name from 'list' (default: " + Selectors.DEFAULT + ").")
  @Nullable String selector;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "The budget, with all that the folder knows (default: 25000).")
  private @Nullable String evaluations;

  @Option(names = "--seed", paramLabel = "K", description = "The seed (default: 1).")
  private @Nullable String seed;

  @Option(
      names = "--population",
      paramLabel = "N",
      description =
          "Alpha, mu and lambda (default: 100, or the preset's; a small budget or a slow problem starts with fewer).")
  private @Nullable String population;

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "The points that the result should hold (default: the population).")
  private @Nullable String size;

  @Option(
      names = "--in-process",
      description = "Run both sides in this JVM. The result is the same.")
  boolean inProcess;

  @Option(names = "--plain", description = "Hide the extension from the selector.")
  private boolean plain;

  @Option(names = "--retry-failed", description = "Give the journal's failed designs another try.")
  private boolean retryFailed;

  @Option(
      names = "--async",
      description = "Give a worker a new design as soon as it is free. The run is not repeatable.")
  private boolean async;

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description = "Start no evaluation after this time, such as 8h, 90m or 40s.")
  private @Nullable String timeLimit;

  /** The given settings, with these flags. */
  Settings addTo(Settings given) {
    Settings settings =
        ProblemOptions.with(given, RunOptions.EVALUATIONS, "--evaluations", evaluations);
    settings = ProblemOptions.with(settings, RunOptions.SEED, "--seed", seed);
    settings = ProblemOptions.with(settings, RunOptions.POPULATION, "--population", population);
    settings = ProblemOptions.with(settings, SelectorProvider.SIZE, "--size", size);
    settings = ProblemOptions.with(settings, RunOptions.PLAIN, "--plain", plain);
    settings =
        ProblemOptions.with(settings, Evaluation.RETRY_FAILED, "--retry-failed", retryFailed);
    settings = ProblemOptions.with(settings, Evaluation.ASYNC, "--async", async);
    return ProblemOptions.with(settings, Evaluation.TIME_LIMIT, "--time-limit", timeLimit);
  }
}
