package org.pisa4j.internal.selectors.breeding;

/**
 * DE/rand/1/bin (Storn and Price 1997) on a few variables, and then a polynomial step. It suits
 * variables that act apart.
 */
record Differential(Moves moves) implements Operator {
  private static final double CROSSOVER_RATE = 0.15;
  private static final double WEIGHT = 0.5;

  @Override
  public double[] child(Mates mates) {
    double[] target = mates.genes(mates.parent());
    double[] base = mates.genes(mates.parent());
    double[] from = mates.genes(mates.parent());
    double[] to = mates.genes(mates.parent());
    return moves.mutate(moves.crossed(target, base, from, to, WEIGHT, CROSSOVER_RATE));
  }
}
