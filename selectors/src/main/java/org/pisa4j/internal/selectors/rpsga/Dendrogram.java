package org.pisa4j.internal.selectors.rpsga;

import java.util.Arrays;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.pareto.Order;

/**
 * The complete-linkage clustering of some points, for every number of clusters at once. The
 * nearest-neighbour chain finds all merges in O(N²) time and space.
 */
final class Dendrogram {
  private final double[][] points;

  /** A member of each of the two clusters of every merge, the closest merge first. */
  private final int[][] merges;

  Dendrogram(double[][] points) {
    this.points = points;
    int n = points.length;
    double[][] squares = new double[n][];
    for (int i = 0; i < n; i++) {
      squares[i] = new double[i];
      for (int j = 0; j < i; j++) {
        squares[i][j] = Neighbours.squaredDistance(points[i], points[j]);
      }
    }
    int[][] pairs = new int[n - 1][];
    double[] heights = new double[n - 1];
    boolean[] merged = new boolean[n];
    int[] chain = new int[n];
    int length = 1;
    for (int found = 0; found < pairs.length; ) {
      int tip = chain[length - 1];
      int previous = length > 1 ? chain[length - 2] : -1;
      int nearest = nearest(squares, merged, tip, previous);
      if (nearest == previous) {
        int low = Math.min(tip, nearest);
        int high = Math.max(tip, nearest);
        heights[found] = squares[high][low];
        pairs[found++] = new int[] {low, high};
        merge(squares, merged, low, high);
        // Cluster 0 starts the chain, and outlives every merge.
        length = Math.max(1, length - 2);
      } else {
        chain[length++] = nearest;
      }
    }
    int[] order = Order.ascending(heights);
    merges = Arrays.stream(order).mapToObj(i -> pairs[i]).toArray(int[][]::new);
  }

  /** The previous link wins a tie, so that the chain never runs in a circle. */
  private static int nearest(double[][] squares, boolean[] merged, int tip, int previous) {
    int nearest = previous;
    double least = previous < 0 ? Double.POSITIVE_INFINITY : between(squares, tip, previous);
    for (int other = 0; other < merged.length; other++) {
      if (other != tip && !merged[other] && between(squares, tip, other) < least) {
        least = between(squares, tip, other);
        nearest = other;
      }
    }
    return nearest;
  }

  private static void merge(double[][] squares, boolean[] merged, int low, int high) {
    merged[high] = true;
    for (int other = 0; other < merged.length; other++) {
      if (other != low && !merged[other]) {
        squares[Math.max(low, other)][Math.min(low, other)] =
            Math.max(between(squares, low, other), between(squares, high, other));
      }
    }
  }

  private static double between(double[][] squares, int i, int j) {
    return i > j ? squares[i][j] : squares[j][i];
  }

  /** For each of {@code count} clusters, the first point with the least summed distance in it. */
  int[] representatives(int count) {
    int[] labels = Order.identity(points.length);
    for (int i = 0; i < points.length - count; i++) {
      labels[merges[i][1]] = merges[i][0];
    }
    int clusters = 0;
    for (int i = 0; i < labels.length; i++) {
      // Each point was merged into an earlier one, which has its cluster's number by now.
      labels[i] = labels[i] == i ? clusters++ : labels[labels[i]];
    }
    return Arrays.stream(Fronts.group(labels)).mapToInt(this::medoid).toArray();
  }

  private int medoid(int[] cluster) {
    double[] sums = new double[cluster.length];
    for (int i = 0; i < cluster.length; i++) {
      for (int j = 0; j < i; j++) {
        double distance =
            Math.sqrt(Neighbours.squaredDistance(points[cluster[i]], points[cluster[j]]));
        sums[i] += distance;
        sums[j] += distance;
      }
    }
    return cluster[Order.least(sums)];
  }
}
