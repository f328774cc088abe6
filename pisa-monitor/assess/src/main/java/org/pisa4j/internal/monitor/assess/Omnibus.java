package org.pisa4j.internal.monitor.assess;

import java.util.List;
import org.pisa4j.internal.monitor.assess.statistics.RankTests;

/**
 * A test of whether any of three or more selectors differ.
 *
 * @param test "kruskal-wallis" or "friedman"
 */
public record Omnibus(String test, double statistic, double p) {
  /** With fewer values for a selector, the chi-square tail says nothing. */
  static final int LEAST_SAMPLE = 3;

  static Omnibus kruskalWallis(double[][] samples) {
    RankTests.ChiSquare result = RankTests.kruskalWallis(samples);
    return new Omnibus("kruskal-wallis", result.statistic(), result.p());
  }

  static Omnibus friedman(List<double[]> blocks) {
    RankTests.ChiSquare result = RankTests.friedman(blocks.toArray(double[][]::new));
    return new Omnibus("friedman", result.statistic(), result.p());
  }
}
