package org.pisa4j.internal.assess.indicators;

import java.util.Arrays;
import org.pisa4j.internal.pareto.Neighbours;

/** How near a run is to a reference set. */
public final class Proximity {
  private Proximity() {}

  /** Each point's Euclidean distance to the nearest target. */
  public static double[] distances(double[][] points, double[][] targets) {
    Neighbours neighbours = new Neighbours(targets);
    double[] distances = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      double[] nearest = targets[neighbours.nearest(points[i], -1)];
      distances[i] = Math.sqrt(Neighbours.squaredDistance(points[i], nearest));
    }
    return distances;
  }

  /** GD from a run to a reference set, and IGD the other way round. */
  public static double meanDistance(double[][] from, double[][] to) {
    return mean(distances(from, to));
  }

  static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  public static double rootMeanSquare(double[] distances) {
    return Math.sqrt(mean(Arrays.stream(distances).map(d -> d * d).toArray()));
  }

  /** The least distance that at most 5 % of the points exceed. */
  public static double tol5(double[] distances) {
    double[] sorted = distances.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length - sorted.length / 20 - 1];
  }

  public static double igdPlus(double[][] run, double[][] reference) {
    double[] distances = new double[reference.length];
    for (int i = 0; i < reference.length; i++) {
      double[] target = reference[i];
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < run.length && least > 0; k++) {
        double square = 0;
        for (int j = 0; j < target.length; j++) {
          double excess = Math.max(run[k][j] - target[j], 0);
          square += excess * excess;
        }
        least = square < least ? square : least;
      }
      distances[i] = Math.sqrt(least);
    }
    return mean(distances);
  }

  public static double additiveEpsilon(double[][] run, double[][] reference) {
    return epsilon(run, reference, false);
  }

  /** Only for sets that are {@link #positive}. */
  public static double multiplicativeEpsilon(double[][] run, double[][] reference) {
    return epsilon(run, reference, true);
  }

  public static boolean positive(double[][] points) {
    return Arrays.stream(points).flatMapToDouble(Arrays::stream).allMatch(value -> value > 0);
  }

  private static double epsilon(double[][] run, double[][] reference, boolean ratio) {
    double epsilon = Double.NEGATIVE_INFINITY;
    for (double[] target : reference) {
      double least = Double.POSITIVE_INFINITY;
      // A target that is already served within epsilon cannot raise it.
      for (int k = 0; k < run.length && least > epsilon; k++) {
        double gap = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < target.length && gap < least; j++) {
          gap = Math.max(gap, ratio ? run[k][j] / target[j] : run[k][j] - target[j]);
        }
        least = Math.min(least, gap);
      }
      epsilon = Math.max(epsilon, least);
    }
    return epsilon;
  }
}
