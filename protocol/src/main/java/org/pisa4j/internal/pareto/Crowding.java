package org.pisa4j.internal.pareto;

import java.util.Arrays;

/** NSGA-II's crowding distance (Deb et al. 2002), in O(m N log N). */
public final class Crowding {
  private Crowding() {}

  /**
   * For each finite point of one front, the sum over objectives of the gap between its two
   * neighbours as a share of the range; infinite at the ends. A flat objective adds nothing and has
   * no ends.
   */
  public static double[] distances(double[][] front) {
    int n = front.length;
    double[] distances = new double[n];
    int dim = n == 0 ? 0 : front[0].length;
    for (int k = 0; k < dim; k++) {
      int[] order = Order.byObjective(front, k);
      // Halves, so that the range of huge values stays finite.
      double range = front[order[n - 1]][k] / 2 - front[order[0]][k] / 2;
      if (range > 0) {
        distances[order[0]] = Double.POSITIVE_INFINITY;
        distances[order[n - 1]] = Double.POSITIVE_INFINITY;
        for (int i = 1; i < n - 1; i++) {
          distances[order[i]] += (front[order[i + 1]][k] / 2 - front[order[i - 1]][k] / 2) / range;
        }
      }
    }
    return distances;
  }

  /** The ascending indices of the {@code size} least crowded points; earlier ones win ties. */
  public static int[] cut(double[][] front, int size) {
    if (front.length <= size) {
      return Order.identity(front.length);
    }
    int[] kept = Arrays.copyOf(Order.descending(distances(front)), size);
    Arrays.sort(kept);
    return kept;
  }
}
