package org.pisa4j.internal.selectors.rpsga;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;

/**
 * RPSGA's fitness: a member's rank is the first of ever milder reductions of the set that keeps it,
 * and linear ranking is shared within a niche.
 *
 * @param levels R, the number of ranks
 * @param sharing the radius of a niche, in scaled objectives
 */
record Reduction(int levels, double sharing) {
  /** Each member's fitness, higher being better; 0 for a failed one. */
  double[] fitness(List<Member> members) {
    double[][] points = scaled(members);
    int[] ranks = ranks(members);
    double[] niches = niches(points);
    double crowded = 1;
    for (double niche : niches) {
      crowded = Math.max(crowded, niche);
    }
    double[] fitness = new double[members.size()];
    int feasible = 0;
    for (int i = 0; i < fitness.length; i++) {
      // An infeasible member has no place in objective space, and must gain nothing by that.
      double niche = members.get(i).feasible() ? niches[feasible++] : crowded;
      fitness[i] = members.get(i).failed() ? 0 : 2.0 * (levels + 1 - ranks[i]) / levels / niche;
    }
    return fitness;
  }

  /** Each member's rank, from 1 to R. The infeasible follow all fronts, one by one. */
  int[] ranks(List<Member> members) {
    int n = members.size();

    // The sort is stable, so this starts with the feasible members in their own order.
    int[] places = Order.ascending(Members.violations(members));
    double[][] points = scaled(members);
    int[] ranks = new int[n];
    Arrays.fill(ranks, levels);
    int before = 0;
    for (int[] front : Fronts.group(Fronts.ranks(Members.objectives(Members.feasible(members))))) {
      int whole = firstLevelKeeping(before + front.length, n);
      int level = firstLevelKeeping(before + 1, n);
      for (int i : front) {
        ranks[places[i]] = whole;
      }
      if (level < whole) {
        Dendrogram clusters = new Dendrogram(Fronts.pick(points, front));
        for (; level < whole; level++) {
          for (int i : clusters.representatives(keptAt(level, n) - before)) {
            ranks[places[front[i]]] = Math.min(level, ranks[places[front[i]]]);
          }
        }
      }
      before += front.length;
    }
    for (int i = before; i < n; i++) {
      ranks[places[i]] = firstLevelKeeping(i + 1, n);
    }
    return ranks;
  }

  /** The {@code count} cluster representatives of a front, or all of a smaller one. */
  static List<Member> cut(List<Member> front, int count) {
    return front.size() <= count
        ? front
        : Members.pick(front, new Dendrogram(scaled(front)).representatives(count));
  }

  private int keptAt(int level, int size) {
    return (int) (((long) level * size + levels - 1) / levels);
  }

  private int firstLevelKeeping(int count, int size) {
    return (int) ((long) (count - 1) * levels / size) + 1;
  }

  private double[] niches(double[][] points) {
    double[] niches = new double[points.length];
    Arrays.fill(niches, 1);
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < i; j++) {
        double square = Neighbours.squaredDistance(points[i], points[j]);
        if (square < sharing * sharing) {
          double share = 1 - Math.sqrt(square) / sharing;
          niches[i] += share;
          niches[j] += share;
        }
      }
    }
    return niches;
  }

  private static double[][] scaled(List<Member> members) {
    double[][] points = Members.objectives(Members.feasible(members));
    return points.length == 0 ? points : Scaling.of(points).apply(points);
  }
}
