package org.pisa4j.internal.monitor.cli;

import java.nio.file.Path;
import org.pisa4j.internal.monitor.solve.AskAndTell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "tell",
    description =
        "Store results that were made elsewhere, and bring the front and the report up to date.",
    sortOptions = false,
    footer = {"", "Example:", "  pisa4j tell --problem lab.toml --out lab measured.csv"})
final class TellCommand implements Runnable {
  @Mixin private ProblemOptions problem = new ProblemOptions();

  @Mixin private FolderOptions folder = new FolderOptions();

  @Parameters(
      paramLabel = "RESULTS.csv",
      description = "A table whose header names the variables, objectives and constraints.")
  private Path table = Path.of("");

  @Override
  public void run() {
    System.out.print(
        new AskAndTell(folder.request(problem.problem, null, problem.settings())).tell(table));
  }
}
