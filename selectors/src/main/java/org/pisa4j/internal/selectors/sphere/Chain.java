package org.pisa4j.internal.selectors.sphere;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;

/**
 * One round of surface-filling crossover: a path through the archive's loneliest members, whose
 * neighbouring links are blended. The archive, its scaling and ρ stay frozen for the round.
 */
final class Chain {
  /** The blends that join the population and the archive, and the counts of all. */
  record Verdict(List<Member> accepted, Counters counters) {}

  private final List<Member> archive;
  private final List<Member> links;
  private final Scaling scaling;
  private final double radius;

  Chain(List<Member> archive, List<Member> links, double radius) {
    this.archive = archive;
    this.links = links;
    this.radius = radius;
    scaling = Scaling.of(Members.objectives(archive));
  }

  /**
   * The path through a share of an archive of two or more.
   *
   * @param reach members closer than this, once scaled, are neighbours
   */
  static List<Member> links(List<Member> archive, double share, double reach, Rng rng) {
    double[][] raw = Members.objectives(archive);
    double[][] points = Scaling.of(raw).apply(raw);
    Neighbours neighbours = new Neighbours(points);
    int[] shuffled = rng.permutation(points.length);
    double[] crowds = new double[points.length];
    for (int i = 0; i < crowds.length; i++) {
      crowds[i] = neighbours.countWithin(points[shuffled[i]], reach);
    }
    int[] loneliest = Order.ascending(crowds);
    int[] path = new int[Math.max(2, (int) Math.floor(share * points.length + 0.5))];
    for (int i = 0; i < path.length; i++) {
      path[i] = shuffled[loneliest[i]];
    }
    swap(path, 0, rng.nextInt(path.length));
    for (int i = 1; i < path.length; i++) {
      int nearest = i;
      double least = Double.POSITIVE_INFINITY;
      for (int j = i; j < path.length; j++) {
        double square = Neighbours.squaredDistance(points[path[i - 1]], points[path[j]]);
        if (square < least) {
          least = square;
          nearest = j;
        }
      }
      swap(path, i, nearest);
    }
    return Members.pick(archive, path);
  }

  private static void swap(int[] path, int i, int j) {
    int held = path[i];
    path[i] = path[j];
    path[j] = held;
  }

  /** One point on the segment between each link and the next. */
  List<double[]> blends(FillingControl control, Rng rng) {
    List<double[]> blends = new ArrayList<>(links.size());
    for (int i = 1; i < links.size(); i++) {
      double b = control.draw(rng);
      double[] first = links.get(i - 1).genes();
      double[] second = links.get(i).genes();
      double[] blend = new double[first.length];
      for (int v = 0; v < blend.length; v++) {
        double low = Math.min(first[v], second[v]);
        double high = Math.max(first[v], second[v]);
        // Rounding must not move a variable on which the parents agree.
        blend[v] = Math.max(low, Math.min(high, (1 - b) * first[v] + b * second[v]));
      }
      blends.add(blend);
    }
    return blends;
  }

  /** Algorithm 4 of the paper, on the evaluated blends or as many of them as the budget allowed. */
  Verdict judge(List<Member> children) {
    List<Member> accepted = new ArrayList<>();
    int[] k = new int[7];
    for (int i = 0; i < children.size(); i++) {
      Member child = children.get(i);
      Member first = links.get(i);
      Member second = links.get(i + 1);
      boolean nearFirst = isNear(child, first);
      boolean nearSecond = isNear(child, second);
      k[5] += nearFirst ? 1 : 0;
      k[6] += nearSecond ? 1 : 0;
      if (child.dominates(first) || child.dominates(second)) {
        k[1]++;
        accepted.add(child);
      } else if (first.dominates(child) || second.dominates(child)) {
        k[2]++;
      } else if (!nearFirst && !nearSecond) {
        if (Members.anyDominates(archive, child)) {
          k[4]++;
        } else {
          k[3]++;
          accepted.add(child);
        }
      }
    }
    return new Verdict(accepted, new Counters(k[1], k[2], k[3], k[4], k[5], k[6]));
  }

  private boolean isNear(Member child, Member parent) {
    return child.feasible()
        && scaling.squaredDistance(child.objectives(), parent.objectives()) < radius * radius;
  }
}
