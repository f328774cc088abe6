package org.pisa4j.internal.selectors.breeding;

import org.pisa4j.internal.random.Rng;

/**
 * Uniform mutation (Michalewicz 1992): one variable gets any other value. It leaves a local optimum
 * or a plateau that is wider than a polynomial step.
 */
record Redraw(Moves moves, Rng rng) implements Operator {
  @Override
  public double[] child(Mates mates) {
    double[] child = mates.genes(mates.parent()).clone();
    int v = rng.nextInt(child.length);
    child[v] = moves.other(v, child[v]);
    return child;
  }
}
