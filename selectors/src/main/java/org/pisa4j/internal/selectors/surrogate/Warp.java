package org.pisa4j.internal.selectors.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Maps an output to asinh((value - centre) / scale), which is linear near the centre and
 * logarithmic far from it (after Snelson et al. 2004). With finite room, values are first stretched
 * as odds are, towards a ceiling so far above the centre. That suits an output which levels off at
 * both ends, as a share or a yield does.
 */
record Warp(double centre, double scale, double room) {
  private static final double NO_CEILING = Double.POSITIVE_INFINITY;

  /** Keeps squares and sums of values finite. */
  private static final double LARGEST = 1e100;

  private static final double[] SHARES_OF_THE_MEDIAN = {4, 1, 0.25};

  /** Ceilings, in multiples of the largest value's height above the centre. */
  private static final double[] ROOMS = {1.3, 1.03};

  /**
   * The first is as good as linear, and the others are curved. Ceilings are tried only when no
   * value lies below the centre.
   */
  static List<Warp> candidates(double[] values, double centre) {
    double middle = bounded(centre);
    double[] sizes =
        Arrays.stream(values)
            .map(value -> Math.abs(bounded(value) - middle))
            .filter(size -> size > 1 / LARGEST)
            .sorted()
            .toArray();
    if (sizes.length == 0) {
      return List.of(new Warp(middle, 1, NO_CEILING));
    }
    double largest = sizes[sizes.length - 1];
    List<Double> scales = new ArrayList<>();
    for (double share : SHARES_OF_THE_MEDIAN) {
      scales.add(share * sizes[sizes.length / 2]);
    }
    scales.add(sizes[sizes.length / 10]);
    boolean least = Arrays.stream(values).allMatch(value -> value >= centre);
    List<Warp> warps = new ArrayList<>(List.of(new Warp(middle, 1e3 * largest, NO_CEILING)));
    for (double scale : scales) {
      warps.add(new Warp(middle, scale, NO_CEILING));
      for (int r = 0; least && r < ROOMS.length; r++) {
        warps.add(new Warp(middle, scale, ROOMS[r] * largest));
      }
    }
    return warps;
  }

  private static double bounded(double value) {
    return Math.max(-LARGEST, Math.min(LARGEST, value));
  }

  private double stretchFactor(double offset) {
    return 1 / (1 - Math.max(0, offset) / room);
  }

  /** Of a value below the ceiling. */
  double apply(double value) {
    double offset = bounded(value) - centre;
    double x = offset * stretchFactor(offset) / scale;
    double size = Math.min(Math.abs(x), LARGEST);
    return Math.copySign(
        StrictMath.log1p(size + size * size / (1 + Math.sqrt(1 + size * size))), x);
  }

  double invert(double warped) {
    double grown = StrictMath.exp(Math.max(-200, Math.min(200, warped)));
    double stretched = scale * (grown - 1 / grown) / 2;
    return bounded(centre + stretched / (1 + Math.max(0, stretched) / room));
  }

  /** The logarithm of its slope, summed over some values, which makes likelihoods comparable. */
  double logSlope(double[] values) {
    double sum = 0;
    for (double value : values) {
      double offset = bounded(value) - centre;
      double stretch = stretchFactor(offset);
      double stretched = offset * stretch;
      double squared = stretch * stretch;
      sum -= StrictMath.log((scale * scale + stretched * stretched) / (squared * squared)) / 2;
    }
    return sum;
  }
}
