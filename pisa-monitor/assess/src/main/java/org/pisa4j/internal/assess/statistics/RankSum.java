package org.pisa4j.internal.assess.statistics;

import org.apache.commons.math3.special.Erf;

/**
 * A two-sample rank statistic, and what it would be if the samples did not differ.
 *
 * @param statistic U or W+ of the first sample
 * @param exactBelow the chance of a statistic no larger, given the ties; NaN for large samples
 * @param exactAbove the chance of one no smaller
 */
public record RankSum(
    double statistic, double mean, double deviation, double exactBelow, double exactAbove) {
  /** The most ranks for which the exact distribution is counted. */
  static final int MOST_FOR_EXACT = 50;

  /** From the number of ways to get each doubled rank sum. Doubled mean ranks are whole. */
  static RankSum exact(double statistic, double mean, double deviation, double[] ways, int seen) {
    double below = 0;
    double above = 0;
    double all = 0;
    for (int sum = 0; sum < ways.length; sum++) {
      below += sum <= seen ? ways[sum] : 0;
      above += sum >= seen ? ways[sum] : 0;
      all += ways[sum];
    }
    return new RankSum(statistic, mean, deviation, below / all, above / all);
  }

  /** Two-sided: exact where that was counted, else normal with a continuity correction. */
  public double p() {
    return Double.isNaN(exactBelow) ? normalP() : Math.min(1, 2 * Math.min(exactBelow, exactAbove));
  }

  double normalP() {
    double distance = Math.abs(statistic - mean) - 0.5;
    return distance <= 0 ? 1 : Erf.erfc(distance / deviation / Math.sqrt(2));
  }
}
