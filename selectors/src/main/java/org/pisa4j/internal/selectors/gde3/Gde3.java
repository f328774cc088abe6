package org.pisa4j.internal.selectors.gde3;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.BaseSelector;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.Survival;
import org.pisa4j.internal.selectors.breeding.Moves;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Dominance;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * Each member meets one trial design. The better of the two stays, or both if neither is, and the
 * population is then pruned to its size.
 */
final class Gde3 extends BaseSelector {
  private static final Parameter<Double> RATE =
      Parameter.real(
              "crossover_rate", 0, 1, "CR: chance that a trial design takes a variable's new value")
          .orElse(0.1);
  private static final Parameter<Double> WEIGHT =
      Parameter.positive("weight", 2, "F: the factor of a difference between two members")
          .orElse(0.5);

  static final List<Parameter<?>> KEYS = List.of(RATE, WEIGHT);

  private final double rate;
  private final double weight;
  private final Moves moves;
  private List<Member> population = List.of();

  /** The member that each design of the last turn was made for. */
  private List<Member> targets = List.of();

  Gde3(Config config, Settings settings) {
    super(new RunContext(config, settings, true));
    rate = settings.get(RATE);
    weight = settings.get(WEIGHT);
    moves = new Moves(run);
  }

  @Override
  protected Answer answer(List<Member> newcomers) {
    if (population.isEmpty() && !run.hasGenes()) {
      Notices.warn(
          "gde3: the variator sends no decision vectors, so its own operators stand in for differential evolution");
    }
    List<Member> candidates = winners(newcomers);
    int count = Math.max(run.config().alpha(), run.size());
    population = Pruning.best(candidates, count);
    List<Member> result = Members.front(population);
    if (result.size() > run.size()) {
      result = Pruning.best(result, run.size());
      population =
          run.isExtended()
              ? population
              : Survival.aroundArchive(result, candidates, count).members();
    }
    int[] order = run.rng().permutation(population.size());
    int wanted = run.hasGenes() ? run.config().lambda() : run.config().mu();
    targets =
        Members.pick(
            population, IntStream.range(0, wanted).map(i -> order[i % order.length]).toArray());
    Answer answer = Answer.of(result).keep(population);
    return run.hasGenes()
        ? answer.points(
            IntStream.range(0, wanted).mapToObj(i -> trial(order[i % order.length])).toList())
        : answer.parents(targets);
  }

  private List<Member> winners(List<Member> trials) {
    Set<Member> losers = new HashSet<>();
    for (int i = 0; i < trials.size() && !targets.isEmpty(); i++) {
      Member target = targets.get(i % targets.size());
      Dominance outcome = trials.get(i).against(target);
      if (outcome != Dominance.INCOMPARABLE) {
        losers.add(outcome == Dominance.DOMINATED ? trials.get(i) : target);
      }
    }
    List<Member> winners = Members.concat(population, trials);
    winners.removeIf(losers::contains);
    return winners;
  }

  /**
   * DE/rand/1/bin. Fewer members than that needs, as after many failures, would never move without
   * mutation.
   */
  private double[] trial(int target) {
    int[] mates = run.rng().others(3, population.size(), target);
    double[] trial =
        moves.crossed(
            population.get(target).genes(),
            population.get(mates[0]).genes(),
            population.get(mates[1]).genes(),
            population.get(mates[2]).genes(),
            weight,
            rate);
    return population.size() > mates.length ? trial : moves.mutate(trial);
  }
}
