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
          "Hypervolume ≥ 98 % of the best peer's",
          "Unevenness ≤ half the least",
          "Mean rank (best peer's)",
          "Hypervolume ≥ NSGA-II's",
          "Hypervolume ≥ SPEA2's",
          "Unevenness ≤ SPEA2's");

  private final double[] peerRanks = new double[MoeaPeer.values().length];
  private final int[] met = new int[5];
  private double rank;
  private int problems;

  /**
   * Returns the table's cell: hypervolume and unevenness as shares of the best peer's, bold where
   * they miss.
   */
  String add(Score own, List<Score> peers) {
    double best = peers.stream().mapToDouble(Score::hypervolume).max().orElseThrow();
    double even = peers.stream().mapToDouble(Score::unevenness).min().orElseThrow();
    Score spea2 = peers.get(MoeaPeer.SPEA2.ordinal());
    boolean[] holds = {
      own.hypervolume() >= 0.98 * best,
      own.unevenness() <= even / 2,
      own.hypervolume() >= peers.get(MoeaPeer.NSGA2.ordinal()).hypervolume(),
      own.hypervolume() >= spea2.hypervolume(),
      own.unevenness() <= spea2.unevenness()
    };
    for (int i = 0; i < holds.length; i++) {
      met[i] += holds[i] ? 1 : 0;
    }
    List<Score> all = Stream.concat(peers.stream(), Stream.of(own)).toList();
    rank += rankOf(own, all);
    for (int i = 0; i < peerRanks.length; i++) {
      peerRanks[i] += rankOf(peers.get(i), all);
    }
    problems++;
    return marked(
            best == 0 ? "–" : String.format(Locale.ROOT, "%.1f %%", 100 * own.hypervolume() / best),
            holds[0])
        + " / "
        + marked(String.format(Locale.ROOT, "%.2f", own.unevenness() / even), holds[1]);
  }

  private static String marked(String text, boolean met) {
    return met ? text : "**" + text + "**";
  }

  /** 1 for the largest hypervolume; ties share their ranks. */
  private static double rankOf(Score score, List<Score> all) {
    return 0.5
        + all.stream()
            .mapToDouble(other -> (Math.signum(other.hypervolume() - score.hypervolume()) + 1) / 2)
            .sum();
  }

  List<String> row(String label) {
    String ranks =
        String.format(
            Locale.ROOT,
            "%.2f (%.2f)",
            rank / problems,
            Arrays.stream(peerRanks).min().orElseThrow() / problems);
    return List.of(label, of(0), of(1), ranks, of(2), of(3), of(4));
  }

  private String of(int target) {
    return met[target] + " of " + problems;
  }
}
