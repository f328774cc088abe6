package org.pisa4j.internal.variators.variation;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.WeakHashMap;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.variators.space.DesignRules;
import org.pisa4j.internal.variators.space.Sampling;
import org.pisa4j.internal.variators.space.SearchSpace;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/**
 * Keeps a leg from spending its budget on designs that it has had. Steps, lists, bounds and repairs
 * lead many proposals to the same design, or to one that only rounding tells from it. Not
 * thread-safe.
 */
public final class ProposedDesigns {
  private static final int TRIES = 60;

  /** Hardly any neighbour meets an equality by itself, and a repair may take many steps. */
  private static final int TRIES_FOR_A_REPAIR = 10;

  /**
   * After a repair, real genes that are nearer than this make the same design: as a share of their
   * ranges, or as it stands for a range above 1, whose best part may be very narrow.
   */
  private static final double NEAREST = 2e-6;

  /** Odd and large, so that no two cells of the grid are likely to share a key. */
  private static final long ROW = 0x9E3779B97F4A7C15L;

  private final SearchSpace space;
  private final DesignRules rules;
  private final boolean watches;

  /**
   * Two weighted means of the real genes place a design in a grid; none where only equal designs
   * are one.
   */
  private final double[][] weights;

  private final Set<Long> seen = new HashSet<>();
  private final Set<double[]> repeats = Collections.newSetFromMap(new WeakHashMap<>());

  /**
   * A published algorithm gets its designs as they were bred, unless repairs or lists repeat them.
   */
  public ProposedDesigns(Problem problem, SearchSpace space, DesignRules rules, boolean published) {
    this.space = space;
    this.rules = rules;
    watches = problem.slow() && (!published || space.hasLists() || !rules.isEmpty());
    weights = new double[(published ? rules.hasEquality() : !rules.isEmpty()) ? 2 : 0][];
    Rng rng = new Rng(0, Rng.Stream.VARIATOR);
    Arrays.setAll(
        weights,
        axis ->
            space.genes().stream()
                .mapToDouble(gene -> gene.integer() ? 0 : rng.nextDouble() / space.genes().size())
                .toArray());
  }

  /** Returns whether the design is new. */
  public boolean add(double[] design) {
    if (!watches || weights.length == 0) {
      return !watches || seen.add(Digest.of(design).high());
    }
    double[] genes = space.genes(design);
    double[] whole = new double[genes.length];
    double[] cell = new double[2];
    for (int v = 0; v < genes.length; v++) {
      Variable gene = space.genes().get(v);
      double range = gene.upper() - gene.lower();
      whole[v] = gene.integer() ? genes[v] + 0.0 : 0;
      for (int axis = 0; axis < 2 && range > 0; axis++) {
        cell[axis] += weights[axis][v] * (genes[v] - gene.lower()) / Math.min(range, 1) / NEAREST;
      }
    }
    // A near design is in this cell or in one of the eight around it.
    long key = Digest.of(whole).high() + ((long) cell[0]) * ROW + (long) cell[1];
    boolean near = false;
    for (long across = -1; across <= 1; across++) {
      for (long along = -1; along <= 1; along++) {
        near |= seen.contains(key + across * ROW + along);
      }
    }
    seen.add(key);
    return !near;
  }

  /** The design of some genes, or if that is not new another that is, should one be found. */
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
    // In a corner of the equalities, every neighbour is repaired back into it.
    for (int tries = 0; rules.hasEquality() && tries < TRIES_FOR_A_REPAIR; tries++) {
      double[] other = space.design(rules.repair(Sampling.uniform(space.genes(), rng), rng));
      if (add(other)) {
        return other;
      }
    }
    repeats.add(design);
    return design;
  }

  /** Whether {@link #fresh} returned this very array for want of a new design. */
  public boolean isRepeat(double[] design) {
    return repeats.contains(design);
  }
}
