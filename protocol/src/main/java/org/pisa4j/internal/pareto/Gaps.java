package org.pisa4j.internal.pareto;

import java.util.Arrays;
import java.util.BitSet;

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
    BitSet taken = new BitSet(points.length);
    Arrays.stream(chosen).forEach(taken::set);
    int[] open = Arrays.stream(spare).filter(index -> !taken.get(index)).toArray();
    if (chosen.length >= count || open.length == 0) {
      return chosen;
    }
    double[][] columns = Fronts.columns(Fronts.pick(points, open));
    double[] squares = new double[open.length];
    double[] gaps = new double[open.length];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    int[] filled = Arrays.copyOf(chosen, Math.min(count, chosen.length + open.length));
    for (int next = 0; next < filled.length; next++) {
      if (next >= chosen.length) {
        int widest = Order.greatest(gaps);
        filled[next] = open[widest];
        gaps[widest] = -1;
      }
      Neighbours.measure(points[filled[next]], columns, open.length, squares);
      for (int i = 0; i < gaps.length; i++) {
        gaps[i] = Math.min(gaps[i], squares[i]);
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
