package org.pisa4j.internal.assess.statistics;

import java.util.Arrays;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.protocol.Dominance;

/**
 * The comparison of Carrano et al. (2015): one sample wins if it is no worse at every quantile and
 * better at one. Smaller is better, and no sample may be empty.
 */
public final class StochasticDominance {
  private static final int PAIRINGS = 1000;

  private StochasticDominance() {}

  /** For a unary indicator. Samples of one size are compared place by place once sorted. */
  public static Dominance of(double[] x, double[] y) {
    double[] a = x.clone();
    double[] b = y.clone();
    Arrays.sort(a);
    Arrays.sort(b);
    // Both quantile functions are steps: walk through the stretches where neither changes.
    double[] stepsOfA = new double[a.length + b.length];
    double[] stepsOfB = new double[a.length + b.length];
    for (int i = 0, j = 0; i < a.length; ) {
      stepsOfA[i + j] = a[i];
      stepsOfB[i + j] = b[j];
      long lead = (i + 1L) * b.length - (j + 1L) * a.length;
      i += lead <= 0 ? 1 : 0;
      j += lead >= 0 ? 1 : 0;
    }
    return Dominance.of(stepsOfA, stepsOfB);
  }

  /**
   * For a pairwise indicator. The runs are paired at random and each side's values sorted, a
   * thousand times; the quantiles are the medians at each place.
   *
   * @param x at [i][j], the first side's run i against the second's run j
   * @param y at [j][i], the reverse
   */
  public static Dominance paired(double[][] x, double[][] y, Rng rng) {
    int pairs = Math.min(x.length, y.length);
    double[][] a = new double[PAIRINGS][pairs];
    double[][] b = new double[PAIRINGS][pairs];
    for (int round = 0; round < PAIRINGS; round++) {
      int[] first = rng.permutation(x.length);
      int[] second = rng.permutation(y.length);
      for (int k = 0; k < pairs; k++) {
        a[round][k] = x[first[k]][second[k]];
        b[round][k] = y[second[k]][first[k]];
      }
      Arrays.sort(a[round]);
      Arrays.sort(b[round]);
    }
    return Dominance.of(medians(a), medians(b));
  }

  private static double[] medians(double[][] rounds) {
    return Arrays.stream(Fronts.columns(rounds))
        .mapToDouble(place -> Summary.of(place).median())
        .toArray();
  }
}
