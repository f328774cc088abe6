package org.pisa4j.internal.hypervolume;

import org.pisa4j.internal.pareto.Order;

/** Two and three objectives in O(n log n). Every point must lie inside the reference point. */
final class Sweep {
  private Sweep() {}

  static double area(double[][] points, double[] reference) {
    double area = 0;
    double top = reference[1];
    for (int i : Order.byObjective(points, 0)) {
      double[] point = points[i];
      if (point[1] < top) {
        area += (reference[0] - point[0]) * (top - point[1]);
        top = point[1];
      }
    }
    return area;
  }

  /**
   * Rises through the third objective and keeps the staircase of the first two (Beume et al. 2009).
   * A step is known by the rank of its first objective, so no balanced tree is needed.
   */
  static double volume(double[][] points, double[] reference) {
    int n = points.length;
    double[] x = new double[n + 2];
    double[] y = new double[n + 2];
    int[] rankOf = new int[n];
    int[] byX = Order.byObjective(points, 0);
    for (int rank = 1; rank <= n; rank++) {
      int i = byX[rank - 1];
      rankOf[i] = rank;
      x[rank] = points[i][0];
      y[rank] = points[i][1];
    }
    y[0] = reference[1];
    x[n + 1] = reference[0];
    y[n + 1] = Double.NEGATIVE_INFINITY;
    int[] next = new int[n + 1];
    next[0] = n + 1;
    RankSet steps = new RankSet(n);
    double volume = 0;
    for (int i : Order.byObjective(points, 2)) {
      int rank = rankOf[i];
      int left = steps.below(rank);
      double bottom = y[rank];
      double top = y[left];
      if (top <= bottom) {
        continue;
      }
      int right = next[left];
      double gain = (x[right] - x[rank]) * (top - bottom);
      for (; y[right] >= bottom; right = next[right]) {
        gain += (x[next[right]] - x[right]) * (y[right] - bottom);
        steps.remove(right);
      }
      next[left] = rank;
      next[rank] = right;
      steps.add(rank);
      volume += gain * (reference[2] - points[i][2]);
    }
    return volume;
  }
}
