package org.pisa4j.internal.monitor.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.solve.RunRequest;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.protocol.Settings;
import picocli.CommandLine.Option;

/** The flags that name a run's folder, and say how to treat what it holds. */
final class FolderOptions {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for front.csv, front.txt, run.json and report.html.")
  private Path out = Path.of("");

  @Option(
      names = "--continue",
      description =
          "Go on from the folder's evaluations though the problem or the settings changed.")
  private boolean mayContinue;

  RunRequest request(String problem, @Nullable String selector, Settings settings) {
    return new RunRequest(
        problem,
        selector,
        ProblemOptions.with(settings, Evaluation.CONTINUE, "--continue", mayContinue),
        out);
  }
}
