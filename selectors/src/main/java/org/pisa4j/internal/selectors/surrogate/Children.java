package org.pisa4j.internal.selectors.surrogate;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.random.Rng;

/** Breeds positions, with steps of all lengths, since most children are only shown to a model. */
record Children(DesignSpace space, Rng rng) {
  private static final double SHORTEST_STEP = 0.01;
  private static final double LONGEST_STEP = 0.5;
  private static final double DIFFERENTIAL = 0.5;

  List<double[]> of(List<double[]> parents, int count) {
    List<double[]> children = new ArrayList<>(count);
    while (children.size() < count) {
      children.add(space.allowed(mutated(crossed(parents))));
    }
    return children;
  }

  /** By DE/rand/1 (Storn and Price 1997), or by uniform crossover. */
  private double[] crossed(List<double[]> parents) {
    double[] child = parents.get(rng.nextInt(parents.size())).clone();
    double[] second = parents.get(rng.nextInt(parents.size()));
    double[] third = parents.get(rng.nextInt(parents.size()));
    boolean differential = rng.chance(DIFFERENTIAL);
    double weight = rng.nextDouble();
    for (int v = 0; v < child.length; v++) {
      if (differential && !space.isUnordered(v)) {
        child[v] += weight * (second[v] - third[v]);
      } else if (rng.chance(0.5)) {
        child[v] = second[v];
      }
    }
    return child;
  }

  private double[] mutated(double[] child) {
    double length = SHORTEST_STEP * StrictMath.pow(LONGEST_STEP / SHORTEST_STEP, rng.nextDouble());
    for (int v = 0; v < child.length; v++) {
      if (rng.chance(1.0 / child.length)) {
        child[v] =
            space.isUnordered(v)
                ? space.random(v, rng)
                : child[v] + Math.max(length, space.step(v)) * rng.nextGaussian();
      }
    }
    return child;
  }
}
