package org.pisa4j.internal.assess.statistics;

import org.apache.commons.math3.special.Erf;

/** Nemenyi's test of mean ranks, which follows Friedman's test. */
public final class Nemenyi {
  /** The normal density is below 1e-17 beyond this. */
  private static final double REACH = 9;

  private static final int STEPS = 180;
  private static final int HALVINGS = 40;

  private Nemenyi() {}

  /** The least difference between two mean ranks that is significant at the level alpha. */
  public static double criticalDifference(int selectors, int problems, double alpha) {
    double low = 0;
    double high = 2 * REACH;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (chanceOfRangeBelow(middle, selectors) < 1 - alpha) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high * Math.sqrt(selectors * (selectors + 1.0) / (12.0 * problems));
  }

  /** For some standard normal values, by the trapezoidal rule over the least of them. */
  private static double chanceOfRangeBelow(double range, int count) {
    double step = 2 * REACH / STEPS;
    double sum = 0;
    for (int i = 0; i <= STEPS; i++) {
      double least = i * step - REACH;
      double within = Erf.erf(least / Math.sqrt(2), (least + range) / Math.sqrt(2)) / 2;
      sum += StrictMath.exp(-least * least / 2) * StrictMath.pow(within, count - 1);
    }
    return count * sum * step / Math.sqrt(2 * Math.PI);
  }
}
