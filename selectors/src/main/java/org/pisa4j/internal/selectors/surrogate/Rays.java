package org.pisa4j.internal.selectors.surrogate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.random.Rng;

/**
 * Measures points by how far they reach along random rays from one origin. Over the whole front the
 * sum is the hypervolume (Zhang and Golovin 2020), at a cost that is linear in the objectives. From
 * a user's reference point each reach is one of WASF-GA's achievement scores. Immutable.
 */
final class Rays {
  private static final int COUNT = 400;

  /** How far the origin lies beyond the front, as a share of its range. */
  private static final double MARGIN = 0.15;

  private final Scaling scaling;
  private final double[] origin;
  private final boolean volume;

  /** For each objective, the inverse of each ray's component. */
  private final double[][] slopes;

  /**
   * Draws the rays uniformly on the simplex.
   *
   * @param reference null for the whole front
   */
  Rays(Scaling scaling, int dim, double @Nullable [] reference, Rng rng) {
    this.scaling = scaling;
    volume = reference == null;
    origin = new double[dim];
    Arrays.setAll(origin, k -> reference == null ? 1 + MARGIN : scaling.apply(k, reference[k]));
    // Aimed at a point out of reach, a ray along an axis would outweigh all others.
    double least = volume ? 1e-6 : 0.02;
    slopes = new double[dim][COUNT];
    double[][] cuts = new double[COUNT][dim + 1];
    for (int k = 1; k < dim; k++) {
      int[] strata = rng.permutation(COUNT);
      for (int r = 0; r < COUNT; r++) {
        cuts[r][k] = (strata[r] + rng.nextDouble()) / COUNT;
      }
    }
    for (int r = 0; r < COUNT; r++) {
      cuts[r][dim] = 1;
      Arrays.sort(cuts[r]);
      for (int k = 0; k < dim; k++) {
        slopes[k][r] = 1 / (dim * (cuts[r][k + 1] - cuts[r][k] + least));
      }
    }
  }

  /** A point's reach along each ray; more is better. */
  double[] reach(double[] point) {
    double[] reach = new double[COUNT];
    Arrays.fill(reach, Double.POSITIVE_INFINITY);
    for (int k = 0; k < origin.length; k++) {
      double room = origin[k] - scaling.apply(k, point[k]);
      room = volume ? Math.max(0, Math.min(room, 1e3)) : room;
      double[] slope = slopes[k];
      for (int r = 0; r < reach.length; r++) {
        reach[r] = Math.min(reach[r], room * slope[r]);
      }
    }
    if (!volume) {
      return reach;
    }
    double[] power = reach.clone();
    for (int k = 1; k < Math.min(origin.length, 20); k++) {
      for (int r = 0; r < reach.length; r++) {
        power[r] *= reach[r];
      }
    }
    return power;
  }

  /** The farthest reach of any of some points. With none, it is that of a poor point. */
  double[] reach(double[][] points) {
    double[] farthest = new double[COUNT];
    Arrays.fill(farthest, volume ? 0 : points.length == 0 ? -1e3 : -Double.MAX_VALUE);
    for (double[] point : points) {
      extend(farthest, reach(point));
    }
    return farthest;
  }

  static void extend(double[] farthest, double[] reach) {
    for (int r = 0; r < farthest.length; r++) {
      farthest[r] = Math.max(farthest[r], reach[r]);
    }
  }

  /** The mean by which a point passes the farthest reach so far. */
  double gain(double[] point, double[] farthest) {
    double[] reach = reach(point);
    double sum = 0;
    for (int r = 0; r < reach.length; r++) {
      sum += reach[r] > farthest[r] ? reach[r] - farthest[r] : 0;
    }
    return sum / COUNT;
  }

  /** For each point, the least by which it falls short of the best on any ray. */
  double[] shortfalls(double[][] points) {
    double[] farthest = reach(points);
    double[] shortfalls = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      double[] reach = reach(points[i]);
      shortfalls[i] = Double.MAX_VALUE;
      for (int r = 0; r < reach.length; r++) {
        shortfalls[i] = Math.min(shortfalls[i], farthest[r] - reach[r]);
      }
    }
    return shortfalls;
  }
}
