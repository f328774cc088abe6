package org.pisa4j.internal.selectors.ibea;

import java.util.Arrays;

/**
 * The additive epsilon indicator on points scaled to 0..1, where c is 1. The exponential of minus
 * the largest a(k) - b(k) is the smallest quotient of exponentials, so no pair needs one of its
 * own.
 */
public final class EpsilonPressure implements Pressure {
  private final double[][] powers;

  public EpsilonPressure(double[][] points, double kappa) {
    powers = new double[points[0].length][points.length];
    for (int i = 0; i < points.length; i++) {
      for (int k = 0; k < powers.length; k++) {
        powers[k][i] = StrictMath.exp(points[i][k] / kappa);
      }
    }
  }

  @Override
  public void row(int a, double[] out) {
    Arrays.fill(out, Double.POSITIVE_INFINITY);
    for (double[] column : powers) {
      double inverse = 1 / column[a];
      for (int b = 0; b < out.length; b++) {
        out[b] = Math.min(out[b], column[b] * inverse);
      }
    }
  }
}
