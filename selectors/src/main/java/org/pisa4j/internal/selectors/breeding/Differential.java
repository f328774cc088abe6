package org.pisa4j.internal.selectors.breeding;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.RunContext;

/**
 * DE/rand/1/bin (Storn and Price 1997) on a few variables, and then a polynomial step. Values are
 * clamped, so a child can land on a bound, which SBX and bounded mutation only ever approach.
 */
final class Differential {
  private static final double CROSSOVER_RATE = 0.15;
  private static final double WEIGHT = 0.5;
  private static final double MUTATION_INDEX = 20;

  private Differential() {}

  static List<double[]> children(RunContext run, List<Member> parents) {
    Rng rng = run.rng();
    List<double[]> children = new ArrayList<>(run.config().lambda());
    for (int i = 0; i < run.config().lambda(); i++) {
      double[] child = parents.get(i % parents.size()).genes().clone();
      double[] base = parents.get(rng.nextInt(parents.size())).genes();
      double[] from = parents.get(rng.nextInt(parents.size())).genes();
      double[] to = parents.get(rng.nextInt(parents.size())).genes();
      int certain = rng.nextInt(child.length);
      for (int v = 0; v < child.length; v++) {
        if (v == certain || rng.chance(CROSSOVER_RATE)) {
          child[v] = run.clamp(v, base[v] + WEIGHT * (to[v] - from[v]));
        }
        if (rng.chance(1.0 / child.length)) {
          double step =
              (1 - StrictMath.pow(rng.nextDouble(), 1 / (MUTATION_INDEX + 1)))
                  * (run.upper(v) - run.lower(v));
          child[v] = run.clamp(v, child[v] + (rng.chance(0.5) ? step : -step));
        }
      }
      children.add(child);
    }
    return children;
  }
}
