package org.pisa4j.internal.variators.variation;

import java.util.HashSet;
import java.util.Set;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.variators.space.DesignRules;
import org.pisa4j.internal.variators.space.SearchSpace;
import org.pisa4j.problem.Problem;

/**
 * Keeps a leg from spending its budget on designs that it has had. Steps, lists and repairs lead
 * many proposals to the same design. Not thread-safe.
 */
public final class ProposedDesigns {
  private static final int TRIES = 60;

  /** Hardly any neighbour meets an equality by itself, and a repair may take many steps. */
  private static final int TRIES_FOR_A_REPAIR = 10;

  private final SearchSpace space;
  private final DesignRules rules;
  private final boolean watches;
  private final Set<Long> seen = new HashSet<>();

  /** Other problems get their designs as they were bred, which keeps published bytes. */
  public ProposedDesigns(Problem problem, SearchSpace space, DesignRules rules) {
    this.space = space;
    this.rules = rules;
    watches = problem.slow() && (space.hasLists() || !rules.isEmpty());
  }

  /** Returns whether the design is new. */
  public boolean add(double[] design) {
    return !watches || seen.add(Digest.of(design).high());
  }

  /** The design of some genes, or if that is not new a neighbour that is, should one be found. */
  public double[] fresh(double[] genes, Rng rng) {
    double[] design = space.design(genes);
    if (add(design)) {
      return design;
    }
    for (int tries = 1; tries <= TRIES; tries++) {
      double reach = (double) tries / TRIES;
      double[] next = genes.clone();
      do {
        int v = rng.nextInt(next.length);
        next[v] = space.moved(v, next[v], reach * reach * rng.nextDouble(), rng);
      } while (rng.chance(0.75 * reach));
      boolean repairs = rules.hasEquality() && tries % TRIES_FOR_A_REPAIR == 0;
      double[] neighbour = space.design(repairs ? rules.repair(next, rng) : next);
      if (rules.violation(neighbour) == 0 && add(neighbour)) {
        return neighbour;
      }
    }
    return design;
  }
}
