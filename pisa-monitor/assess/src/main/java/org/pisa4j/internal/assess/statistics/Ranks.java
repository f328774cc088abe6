package org.pisa4j.internal.assess.statistics;

import java.util.Arrays;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;

/** Ranks from 1 for the smallest value. Tied values share the mean of their ranks. */
public final class Ranks {
  private Ranks() {}

  public static double[] of(double[] values) {
    if (values.length == 0) {
      return values;
    }
    // Adding zero turns -0.0 into 0.0, which the ranking would tell apart.
    double[] unsigned = Arrays.stream(values).map(value -> value + 0.0).toArray();
    return new NaturalRanking(TiesStrategy.AVERAGE).rank(unsigned);
  }

  /** The ranks of all samples together, one sample after another. */
  static double[] pooled(double[]... samples) {
    return of(Arrays.stream(samples).flatMapToDouble(Arrays::stream).toArray());
  }

  /**
   * The squared deviations of ranks from their mean, summed. Ties lower it, so a variance built on
   * it needs no further correction.
   */
  static double scatter(double[] ranks) {
    double mean = (ranks.length + 1) / 2.0;
    double sum = 0;
    for (double rank : ranks) {
      sum += (rank - mean) * (rank - mean);
    }
    return sum;
  }
}
