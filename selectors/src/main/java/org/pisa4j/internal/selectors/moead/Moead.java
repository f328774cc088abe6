package org.pisa4j.internal.selectors.moead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Weights;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.BaseSelector;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.breeding.Moves;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * A turn breeds one child for each of a few subproblems. Each child in turn then replaces a few of
 * the members that it beats in their own subproblems, among those that it was bred from.
 */
final class Moead extends BaseSelector {
  private static final Parameter<Integer> NEIGHBOURS =
      Parameter.integer("neighbours", 1, 10_000, "T: subproblems in a neighbourhood").orElse(20);
  private static final Parameter<Double> LOCALITY =
      Parameter.real("locality", 0, 1, "delta: chance to mate and replace within the neighbourhood")
          .orElse(0.9);
  private static final Parameter<Integer> REPLACEMENTS =
      Parameter.integer(
              "replacements", 1, Limits.INDIVIDUALS, "n_r: most members that one child replaces")
          .orElse(2);
  private static final Parameter<Double> RATE =
      Parameter.real("crossover_rate", 0, 1, "CR: chance that a child takes a variable's new value")
          .orElse(1.0);
  private static final Parameter<Double> WEIGHT =
      Parameter.positive("weight", 2, "F: the factor of a difference between two members")
          .orElse(0.5);

  private static final Parameter<Integer> CHILDREN =
      Parameter.integer(
              "children",
              1,
              Limits.INDIVIDUALS,
              "designs bred between updates, and so evaluated at once; 1 is the paper's")
          .unset("a tenth of lambda");

  static final List<Parameter<?>> KEYS =
      List.of(CHILDREN, NEIGHBOURS, LOCALITY, REPLACEMENTS, RATE, WEIGHT);

  /** With a weight of 0, a subproblem would not care for the objective at all. */
  private static final double LEAST_WEIGHT = 1e-4;

  private final int batch;
  private final double locality;
  private final int replacements;
  private final double rate;
  private final double weight;
  private final Moves moves;
  private final double[][] weights;
  private final int[][] neighbourhoods;
  private final int[] everyone;
  private final double[] ideal;
  private final List<Member> holders = new ArrayList<>();

  /** For each child of the last turn, the subproblems that it may enter. */
  private final List<int[]> pools = new ArrayList<>();

  private int[] order = {};
  private int next;

  Moead(Config config, Settings settings) {
    super(new RunContext(config, settings, true));
    batch = settings.find(CHILDREN).orElse((config.lambda() + 9) / 10);
    locality = settings.get(LOCALITY);
    replacements = settings.get(REPLACEMENTS);
    rate = settings.get(RATE);
    weight = settings.get(WEIGHT);
    moves = new Moves(run);
    weights = Weights.directions(Math.max(config.alpha(), run.size()), config.dim());
    neighbourhoods = Weights.neighbourhoods(weights, settings.get(NEIGHBOURS));
    everyone = Order.identity(weights.length);
    ideal = new double[config.dim()];
    Arrays.fill(ideal, Double.MAX_VALUE);
  }

  @Override
  protected Answer answer(List<Member> newcomers) {

    for (int i = 0; i < newcomers.size(); i++) {
      Member child = newcomers.get(i);
      for (int k = 0; child.feasible() && k < ideal.length; k++) {
        ideal[k] = Math.min(ideal[k], child.objectives()[k]);
      }
      if (!pools.isEmpty()) {
        replace(child, pools.get(i % pools.size()));
      }
    }
    for (int subproblem = holders.size(); subproblem < weights.length; subproblem++) {
      // A later leg starts from known designs, which each belong to some part of the front.
      holders.add(
          run.used() > run.config().alpha()
              ? best(newcomers, subproblem)
              : newcomers.get(subproblem % newcomers.size()));
    }
    List<Member> front = Members.front(holders);
    List<Member> result = Members.cutByCrowding(front, run.size());
    if (!run.isExtended() && result.size() < front.size()) {
      // A plain variator would take all that are kept for the result.
      holders.replaceAll(holder -> result.contains(holder) ? holder : nearest(holder, result));
    }
    pools.clear();
    Answer answer = Answer.of(result).keep(holders);
    return run.hasGenes() ? answer.points(children()) : answer.parents(pairs());
  }

  private static Member nearest(Member member, List<Member> others) {
    return Collections.min(
        others,
        Comparator.comparingDouble(
            other -> Neighbours.squaredDistance(member.objectives(), other.objectives())));
  }

  /** The pool is shuffled as far as it is walked. */
  private void replace(Member child, int[] pool) {
    int replaced = 0;
    for (int i = 0; i < pool.length && replaced < replacements; i++) {
      int drawn = i + run.rng().nextInt(pool.length - i);
      int subproblem = pool[drawn];
      pool[drawn] = pool[i];
      pool[i] = subproblem;
      if (beats(child, holders.get(subproblem), subproblem)) {
        holders.set(subproblem, child);
        replaced++;
      }
    }
  }

  private Member best(List<Member> members, int subproblem) {
    return members.stream()
        .reduce((best, next) -> beats(next, best, subproblem) ? next : best)
        .orElseThrow();
  }

  private boolean beats(Member a, Member b, int subproblem) {
    return a.violation() < b.violation()
        || (a.feasible() && tchebycheff(a, subproblem) < tchebycheff(b, subproblem));
  }

  private double tchebycheff(Member member, int subproblem) {
    double most = 0;
    for (int k = 0; k < ideal.length; k++) {
      double share = weights[subproblem][k];
      double term =
          (share > LEAST_WEIGHT ? share : LEAST_WEIGHT)
              * (member.objectives()[k] / 2 - ideal[k] / 2);
      most = term > most ? term : most;
    }
    return most;
  }

  /** Each in turn, in an order that is drawn anew for each round. */
  private int nextSubproblem() {
    if (next == order.length) {
      order = run.rng().permutation(weights.length);
      next = 0;
    }
    return order[next++];
  }

  private int[] pool(int subproblem) {
    return run.rng().chance(locality) ? neighbourhoods[subproblem] : everyone;
  }

  /** By differential evolution and polynomial mutation (Li and Zhang 2009). */
  private List<double[]> children() {

    List<double[]> children = new ArrayList<>();
    for (int i = 0; i < batch; i++) {
      int subproblem = nextSubproblem();
      int[] pool = pool(subproblem);
      pools.add(pool);
      int[] mates = run.rng().others(2, pool.length, -1);
      double[] own = holders.get(subproblem).genes();
      double[] from = holders.get(pool[mates[0]]).genes();
      double[] to = holders.get(pool[mates[1]]).genes();
      children.add(moves.mutate(moves.crossed(own, own, from, to, weight, rate)));
    }
    return children;
  }

  /** Neighbours for the variator's own operators (Zhang and Li 2007). */
  private List<Member> pairs() {

    List<Member> parents = new ArrayList<>();
    while (parents.size() < run.config().mu()) {
      int[] pool = pool(nextSubproblem());
      for (int mate :
          run.rng().others(Math.min(2, run.config().mu() - parents.size()), pool.length, -1)) {
        parents.add(holders.get(pool[mate]));
        pools.add(pool);
      }
    }
    return parents;
  }
}
