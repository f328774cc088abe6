package org.pisa4j.internal.variators.benchmarks;

import java.util.Arrays;

/** The WFG toolkit's transformations, with the constants that WFG1-9 give them. All map to 0..1. */
final class WfgTransforms {
  /** Where the shifts put a variable's optimum. */
  private static final double OPTIMUM = 0.35;

  private WfgTransforms() {}

  /** Rounding can leave 0..1, and a power of a negative number is undefined. */
  static double clamp(double y) {
    return y < 0 ? 0 : y > 1 ? 1 : y;
  }

  static double linearShift(double y) {
    return clamp(y <= OPTIMUM ? (OPTIMUM - y) / OPTIMUM : (y - OPTIMUM) / (1 - OPTIMUM));
  }

  /** A narrow well at the optimum, and wide ones of depth 0.05 at both ends. */
  static double deceptiveShift(double y) {
    double width = 0.001;
    double off = Math.abs(y - OPTIMUM);
    if (off <= width) {
      return clamp(off / width);
    }
    double room = (y < OPTIMUM ? OPTIMUM : 1 - OPTIMUM) - width;
    return clamp(1 - 0.95 * (off - width) / room);
  }

  /** Sixty local minima; the greater {@code steepness}, the lower the hills between them. */
  static double multimodalShift(double y, double steepness) {
    double q = linearShift(y) / 2;
    return clamp((1 - StrictMath.cos(122 * Math.PI * q) + 4 * steepness * q * q) / (steepness + 2));
  }

  static double flatBias(double y) {
    return clamp(y < 0.75 ? 0.8 * y / 0.75 : y <= 0.85 ? 0.8 : 0.8 + 0.2 * (y - 0.85) / 0.15);
  }

  /** A power of y whose exponent, 0.02 to 50, follows the mean of other variables. */
  static double dependentBias(double y, double mean) {
    return StrictMath.pow(y, mean <= 0.5 ? 0.02 + 1.96 * mean : 1 + 98 * (mean - 0.5));
  }

  static double mean(double[] y, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += y[i];
    }
    return clamp(sum / (to - from));
  }

  /** The mean in which each value weighs as much as its place in the whole vector. */
  static double weightedMean(double[] y, int from, int to) {
    double sum = 0;
    double weights = 0;
    for (int i = from; i < to; i++) {
      sum += (i + 1) * y[i];
      weights += i + 1;
    }
    return clamp(sum / weights);
  }

  /**
   * The values plus all their mutual distances, scaled. Sorts them, to avoid visiting each pair.
   */
  static double nonSeparable(double[] y, int from, int to) {
    Arrays.sort(y, from, to);
    int count = to - from;
    double sum = 0;
    for (int rank = 0; rank < count; rank++) {
      sum += y[from + rank] * (1 + 2 * (2 * rank + 1 - count));
    }
    double half = Math.ceil(count / 2.0);
    return clamp(sum / (half * (1 + 2 * count - 2 * half)));
  }
}
