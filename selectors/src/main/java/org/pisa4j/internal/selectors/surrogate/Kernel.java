package org.pisa4j.internal.selectors.surrogate;

import java.util.Arrays;

/**
 * A covariance of encoded designs: a local part with a length for each feature, a linear and a
 * quadratic trend, and noise. The local part is Matérn's 5/2 kernel, averaged over a gamma
 * distribution of scales, which keeps its smoothness and needs no exponential. Immutable.
 */
final class Kernel {
  private static final int LOCAL = 0;
  private static final int LINEAR = 1;
  private static final int PRODUCTS = 2;
  private static final int SQUARES = 3;
  private static final int NOISE = 4;

  /** After the five variances, each feature's inverse squared length. */
  private static final int WEIGHTS = 5;

  private static final double[] FIRST = {0, -1, -3, -3, -7};
  private static final double LEAST = -16;
  private static final double MOST = 4;
  private static final double MOST_WEIGHT = 9;

  /** Of the normal prior on the logarithm of a weight (after Hvarfner et al. 2024). */
  private static final double PRIOR_VARIANCE = 9;

  private static final double USUAL_WEIGHTS = 3;

  /** Another objective's logarithm starts so much lower, since it will only be predicted. */
  private static final double OBJECTIVE_DOUBT = 3;

  private final double[] logarithms;
  private final double[] values;
  private final int features;

  /** The variables' features, which come before those that a {@link RegressorChain} adds. */
  private final int encoded;

  private Kernel(double[] logarithms, int encoded) {
    this.logarithms = logarithms;
    this.encoded = encoded;
    values = Arrays.stream(logarithms).map(StrictMath::exp).toArray();
    features = logarithms.length - WEIGHTS;
    for (int part = LINEAR; part <= SQUARES; part++) {
      values[part] /= encoded;
    }
  }

  static Kernel first(int encoded) {
    return withUsualWeights(FIRST, encoded, encoded);
  }

  /** With so many more features, for other objectives. */
  Kernel widened(int objectives) {
    return withUsualWeights(logarithms, objectives, encoded);
  }

  private static Kernel withUsualWeights(double[] known, int added, int encoded) {
    double[] logarithms = new double[known.length + added];
    Arrays.setAll(
        logarithms, p -> p < known.length ? known[p] : usualLogWeight(p - WEIGHTS, encoded));
    return new Kernel(logarithms, encoded);
  }

  private static double usualLogWeight(int feature, int encoded) {
    return StrictMath.log(USUAL_WEIGHTS / encoded) - (feature < encoded ? 0 : OBJECTIVE_DOUBT);
  }

  int parameters() {
    return logarithms.length;
  }

  /** With these steps added to the logarithms of its parameters, as far as their bounds allow. */
  Kernel moved(double[] steps) {
    double[] moved = new double[steps.length];
    Arrays.setAll(
        moved,
        p -> Math.max(LEAST, Math.min(p < WEIGHTS ? MOST : MOST_WEIGHT, logarithms[p] + steps[p])));
    return new Kernel(moved, encoded);
  }

  double noise() {
    return values[NOISE];
  }

  /** The covariance of a design with itself, without noise. */
  double variance(double[] x) {
    double dot = 0;
    double squares = 0;
    for (int f = 0; f < features; f++) {
      double value = x[f];
      dot += value * value;
      squares += value * value * value * value;
    }
    return values[LOCAL] + trend(dot, squares);
  }

  private double trend(double dot, double squares) {
    return 1 + (values[LINEAR] + values[PRODUCTS] * dot) * dot + values[SQUARES] * squares;
  }

  private static double local(double r) {
    double t = 4 / (4 + r);
    double u = r * t;
    return t * t * t * t * (1 + u + 5.0 / 12 * u * u);
  }

  /** The derivative of {@link #local} by the square of r. */
  private static double localSlope(double r) {
    double t = 4 / (4 + r);
    double cube = t * t * t;
    return -cube * cube * (5.0 / 24 + 5.0 / 16 * r * t);
  }

  /**
   * The covariances of one design with the first {@code count} of some others, without noise.
   *
   * @param columns an array for each feature, so that the JIT handles several designs at once
   */
  double[] between(double[] x, double[][] columns, int count) {
    double[] result = new double[count];
    double[] dots = new double[count];
    double[] squares = new double[count];
    measure(x, columns, result, dots, squares);
    double amplitude = values[LOCAL];
    for (int i = 0; i < count; i++) {
      result[i] = amplitude * local(Math.sqrt(result[i])) + trend(dots[i], squares[i]);
    }
    return result;
  }

  private void measure(
      double[] x, double[][] columns, double[] distances, double[] dots, double[] squares) {
    for (int f = 0; f < features; f++) {
      double[] column = columns[f];
      double own = x[f];
      double weight = values[WEIGHTS + f];
      for (int i = 0; i < distances.length; i++) {
        double difference = column[i] - own;
        distances[i] += weight * difference * difference;
      }
      for (int i = 0; i < dots.length; i++) {
        double product = column[i] * own;
        dots[i] += product;
        squares[i] += product * product;
      }
    }
  }

  /**
   * The gradient of the log posterior by the logarithms of the parameters.
   *
   * @param sensitivity twice the log likelihood's derivative by each covariance, row by row
   */
  double[] gradient(double[][] designs, double[][] columns, double[] sensitivity) {
    int n = designs.length;
    double[] gradient = new double[logarithms.length];
    for (int j = 0; j < n; j++) {
      double[] distances = new double[j + 1];
      double[] dots = new double[j + 1];
      double[] squares = new double[j + 1];
      double[] slopes = new double[j + 1];
      measure(designs[j], columns, distances, dots, squares);
      for (int i = 0; i <= j; i++) {
        double weight = sensitivity[j * n + i] * (i == j ? 0.5 : 1);
        double r = Math.sqrt(distances[i]);
        gradient[LOCAL] += weight * local(r);
        gradient[LINEAR] += weight * dots[i];
        gradient[PRODUCTS] += weight * dots[i] * dots[i];
        gradient[SQUARES] += weight * squares[i];
        slopes[i] = weight * values[LOCAL] * localSlope(r);
      }
      gradient[NOISE] += sensitivity[j * n + j] / 2;
      for (int f = 0; f < features; f++) {
        double sum = 0;
        for (int i = 0; i < j; i++) {
          double difference = columns[f][i] - designs[j][f];
          sum += slopes[i] * difference * difference;
        }
        gradient[WEIGHTS + f] += sum;
      }
    }
    for (int p = 0; p < gradient.length; p++) {
      gradient[p] *= values[p];
      gradient[p] -=
          p < WEIGHTS ? 0 : (logarithms[p] - usualLogWeight(p - WEIGHTS, encoded)) / PRIOR_VARIANCE;
    }
    return gradient;
  }
}
