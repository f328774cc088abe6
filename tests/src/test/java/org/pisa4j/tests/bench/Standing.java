package org.pisa4j.tests.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How one contender fares against the peers, problem by problem. */
final class Standing {
  static final List<String> HEADER =
      List.of(
          "Contender",
          "Median within 2 % of the best peer's",
          "Median under 90 %",
          "Worst tenth under 90 %",
          "Median ≥ NSGA-II's",
          "Unevenness ≤ half the least");

  private final int[] counts = new int[HEADER.size() - 1];
  private int problems;

  /**
   * Returns the table's cells: the median hypervolume, that of the worst tenth of the runs and the
   * median unevenness, as shares of the best peer's medians.
   *
   * @param peers their medians, NSGA-II's first
   */
  List<String> add(List<Score> runs, List<Score> peers) {
    double best = peers.stream().mapToDouble(Score::hypervolume).max().orElseThrow();
    double even = peers.stream().mapToDouble(Score::unevenness).min().orElseThrow();
    Score own = Score.median(runs);
    double poor =
        runs.stream().mapToDouble(Score::hypervolume).sorted().toArray()[runs.size() / 10];
    boolean[] holds = {
      own.hypervolume() >= 0.98 * best,
      own.hypervolume() < 0.9 * best,
      poor < 0.9 * best,
      own.hypervolume() >= peers.get(0).hypervolume(),
      own.unevenness() <= even / 2
    };
    for (int i = 0; i < holds.length; i++) {
      counts[i] += holds[i] ? 1 : 0;
    }
    problems++;
    return List.of(
        percent(holds[0] ? "%.1f" : "**%.1f**", own.hypervolume(), best),
        percent("%.0f", poor, best),
        String.format(Locale.ROOT, "%.2f", own.unevenness() / even));
  }

  private static String percent(String format, double volume, double best) {
    return best == 0 ? "" : String.format(Locale.ROOT, format, 100 * volume / best);
  }

  List<String> row(String label) {
    return Stream.concat(
            Stream.of(label), Arrays.stream(counts).mapToObj(count -> count + " of " + problems))
        .toList();
  }
}
