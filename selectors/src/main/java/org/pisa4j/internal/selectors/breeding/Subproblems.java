package org.pisa4j.internal.selectors.breeding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.pareto.Weights;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.RunContext;

/**
 * A second population, with one holder for each Tchebycheff weight (Zhang and Li 2007). A newcomer
 * competes only for the weight that suits it best (Wang et al. 2016), so a part of the front that
 * lags is not given up. Holders may be dominated or infeasible, and breed among neighbours.
 */
final class Subproblems implements Operator {
  private static final int FEWEST = 5;
  private static final int MOST = 50;
  private static final double MARGIN = 0.002;
  private static final int NEIGHBOURS = 10;
  private static final double LOCALITY = 0.9;
  private static final double WEIGHT = 0.5;

  /** Constraints matter where more than this share of the recent designs breaks one. */
  private static final double FEW_INFEASIBLE = 0.02;

  private static final double RESERVED_AT_FIRST = 0.3;
  private static final double RESERVED_FOR_CONSTRAINTS = 0.5;

  private final RunContext run;
  private final Moves moves;

  /** One array for each objective, so that the JIT vectorises a pass over all subproblems. */
  private final double[][] weights;

  private final double[] scores;
  private final int[][] neighbourhoods;
  private final Penalty penalty = new Penalty();
  private final List<Member> holders = new ArrayList<>();
  private double infeasible;

  Subproblems(RunContext run, Moves moves) {
    this.run = run;
    this.moves = moves;
    int count = Math.max(FEWEST, Math.min(MOST, run.size() / 2));
    int dim = run.config().dim();
    weights = Fronts.columns(Weights.spread(count, dim, Math.min(MARGIN, 0.5 / dim)));
    scores = new double[count];
    neighbourhoods = Weights.neighbourhoods(Weights.directions(count, dim), NEIGHBOURS);
  }

  /** Whether a design with values is known. */
  @Override
  public boolean canBreed() {
    return !holders.isEmpty();
  }

  /** Its gains come late. */
  @Override
  public double reserved() {
    return infeasible > FEW_INFEASIBLE
        ? RESERVED_FOR_CONSTRAINTS
        : penalty.isPushing() ? RESERVED_AT_FIRST : 0;
  }

  @Override
  public void see(List<Member> newcomers) {
    List<Member> told = new ArrayList<>(newcomers);
    told.removeIf(one -> one.outputs().length == 0);
    if (told.isEmpty()) {
      return;
    }
    infeasible += 0.2 * (1 - Members.feasible(told).size() / (double) told.size() - infeasible);
    while (holders.size() < scores.length) {
      holders.add(told.get(holders.size() % told.size()));
    }
    penalty.update(holders, run.legProgress());
    Scaling scaling = scaling(told);
    double[] point = new double[run.config().dim()];
    for (Member newcomer : told) {
      int slot =
          bestSlot(place(newcomer, scaling, point), (int) (newcomer.birth() % scores.length));
      double score = score(point, slot) + penalty.of(newcomer);
      Member holder = holders.get(slot);
      if (score <= score(place(holder, scaling, point), slot) + penalty.of(holder)) {
        holders.set(slot, newcomer);
      }
    }
  }

  /** From the best values of holders and newcomers to the worst of the holders. */
  private Scaling scaling(List<Member> newcomers) {
    double[] lower = Arrays.copyOf(holders.get(0).outputs(), run.config().dim());
    double[] upper = lower.clone();
    for (int k = 0; k < lower.length; k++) {
      for (Member holder : holders) {
        lower[k] = Math.min(lower[k], holder.outputs()[k]);
        upper[k] = Math.max(upper[k], holder.outputs()[k]);
      }
      for (Member newcomer : newcomers) {
        lower[k] = Math.min(lower[k], newcomer.outputs()[k]);
      }
    }
    return new Scaling(lower, upper);
  }

  private static double[] place(Member member, Scaling scaling, double[] point) {
    for (int k = 0; k < point.length; k++) {
      point[k] = scaling.apply(k, member.outputs()[k]);
    }
    return point;
  }

  /** With one objective all suit alike, and the fallback spreads the newcomers over them. */
  private int bestSlot(double[] point, int fallback) {
    Arrays.fill(scores, 0);
    for (int k = 0; k < point.length; k++) {
      double[] column = weights[k];
      double value = point[k];
      for (int slot = 0; slot < scores.length; slot++) {
        scores[slot] = Math.max(scores[slot], value * column[slot]);
      }
    }
    return point.length == 1 ? fallback : Order.least(scores);
  }

  private double score(double[] point, int slot) {

    double most = 0;
    for (int k = 0; k < point.length; k++) {
      double term = point[k] * weights[k][slot];
      most = term > most ? term : most;
    }
    return most;
  }

  @Override
  public double[] child(Mates unused) {
    Rng rng = run.rng();
    int slot = rng.nextInt(scores.length);
    int[] pool = rng.chance(LOCALITY) ? neighbourhoods[slot] : rng.others(2, scores.length, slot);
    int[] pair = rng.others(2, pool.length, -1);
    return moves.differential(
        holders.get(slot).genes(),
        holders.get(pool[pair[0]]).genes(),
        holders.get(pool[pair[1]]).genes(),
        WEIGHT);
  }
}
