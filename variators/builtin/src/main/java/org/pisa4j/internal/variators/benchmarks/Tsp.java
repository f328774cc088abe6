package org.pisa4j.internal.variators.benchmarks;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.random.Rng;

/**
 * A travelling salesman with one symmetric cost table per objective, uniform in 0..1. Sorting the
 * variables gives the closed tour (random keys); equal keys go in the cities' order.
 *
 * <p>A cost is computed from its pair of cities, so no table is stored, and an instance with more
 * cities or objectives contains the smaller ones.
 */
final class Tsp extends Benchmark {
  private static final long SPLITMIX_STEP = 0x9e3779b97f4a7c15L;

  private final long[] tableSeeds;

  Tsp(int objectives, int cities, long instance) {
    super(cube(cities, 0, 1), alike(objectives, cities));
    Rng rng = new Rng(instance, Rng.Stream.INSTANCE);
    tableSeeds = new long[objectives];
    for (int j = 0; j < objectives; j++) {
      tableSeeds[j] = rng.nextLong();
    }
  }

  @Override
  public double[] evaluate(double[] keys) {
    int[] tour = Order.ascending(keys);
    double[] f = new double[tableSeeds.length];
    int from = tour[tour.length - 1];
    for (int to : tour) {
      for (int j = 0; j < f.length; j++) {
        f[j] += cost(j, from, to);
      }
      from = to;
    }
    return f;
  }

  /** A multiple of 2^-32, so that sums are exact, wherever a tour starts and whichever way. */
  double cost(int objective, int a, int b) {
    long high = Math.max(a, b);
    long pair = high * (high - 1) / 2 + Math.min(a, b);
    long bits = new SplitMix64(tableSeeds[objective] + pair * SPLITMIX_STEP).next();
    return (bits >>> 32) * 0x1.0p-32;
  }
}
