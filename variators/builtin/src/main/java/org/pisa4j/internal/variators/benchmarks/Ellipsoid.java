package org.pisa4j.internal.variators.benchmarks;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.pisa4j.internal.pareto.Neighbours;

/** The part of an ellipsoid about the origin in which no coordinate is negative. */
final class Ellipsoid {
  private static final int BISECTIONS = 120;

  private final double[] radii;

  /** Radius j, counted from 0, is {@code first + j * growth}; none is less than the first. */
  Ellipsoid(int m, double first, double growth) {
    radii = new double[m];
    Arrays.setAll(radii, j -> first + j * growth);
  }

  Patch patch() {
    return Patch.ofSimplex(
        radii.length,
        shares -> {
          double norm = Math.sqrt(Neighbours.squaredDistance(shares, new double[shares.length]));
          Arrays.setAll(shares, j -> radii[j] * shares[j] / norm);
          return shares;
        });
  }

  /**
   * Finds the foot of the normal by bisection on its Lagrange multiplier. Empty for a point with a
   * negative coordinate, which no design has.
   */
  OptionalDouble distanceTo(double[] point) {
    if (Arrays.stream(point).anyMatch(value -> value < 0)) {
      return OptionalDouble.empty();
    }
    double[] foot = new double[point.length];
    double low = 0;
    double high = radii[radii.length - 1] * (1 + Arrays.stream(point).sum());
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (place(foot, point, middle) > 1) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double level = place(foot, point, high);
    if (low == 0) {
      // Deep inside and flat along the shortest radius: the foot leaves the point's own plane.
      foot[0] = radii[0] * Math.sqrt(1 - level);
    }
    return OptionalDouble.of(Math.sqrt(Neighbours.squaredDistance(point, foot)));
  }

  /** Sets the foot for a multiplier, and returns its level, which is 1 on the ellipsoid. */
  private double place(double[] foot, double[] point, double multiplier) {
    double level = 0;
    for (int j = 0; j < foot.length; j++) {
      double squared = radii[j] * radii[j];
      foot[j] = squared * point[j] / (multiplier + (squared - radii[0] * radii[0]));
      level += foot[j] * foot[j] / squared;
    }
    return level;
  }
}
