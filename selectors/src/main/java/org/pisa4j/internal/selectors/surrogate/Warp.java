package org.pisa4j.internal.selectors.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Maps an output to asinh((value - centre) / scale), which is linear near the centre and
 * logarithmic far from it (after Snelson et al. 2004).
 */
record Warp(double centre, double scale) {
  /** Keeps squares and sums of values finite. */
  private static final double LARGEST = 1e100;

  /** The first is as good as linear, and the others are curved. */
  static List<Warp> candidates(double[] values, double centre) {
    double middle = bounded(centre);
    double[] sizes =
        Arrays.stream(values)
            .map(value -> Math.abs(bounded(value) - middle))
            .filter(size -> size > 1 / LARGEST)
            .sorted()
            .toArray();
    if (sizes.length == 0) {
      return List.of(new Warp(middle, 1));
    }
    double median = sizes[sizes.length / 2];
    return Stream.of(
            1e3 * sizes[sizes.length - 1], 4 * median, median, median / 4, sizes[sizes.length / 10])
        .map(scale -> new Warp(middle, scale))
        .toList();
  }

  private static double bounded(double value) {
    return Math.max(-LARGEST, Math.min(LARGEST, value));
  }

  double apply(double value) {
    double x = (bounded(value) - centre) / scale;
    double size = Math.min(Math.abs(x), LARGEST);
    return Math.copySign(
        StrictMath.log1p(size + size * size / (1 + Math.sqrt(1 + size * size))), x);
  }

  double invert(double warped) {
    double grown = StrictMath.exp(Math.max(-200, Math.min(200, warped)));
    return bounded(centre + scale * (grown - 1 / grown) / 2);
  }

  /** The logarithm of its slope, summed over some values, which makes likelihoods comparable. */
  double logSlope(double[] values) {
    double sum = 0;
    for (double value : values) {
      double offset = bounded(value) - centre;
      sum -= StrictMath.log(scale * scale + offset * offset) / 2;
    }
    return sum;
  }
}
