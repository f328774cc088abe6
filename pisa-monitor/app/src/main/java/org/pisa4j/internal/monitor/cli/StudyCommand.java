package org.pisa4j.internal.monitor.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.configuration.RunOptions;
import org.pisa4j.internal.monitor.study.Shard;
import org.pisa4j.internal.monitor.study.StudyFile;
import org.pisa4j.internal.monitor.study.StudyRunner;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "study",
    description = "Compare selectors over problems and runs. Finished runs are skipped.",
    sortOptions = false,
    footer = {"", "Example:", "  pisa4j study examples/study.toml --out results/study --jobs 2"})
final class StudyCommand implements Runnable {
  private static final Parameter<Integer> JOBS = Parameter.integer("jobs", 1, 4096, "");

  @Parameters(paramLabel = "STUDY.toml", description = "The problems, selectors and runs.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the runs, the tables and report.html.")
  private Path out = Path.of("");

  @Option(names = "--jobs", paramLabel = "N", description = "Runs at once (default: 1).")
  private String jobs = "1";

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Make only part I of N, counted from 1; 'report' joins the parts.")
  private String shard = "1/1";

  @Option(
      names = "--in-process",
      description = "Run our own selectors and problems in this JVM. The results are the same.")
  private boolean inProcess;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "In place of the file's runs, as for a first try.")
  private @Nullable String runs;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "In place of every budget in the file.")
  private @Nullable String evaluations;

  @Option(
      names = "--retry-failed",
      description = "Give failed designs another try, in finished runs too.")
  private boolean retryFailed;

  @Option(names = "--rerun", description = "Make the runs of an earlier release again.")
  private boolean rerun;

  @Mixin private TimeoutOption timeout = new TimeoutOption();

  @Override
  public void run() {
    Settings overrides = ProblemOptions.with(Settings.NONE, StudyFile.RUNS, "--runs", runs);
    overrides =
        ProblemOptions.with(overrides, RunOptions.EVALUATIONS, "--evaluations", evaluations);
    overrides =
        ProblemOptions.with(overrides, Evaluation.RETRY_FAILED, "--retry-failed", retryFailed);
    int atOnce = Settings.NONE.with(JOBS.key(), jobs, "--jobs").get(JOBS);
    StudyRunner runner =
        new StudyRunner(out, Shard.parse(shard), atOnce, inProcess, timeout.seconds(), rerun);
    runner.run(StudyFile.read(file, overrides), System.out);
  }
}
