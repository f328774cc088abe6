package org.pisa4j.internal.monitor.cli.assess;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.files.PointInput;
import org.pisa4j.internal.assess.indicators.Reference;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Settings;
import picocli.CommandLine.Option;

/** The flags that say what {@code indicator} and {@code compare} measure against. */
final class ReferenceOptions {
  @Option(
      names = "--reference-set",
      paramLabel = "FILE",
      description = "The points to measure against (default: the pooled front of all runs).")
  private @Nullable Path referenceSet;

  @Option(
      names = "--problem",
      paramLabel = "P",
      description = "A benchmark whose true front is the reference set.")
  private @Nullable String problem;

  /** What to call the problem in tables. */
  String label() {
    return problem == null ? "problem" : problem;
  }

  /** Empty if neither flag is given. The result files must have been read. */
  Reference read(PointInput input, PointOptions points) {
    if (referenceSet != null && problem != null) {
      throw new BadInputException("give --reference-set or --problem, not both");
    }
    if (referenceSet != null) {
      return Reference.of(points.set(input, referenceSet), null);
    }
    return problem == null ? Reference.NONE : trueFront(problem, input.objectives().size());
  }

  private static Reference trueFront(String name, int objectives) {
    ProblemProvider provider = Problems.CATALOGUE.find(name, "--problem");
    Settings settings =
        objectives == 0
            ? Settings.NONE
            : Settings.NONE.with(ProblemProvider.OBJECTIVES.key(), "" + objectives, "--problem");
    try (Problem benchmark = provider.create(settings)) {
      int own = benchmark.objectives().size();
      if (objectives != 0 && own != objectives) {
        String counts = own + " objectives, but the points have " + objectives;
        throw new BadInputException("--problem: " + name + " has " + counts);
      }
      Reference front = Reference.of(benchmark);
      if (front.isEmpty()) {
        throw new BadInputException(
            "--problem: the true front of " + name + " is not known; use --reference-set");
      }
      return front;
    }
  }
}
