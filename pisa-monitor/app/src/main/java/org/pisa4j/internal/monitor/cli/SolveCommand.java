package org.pisa4j.internal.monitor.cli;

import org.pisa4j.internal.monitor.solve.RunRequest;
import org.pisa4j.internal.monitor.solve.Solve;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "solve",
    description = "Optimise one problem. The same command goes on with a run that was stopped.",
    sortOptions = false,
    footer = {"", "Example:", "  pisa4j solve --problem dtlz2 --selector sphere --out results"})
final class SolveCommand implements Runnable {
  @Mixin private ProblemOptions problem = new ProblemOptions();

  @Mixin private FolderOptions folder = new FolderOptions();

  @Mixin private SearchOptions search = new SearchOptions();

  @Override
  public void run() {
    RunRequest request =
        folder.request(problem.problem, search.selector, search.addTo(problem.settings()));
    System.out.print(new Solve(request, search.inProcess).run());
  }
}
