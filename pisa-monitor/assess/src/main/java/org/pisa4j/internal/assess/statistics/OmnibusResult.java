package org.pisa4j.internal.assess.statistics;

import org.apache.commons.math3.special.Gamma;

/**
 * A test of whether any of three or more selectors differ.
 *
 * @param test "kruskal-wallis" or "friedman"
 * @param p the upper tail of the chi-square distribution
 */
public record OmnibusResult(String test, double statistic, double p) {
  /** With fewer values for a selector, the chi-square tail says nothing. */
  public static final int LEAST_SAMPLE = 3;

  static OmnibusResult of(String test, double between, double within, int samples) {
    double statistic = within == 0 ? 0 : between / within;
    double p = Gamma.regularizedGammaQ((samples - 1) / 2.0, statistic / 2);
    return new OmnibusResult(test, statistic, p);
  }
}
