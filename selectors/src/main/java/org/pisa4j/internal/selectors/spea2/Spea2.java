package org.pisa4j.internal.selectors.spea2;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.PopulationSelector;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Dominance;
import org.pisa4j.protocol.Settings;

/**
 * SPEA2's environmental selection, on raw objective values. Its fitness is a whole raw fitness plus
 * a density below 1, which orders members as the pair (raw fitness, distance) does.
 */
final class Spea2 extends PopulationSelector {
  private final int neighbour;

  Spea2(Config config, Settings settings) {
    super(config, settings);
    neighbour = settings.get(Spea2Provider.NEIGHBOUR);
  }

  @Override
  protected Ranking survivors(List<Member> candidates, int count) {
    double[][] points = Members.objectives(candidates);
    int[] front = Fronts.nonDominated(points);
    if (front.length < count) {
      return filled(candidates, points, Math.min(count, points.length));
    }
    int[] kept = Truncation.keep(Fronts.pick(points, front), count);
    for (int i = 0; i < count; i++) {
      kept[i] = front[kept[i]];
    }
    return new Ranking(Members.pick(candidates, kept), new int[count], sparsity(points, kept));
  }

  @Override
  protected List<Member> front(Ranking survivors) {
    return survivors.distinctFirstRank();
  }

  private Ranking filled(List<Member> candidates, double[][] points, int count) {
    double[] raw = rawFitness(points);
    double[] sparsity = sparsity(points, Order.identity(points.length));
    double[][] fitness = new double[points.length][];
    for (int i = 0; i < fitness.length; i++) {
      fitness[i] = new double[] {raw[i], -sparsity[i]};
    }
    int[] kept = Arrays.copyOf(Order.lexicographic(fitness), count);
    int[] ranks = new int[count];
    double[] merits = new double[count];
    for (int i = 0; i < count; i++) {
      ranks[i] = i == 0 ? 0 : ranks[i - 1] + (raw[kept[i]] > raw[kept[i - 1]] ? 1 : 0);
      merits[i] = sparsity[kept[i]];
    }
    return new Ranking(Members.pick(candidates, kept), ranks, merits);
  }

  /** For each point, how many points its dominators dominate in all. */
  static double[] rawFitness(double[][] points) {
    int[] order = Order.lexicographic(points);
    double[][] sorted = Fronts.pick(points, order);
    double[] raw = new double[points.length];
    int[] beaten = new int[points.length];
    for (int i = 0; i < sorted.length; i++) {
      int strength = 0;
      for (int j = i + 1; j < sorted.length; j++) {
        if (Dominance.covers(sorted[i], sorted[j]) && !Dominance.covers(sorted[j], sorted[i])) {
          beaten[strength++] = order[j];
        }
      }
      for (int j = 0; j < strength; j++) {
        raw[beaten[j]] += strength;
      }
    }
    return raw;
  }

  /** The squared distance from each chosen point to its k-th nearest among all points. */
  private double[] sparsity(double[][] points, int[] chosen) {
    double[] squares = new double[chosen.length];
    int k = Math.min(neighbour, points.length - 1);
    Neighbours neighbours = new Neighbours(points);
    for (int i = 0; k > 0 && i < chosen.length; i++) {
      double[] point = points[chosen[i]];
      int other = neighbours.nearest(point, chosen[i], k)[k - 1];
      squares[i] = Neighbours.squaredDistance(point, points[other]);
    }
    return squares;
  }
}
