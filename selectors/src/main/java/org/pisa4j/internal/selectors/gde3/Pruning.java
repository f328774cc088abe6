package org.pisa4j.internal.selectors.gde3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.Survival;

/** As NSGA-II's survival, but members leave one by one, and their neighbours' crowding follows. */
final class Pruning {
  private final double[][] points;

  /** For each objective and point, the next living point below and above; -1 at the ends. */
  private final int[][] below;

  private final int[][] above;
  private final double[] distances;

  private Pruning(double[][] front) {
    points = Scaling.of(front).apply(front);
    below = new int[front[0].length][front.length];
    above = new int[front[0].length][front.length];
    for (int k = 0; k < below.length; k++) {
      int[] order = Order.byObjective(front, k);
      for (int i = 0; i < order.length; i++) {
        below[k][order[i]] = i > 0 ? order[i - 1] : -1;
        above[k][order[i]] = i + 1 < order.length ? order[i + 1] : -1;
      }
    }
    distances = new double[front.length];
    Arrays.setAll(distances, this::crowding);
  }

  static List<Member> best(List<Member> candidates, int count) {
    List<Member> feasible = Members.feasible(candidates);
    List<Member> best = new ArrayList<>(count);
    for (int[] indices : Fronts.group(Fronts.ranks(Members.objectives(feasible)))) {
      List<Member> front = Members.pick(feasible, indices);
      int room = count - best.size();
      if (room > 0) {
        best.addAll(
            front.size() <= room
                ? front
                : Members.pick(front, new Pruning(Members.objectives(front)).keep(room)));
      }
    }
    return Survival.withInfeasible(Ranking.equal(best), candidates, count).members();
  }

  private int[] keep(int count) {
    int[] living = Order.identity(points.length);
    for (int size = living.length; size > count; size--) {
      int least = 0;
      for (int i = 1; i < size; i++) {
        least = distances[living[i]] < distances[living[least]] ? i : least;
      }
      unlink(living[least]);
      living[least] = living[size - 1];
    }
    return Arrays.copyOf(living, count);
  }

  private void unlink(int point) {
    for (int k = 0; k < below.length; k++) {
      int lower = below[k][point];
      int upper = above[k][point];
      if (lower >= 0) {
        above[k][lower] = upper;
        distances[lower] = crowding(lower);
      }
      if (upper >= 0) {
        below[k][upper] = lower;
        distances[upper] = crowding(upper);
      }
    }
  }

  private double crowding(int point) {
    double sum = 0;
    for (int k = 0; k < below.length; k++) {
      if (below[k][point] < 0 || above[k][point] < 0) {
        return Double.POSITIVE_INFINITY;
      }
      sum += points[above[k][point]][k] - points[below[k][point]][k];
    }
    return sum;
  }
}
