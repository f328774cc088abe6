package org.pisa4j.internal.assess.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The four rank tests, right with ties. Samples in which all values tie give p = 1. */
public final class RankTests {

  private RankTests() {}

  /** For independent samples, neither empty. U counts the pairs in which x is larger. */
  public static RankSum mannWhitney(double[] x, double[] y) {
    double[] ranks = Ranks.pooled(x, y);
    double n = ranks.length;
    double pairs = (double) x.length * y.length;
    double rankSum = Arrays.stream(ranks, 0, x.length).sum();
    double u = rankSum - x.length * (x.length + 1.0) / 2;
    double deviation = Math.sqrt(pairs * Ranks.scatter(ranks) / (n * (n - 1)));
    if (ranks.length > RankSum.MOST_FOR_EXACT) {
      return new RankSum(u, pairs / 2, deviation, Double.NaN, Double.NaN);
    }
    double[][] ways = new double[x.length + 1][2 * x.length * ranks.length + 1];
    ways[0][0] = 1;
    for (double rank : ranks) {
      for (int taken = x.length; taken > 0; taken--) {
        addShifted(ways[taken - 1], (int) (2 * rank), ways[taken]);
      }
    }
    return RankSum.exact(u, pairs / 2, deviation, ways[x.length], (int) (2 * rankSum));
  }

  /** For matched samples. Equal pairs are dropped; W+ sums the ranks of those where x is larger. */
  public static RankSum wilcoxon(double[] x, double[] y) {
    double[] differences = new double[x.length];
    int n = 0;
    for (int i = 0; i < x.length; i++) {
      if (x[i] != y[i]) {
        differences[n++] = x[i] - y[i];
      }
    }
    double[] ranks = Ranks.of(Arrays.stream(differences, 0, n).map(Math::abs).toArray());
    double positive = 0;
    double squares = 0;
    for (int i = 0; i < n; i++) {
      positive += differences[i] > 0 ? ranks[i] : 0;
      squares += ranks[i] * ranks[i];
    }
    double mean = n * (n + 1.0) / 4;
    double deviation = Math.sqrt(squares) / 2;
    if (n > RankSum.MOST_FOR_EXACT) {
      return new RankSum(positive, mean, deviation, Double.NaN, Double.NaN);
    }
    double[] ways = new double[n * (n + 1) + 1];
    ways[0] = 1;
    for (double rank : ranks) {
      addShifted(ways, (int) (2 * rank), ways);
    }
    return RankSum.exact(positive, mean, deviation, ways, (int) (2 * positive));
  }

  /** From the top, so that both arrays may be one. */
  private static void addShifted(double[] from, int shift, double[] to) {
    for (int sum = to.length - 1; sum >= shift; sum--) {
      to[sum] += from[sum - shift];
    }
  }

  /** For two or more independent samples, none empty. */
  public static OmnibusResult kruskalWallis(double[][] samples) {
    double[] ranks = Ranks.pooled(samples);
    double between = 0;
    int from = 0;
    for (double[] sample : samples) {
      double sum = Arrays.stream(ranks, from, from + sample.length).sum();
      double excess = sum - sample.length * (ranks.length + 1.0) / 2;
      between += excess * excess / sample.length;
      from += sample.length;
    }
    return OmnibusResult.of(
        "kruskal-wallis", (ranks.length - 1) * between, Ranks.scatter(ranks), samples.length);
  }

  /** For two or more matched samples: {@code blocks[b][s]} is sample s in block b. */
  public static OmnibusResult friedman(double[][] blocks) {
    int samples = blocks[0].length;
    double[] excess = new double[samples];
    double within = 0;
    for (double[] block : blocks) {
      double[] ranks = Ranks.of(block);
      within += Ranks.scatter(ranks);
      for (int s = 0; s < samples; s++) {
        excess[s] += ranks[s] - (samples + 1) / 2.0;
      }
    }
    double between = Arrays.stream(excess).map(e -> e * e).sum();
    return OmnibusResult.of("friedman", (samples - 1) * between, within, samples);
  }

  /** Vargha and Delaney's A: the chance that a value of x is below one of y, a tie being half. */
  public static double chanceOfSmaller(double[] x, double[] y) {
    double rankSum = Arrays.stream(Ranks.pooled(y, x), 0, y.length).sum();
    return (rankSum - y.length * (y.length + 1.0) / 2) / ((double) x.length * y.length);
  }

  /** The p of {@link #mannWhitney} for samples of these sizes that do not overlap at all. */
  public static double leastMannWhitneyP(int first, int second) {
    return mannWhitney(steps(0, first), steps(first, second)).p();
  }

  /** The p of {@link #wilcoxon} where one side is larger in every pair. */
  public static double leastWilcoxonP(int pairs) {
    return wilcoxon(steps(1, pairs), new double[pairs]).p();
  }

  private static double[] steps(int from, int count) {
    return IntStream.range(from, from + count).asDoubleStream().toArray();
  }
}
