package org.pisa4j.internal.assess.statistics;

import java.util.Arrays;

/**
 * A sample in figures. All are NaN for an empty sample, and some are not finite where a value is
 * infinite. Quartiles are interpolated, as R and NumPy do by default.
 */
public record Summary(
    double min,
    double lowerQuartile,
    double median,
    double upperQuartile,
    double max,
    double mean,
    double deviation) {
  public static Summary of(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double sum = 0;
    for (double value : sorted) {
      sum += value;
    }
    double mean = sum / sorted.length;
    double squares = 0;
    for (double value : sorted) {
      squares += (value - mean) * (value - mean);
    }
    return new Summary(
        quantile(sorted, 0),
        quantile(sorted, 0.25),
        quantile(sorted, 0.5),
        quantile(sorted, 0.75),
        quantile(sorted, 1),
        mean,
        sorted.length < 2 ? Double.NaN : Math.sqrt(squares / (sorted.length - 1)));
  }

  /** Commons Math's Percentile would give NaN beside an infinite value. */
  private static double quantile(double[] sorted, double share) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double position = share * (sorted.length - 1);
    int below = (int) position;
    double weight = position - below;
    return weight == 0 || sorted[below] == sorted[below + 1]
        ? sorted[below]
        : (1 - weight) * sorted[below] + weight * sorted[below + 1];
  }
}
