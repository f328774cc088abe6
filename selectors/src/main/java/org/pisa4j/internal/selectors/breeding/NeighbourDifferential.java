package org.pisa4j.internal.selectors.breeding;

import org.pisa4j.internal.random.Rng;

/**
 * Differential evolution on all variables between neighbours on the front (after Li and Zhang
 * 2009). It follows an optimal set that is a curve through all the variables.
 */
record NeighbourDifferential(Moves moves, Rng rng) implements Operator {
  private static final double LOCALITY = 0.8;
  private static final double LEAST_WEIGHT = 0.2;
  private static final double MOST_WEIGHT = 0.9;

  @Override
  public double[] child(Mates mates) {
    int parent = mates.parent();
    int[] pool =
        rng.chance(LOCALITY) ? mates.neighbours(parent) : new int[] {mates.any(), mates.any()};
    int[] pair = rng.others(2, pool.length, -1);
    double weight = LEAST_WEIGHT + (MOST_WEIGHT - LEAST_WEIGHT) * rng.nextDouble();
    return moves.differential(
        mates.genes(parent), mates.genes(pool[pair[0]]), mates.genes(pool[pair[1]]), weight);
  }
}
