package org.pisa4j.tests.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pisa4j.internal.assess.statistics.RankTests;

/** Our baselines beside the same algorithms in the MOEA Framework: fronts, and warm CPU time. */
final class Baselines {
  private record Pair(String selector, MoeaPeer peer) {}

  private record Runs(double[] hypervolumes, double seconds) {}

  private static final List<Pair> PAIRS =
      List.of(
          new Pair("nsga3", MoeaPeer.NSGA3),
          new Pair("moead", MoeaPeer.MOEAD_DE),
          new Pair("sms-emoa", MoeaPeer.SMS_EMOA),
          new Pair("gde3", MoeaPeer.GDE3));

  private static final List<String> PROBLEMS = List.of("zdt1", "zdt3", "dtlz2", "wfg4", "UF1");
  private static final int RUNS = Bench.SMOKE ? 2 : 9;

  private Baselines() {}

  /** Arguments pick selectors. */
  static void run(List<String> arguments) {
    Table table =
        new Table(
            List.of(
                "Selector",
                "Problem",
                "Hypervolume, ours over theirs",
                "p",
                "Their time over ours"));
    for (Pair pair : PAIRS) {
      if (arguments.isEmpty() || arguments.contains(pair.selector())) {
        PROBLEMS.stream()
            .limit(Bench.SMOKE ? 1 : PROBLEMS.size())
            .forEach(name -> table.row(compare(pair, Task.of(name))));
      }
    }
    table.publish("baselines");
  }

  private static List<String> compare(Pair pair, Task full) {
    // The peer's SMS-EMOA needs minutes for one run with 100 points in three objectives.
    Task task =
        Bench.SMOKE
            ? full.withSize(20).withEvaluations(60)
            : pair.peer() == MoeaPeer.SMS_EMOA ? full.withSize(30).withEvaluations(7_500) : full;
    Runs ours = measure(Ours.parse(pair.selector()), task);
    Runs theirs = measure(pair.peer(), task);
    return List.of(
        pair.selector(),
        task.label(),
        String.format(
            Locale.ROOT,
            "%.1f %%",
            100 * median(ours.hypervolumes()) / median(theirs.hypervolumes())),
        String.format(
            Locale.ROOT,
            "%.3f",
            RankTests.mannWhitney(ours.hypervolumes(), theirs.hypervolumes()).p()),
        String.format(Locale.ROOT, "%.1f", theirs.seconds() / ours.seconds()));
  }

  /** The median time is that of a warm run. */
  private static Runs measure(Contender contender, Task task) {
    ScoreScale scale = ScoreScale.of(task, List.of());
    double[] hypervolumes = new double[RUNS];
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long begun = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      double[][] front = contender.run(task, run + 1);
      seconds[run] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - begun) / 1e9;
      hypervolumes[run] = scale.score(front).hypervolume();
    }
    return new Runs(hypervolumes, median(seconds));
  }

  private static double median(double[] values) {
    return Score.median(Arrays.stream(values).boxed().toList(), value -> value);
  }
}
