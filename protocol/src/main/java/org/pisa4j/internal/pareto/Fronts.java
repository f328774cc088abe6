package org.pisa4j.internal.pareto;

import java.util.Arrays;
import org.pisa4j.protocol.Dominance;

/**
 * Non-dominated sorting. Points have one length and hold no NaN; 0.0 equals -0.0. No input is
 * changed.
 *
 * <p>All routines sweep the points in lexicographic order, in which a point can only be dominated
 * by earlier ones. With F fronts the cost is O(N log N) for two objectives and O(N log N log F) for
 * three; beyond that a k-d tree prunes the comparisons.
 */
public final class Fronts {
  private Fronts() {}

  /** Each point's front, the non-dominated ones having 0. Equal points share a front. */
  public static int[] ranks(double[][] points) {
    int[] ranks = new int[points.length];
    if (points.length < 2) {
      return ranks;
    }
    int[] order = Order.lexicographic(points);
    Sweep sweep =
        switch (points[0].length) {
          case 1, 2 -> new PlaneSweep(points);
          case 3 -> new StaircaseSweep(points);
          default -> new TreeSweep(points);
        };
    for (int k = 0; k < order.length; k++) {
      int i = order[k];
      boolean repeat = k > 0 && Dominance.covers(points[i], points[order[k - 1]]);
      ranks[i] = repeat ? ranks[order[k - 1]] : sweep.add(i);
    }
    return ranks;
  }

  /** The ascending indices of the non-dominated points, equal ones included. */
  public static int[] nonDominated(double[][] points) {
    int[] ranks = ranks(points);
    int[] first = new int[points.length];
    int count = 0;
    for (int i = 0; i < ranks.length; i++) {
      if (ranks[i] == 0) {
        first[count++] = i;
      }
    }
    return Arrays.copyOf(first, count);
  }

  /** As {@link #nonDominated}, but of equal points only the first. */
  public static int[] distinctNonDominated(double[][] points) {
    int[] first = nonDominated(points);
    int[] kept = distinct(pick(points, first));
    for (int i = 0; i < kept.length; i++) {
      kept[i] = first[kept[i]];
    }
    return kept;
  }

  /** The ascending indices of the points that equal no earlier one. */
  public static int[] distinct(double[][] points) {
    int[] order = Order.lexicographic(points);
    boolean[] repeat = new boolean[points.length];
    for (int k = 1; k < order.length; k++) {
      repeat[order[k]] = Dominance.covers(points[order[k]], points[order[k - 1]]);
    }
    int count = 0;
    for (int i = 0; i < repeat.length; i++) {
      if (!repeat[i]) {
        order[count++] = i;
      }
    }
    return Arrays.copyOf(order, count);
  }

  /** The ascending indices of each rank, from {@link #ranks}. */
  public static int[][] group(int[] ranks) {
    int count = 0;
    for (int rank : ranks) {
      count = Math.max(count, rank + 1);
    }
    int[] sizes = new int[count];
    for (int rank : ranks) {
      sizes[rank]++;
    }
    int[][] fronts = new int[count][];
    for (int rank = 0; rank < count; rank++) {
      fronts[rank] = new int[sizes[rank]];
    }
    for (int i = ranks.length - 1; i >= 0; i--) {
      fronts[ranks[i]][--sizes[ranks[i]]] = i;
    }
    return fronts;
  }

  /** The points at some indices, not copied. */
  public static double[][] pick(double[][] points, int[] indices) {
    double[][] picked = new double[indices.length][];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = points[indices[i]];
    }
    return picked;
  }

  /**
   * One or more points as an array for each coordinate, so that the JIT vectorises a pass over
   * them.
   */
  public static double[][] columns(double[][] points) {
    double[][] columns = new double[points[0].length][points.length];
    for (int i = 0; i < points.length; i++) {
      for (int k = 0; k < columns.length; k++) {
        columns[k][i] = points[i][k];
      }
    }
    return columns;
  }
}
