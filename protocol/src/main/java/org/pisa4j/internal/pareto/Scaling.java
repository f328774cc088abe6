package org.pisa4j.internal.pareto;

import java.util.Arrays;

/** Maps each objective's range to 0..1. A flat objective is only shifted. Immutable. */
public final class Scaling {
  // Scaled values stay within this, so that their squares can still be summed.
  private static final double FARTHEST = 1e150;

  private final double[] lower;
  private final double[] upper;
  private final double[] factor;

  /** The scaling from {@code lower} to {@code upper}, which are finite and are copied. */
  public Scaling(double[] lower, double[] upper) {
    this.lower = lower.clone();
    this.upper = upper.clone();
    factor = new double[lower.length];
    for (int k = 0; k < factor.length; k++) {
      // Halves, so that the range of huge values stays finite.
      double inverse = 1 / (upper[k] / 2 - lower[k] / 2);
      factor[k] = Double.isFinite(inverse) ? inverse : 2;
    }
  }

  /** The scaling that changes nothing. */
  public static Scaling none(int dim) {
    double[] ones = new double[dim];
    Arrays.fill(ones, 1);
    return new Scaling(new double[dim], ones);
  }

  /** The scaling by the extremes of one or more finite points. */
  public static Scaling of(double[][] points) {
    double[] lower = points[0].clone();
    double[] upper = points[0].clone();
    for (double[] point : points) {
      for (int k = 0; k < point.length; k++) {
        lower[k] = point[k] < lower[k] ? point[k] : lower[k];
        upper[k] = point[k] > upper[k] ? point[k] : upper[k];
      }
    }
    return new Scaling(lower, upper);
  }

  public double lower(int objective) {
    return lower[objective];
  }

  public double upper(int objective) {
    return upper[objective];
  }

  public double apply(int objective, double value) {
    double scaled = (value / 2 - lower[objective] / 2) * factor[objective];
    return scaled > FARTHEST ? FARTHEST : scaled < -FARTHEST ? -FARTHEST : scaled;
  }

  /** A scaled copy. */
  public double[] apply(double[] point) {
    double[] scaled = new double[point.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = apply(k, point[k]);
    }
    return scaled;
  }

  /** Scaled copies. */
  public double[][] apply(double[][] points) {
    double[][] scaled = new double[points.length][];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = apply(points[i]);
    }
    return scaled;
  }

  /** The square of the distance between two unscaled points, once scaled. */
  public double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      double difference = (a[k] / 2 - b[k] / 2) * factor[k];
      sum += difference * difference;
    }
    return sum;
  }
}
