package org.pisa4j.internal.assess.indicators;

import java.util.Arrays;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.pareto.Order;

/** How evenly and how widely a run is spread. */
public final class Diversity {
  private static final int RADII = 11;
  private static final double LEAST_RADIUS = 0.01;
  private static final double RADIUS_STEP = 0.009;

  private Diversity() {}

  /**
   * The sample deviation of the nearest-neighbour distances over their mean. NaN for fewer than two
   * points, or if every point has a twin.
   */
  public static double spacing(double[][] points) {
    if (points.length < 2) {
      return Double.NaN;
    }
    double[] gaps = Neighbours.nearestDistances(points);
    double mean = Proximity.mean(gaps);
    double squares = Arrays.stream(gaps).map(gap -> (gap - mean) * (gap - mean)).sum();
    return Math.sqrt(squares / (gaps.length - 1)) / mean;
  }

  /** Deb's Δ in any dimension. NaN for fewer than two points. */
  public static double spread(double[][] points, double[][] extremes) {
    if (points.length < 2) {
      return Double.NaN;
    }
    double[] gaps = Neighbours.nearestDistances(points);
    double mean = Proximity.mean(gaps);
    double shortfall = Arrays.stream(Proximity.distances(extremes, points)).sum();
    double unevenness = Arrays.stream(gaps).map(gap -> Math.abs(gap - mean)).sum();
    return (shortfall + unevenness) / (shortfall + gaps.length * mean);
  }

  /**
   * For each objective, the point that is largest in it. Among equals it takes one that is not yet
   * taken, since on some fronts every corner but one ties.
   */
  public static double[][] extremes(double[][] front) {
    double[][] extremes = new double[front[0].length][];
    boolean[] taken = new boolean[front.length];
    for (int j = 0; j < extremes.length; j++) {
      int best = 0;
      for (int i = 1; i < front.length; i++) {
        if (front[i][j] > front[best][j] || (front[i][j] == front[best][j] && taken[best])) {
          best = i;
        }
      }
      taken[best] = true;
      extremes[j] = front[best];
    }
    return extremes;
  }

  /** Integrated sphere counting (Carrano et al. 2015), for points scaled to 0..1. 0 for none. */
  public static int sphereCount(double[][] points) {
    int[] order = Order.lexicographic(points);
    int count = 0;
    for (int i = 0; i < RADII; i++) {
      count += spheres(points, order.clone(), LEAST_RADIUS + RADIUS_STEP * i);
    }
    return count;
  }

  /** Each sphere takes the points in it, and the next is centred on the nearest that is left. */
  private static int spheres(double[][] points, int[] left, double radius) {
    int spheres = 0;
    int nearest = 0;
    for (int size = left.length; size > 0; spheres++) {
      double[] centre = points[left[nearest]];
      double least = Double.POSITIVE_INFINITY;
      int kept = 0;
      nearest = 0;
      for (int i = 0; i < size; i++) {
        double square = Neighbours.squaredDistance(centre, points[left[i]]);
        if (square > radius * radius) {
          if (square < least) {
            least = square;
            nearest = kept;
          }
          left[kept++] = left[i];
        }
      }
      size = kept;
    }
    return spheres;
  }
}
