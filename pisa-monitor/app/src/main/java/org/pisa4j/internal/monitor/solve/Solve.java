package org.pisa4j.internal.monitor.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pisa4j.internal.monitor.configuration.Participant;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.monitor.configuration.RunOptions;
import org.pisa4j.internal.monitor.launch.RunLauncher;
import org.pisa4j.internal.monitor.relay.EvaluationCounter;
import org.pisa4j.internal.monitor.store.RunFolder;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.run.Front;
import org.pisa4j.problem.Objective;
import org.pisa4j.protocol.Settings;

/**
 * The {@code solve} command's work.
 *
 * @param problem a name, or the path of a problem file
 * @param settings all flags and {@code --set} values, by key
 */
public record Solve(
    String problem, String selector, Settings settings, Path out, boolean inProcess) {
  private static final int SHOWN_OBJECTIVES = 12;

  /** Returns a summary for the user. */
  public String run() {
    RunOptions options =
        new RunOptions(
                Participant.problem(problem, "--problem"),
                Participant.selector(selector, "--selector"))
            .withAll(settings);
    ProblemDescription description =
        ProblemDescription.of(options.problem().own(), options.variation());
    RunConfiguration run =
        RunConfiguration.of(
            options, description, out, description.slow() ? out.resolve(RunFolder.JOURNAL) : null);
    EvaluationCounter counter = new EvaluationCounter();
    RunRecord record =
        new RunRecord(
            options.problem().own().name(),
            run.loop().budget(),
            run.identity(),
            description,
            counter.count(),
            false);
    try (RunFolder folder = RunFolder.claim(out, record)) {
      record.write(out);

      try (RunLauncher launcher =
              new RunLauncher(folder.wire(), inProcess, Double.POSITIVE_INFINITY);
          ProgressLine progress = new ProgressLine(record.name(), record.budget());
          PageRefresher refresher =
              new PageRefresher(out, () -> record.at(counter.count(), false))) {
        refresher.start();
        launcher.run(
            run,
            UnaryOperator.identity(),
            (used, newcomers, selection) -> {
              counter.selected(used, newcomers, selection);
              progress.advance(newcomers.size());
            });
      }
      RunRecord finished = record.at(counter.count(), true);
      List<double[]> rows = RunPage.write(out, finished);
      finished.write(out);
      return summary(finished, rows);
    }
  }

  private String summary(RunRecord run, List<double[]> rows) {
    EvaluationCounter.Count count = run.count();
    StringBuilder text = new StringBuilder(run.identity().selector() + " on " + run.name() + ": ");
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
      int column = run.problem().variables().size() + k;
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
