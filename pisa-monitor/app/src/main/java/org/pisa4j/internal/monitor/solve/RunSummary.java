package org.pisa4j.internal.monitor.solve;

import java.nio.file.Path;
import java.util.List;
import org.pisa4j.internal.monitor.store.RunFolder;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.history.RunCounts;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.problem.Objective;

/** What a user is told of a run's result. */
final class RunSummary {
  private static final int SHOWN_OBJECTIVES = 12;

  private RunSummary() {}

  /** The rows are the objectives of the front's designs. */
  static String of(Path out, RunRecord run, List<double[]> rows) {
    RunCounts count = run.counts();
    StringBuilder text = new StringBuilder(RunPage.method(run) + " on " + run.name() + ": ");
    text.append(
        rows.isEmpty()
            ? "no feasible design"
            : rows.size() + (rows.size() == 1 ? " design" : " designs"));
    text.append(" from ").append(count.evaluations()).append(" evaluations");
    text.append(count.failed() == 0 ? "\n" : ", of which " + count.failed() + " failed\n");
    if (rows.isEmpty() && Double.isFinite(count.leastViolation())) {
      text.append("  least violation  ")
          .append(Numbers.rounded(count.leastViolation(), 6))
          .append('\n');
    }
    List<Objective> objectives = run.problem().objectives();
    int width =
        objectives.stream().mapToInt(objective -> objective.name().length()).max().orElse(0);
    for (int k = 0; !rows.isEmpty() && k < Math.min(objectives.size(), SHOWN_OBJECTIVES); k++) {
      int column = k;
      double[] values = rows.stream().mapToDouble(row -> row[column]).sorted().toArray();
      Objective objective = objectives.get(k);
      String range =
          Numbers.rounded(values[0], 4)
              + " to "
              + Numbers.rounded(values[values.length - 1], 4)
              + " "
              + objective.unit();
      text.append("  ")
          .append(objective.name())
          .append(" ".repeat(width - objective.name().length()));
      text.append(objective.maximised() ? "  max  " : "  min  ").append(range.strip()).append('\n');
    }
    return text
        + "Designs: "
        + out.resolve(Front.TABLE)
        + "\nReport:  "
        + out.resolve(RunFolder.REPORT)
        + "\n";
  }
}
