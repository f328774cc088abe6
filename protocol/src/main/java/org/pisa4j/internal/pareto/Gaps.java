package org.pisa4j.internal.pareto;

import java.util.Arrays;

/** Spreads a choice of points by always adding the one in the widest gap. */
public final class Gaps {
  private Gaps() {}

  /**
   * The chosen indices, followed by spare ones until there are {@code count} or no more. Each is
   * the first spare point that lies farthest from all before it. Costs O(count · spare).
   *
   * @param spare may hold chosen indices, which are passed over
   */
  public static int[] fill(double[][] points, int[] chosen, int[] spare, int count) {
    if (chosen.length >= count) {
      return chosen;
    }
    boolean[] taken = new boolean[points.length];
    for (int index : chosen) {
      taken[index] = true;
    }
    int[] open = new int[spare.length];
    double[] gaps = new double[spare.length];
    int left = 0;
    for (int index : spare) {
      if (!taken[index]) {
        double gap = Double.POSITIVE_INFINITY;
        for (int other : chosen) {
          double square = Neighbours.squaredDistance(points[index], points[other]);
          gap = square < gap ? square : gap;
        }
        gaps[left] = gap;
        open[left++] = index;
      }
    }
    int[] filled = Arrays.copyOf(chosen, Math.min(count, chosen.length + left));
    for (int next = chosen.length; next < filled.length; next++) {
      int widest = 0;
      for (int i = 1; i < left; i++) {
        widest = gaps[i] > gaps[widest] ? i : widest;
      }
      filled[next] = open[widest];
      gaps[widest] = -1;
      for (int i = 0; i < left; i++) {
        double square = Neighbours.squaredDistance(points[open[i]], points[filled[next]]);
        gaps[i] = square < gaps[i] ? square : gaps[i];
      }
    }
    return filled;
  }

  /** The first minimiser of each objective in turn, each once. */
  public static int[] minimisers(double[][] points) {
    int[] found = new int[points[0].length];
    boolean[] taken = new boolean[points.length];
    int count = 0;
    for (int k = 0; k < found.length; k++) {
      int best = 0;
      for (int i = 1; i < points.length; i++) {
        best = points[i][k] < points[best][k] ? i : best;
      }
      if (!taken[best]) {
        taken[best] = true;
        found[count++] = best;
      }
    }
    return Arrays.copyOf(found, count);
  }
}
