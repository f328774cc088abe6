package org.pisa4j.internal.pareto;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Cuts a set down to its best members. */
public final class BestPoints {
  private BestPoints() {}

  /**
   * The ascending indices of at most {@code count} points: the feasible ones front by front, with
   * the last front spread out, and then the others by their violations.
   *
   * @param points those of infeasible members are not read
   */
  public static int[] of(double[][] points, double[] violations, int count) {
    if (points.length <= count) {
      return Order.identity(points.length);
    }
    int[] feasible = IntStream.range(0, points.length).filter(i -> violations[i] == 0).toArray();
    if (feasible.length <= count) {
      return Arrays.stream(Order.ascending(violations)).limit(count).sorted().toArray();
    }
    double[][] candidates = Fronts.pick(points, feasible);
    IntStream.Builder best = IntStream.builder();
    int room = count;
    for (int[] front : Fronts.group(Fronts.ranks(candidates))) {
      int[] taken = spread(Fronts.pick(candidates, front), Math.min(room, front.length));
      for (int i : taken) {
        best.add(feasible[front[i]]);
      }
      room -= taken.length;
      if (room == 0) {
        break;
      }
    }
    return best.build().sorted().toArray();
  }

  private static int[] spread(double[][] front, int count) {
    int[] all = Order.identity(front.length);
    if (count == front.length) {
      return all;
    }
    double[][] scaled = Scaling.of(front).apply(front);
    return Arrays.copyOf(Gaps.fill(scaled, Gaps.minimisers(scaled), all, count), count);
  }
}
