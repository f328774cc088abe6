package org.pisa4j.internal.selectors.rpsga;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.BaseSelector;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.Survival;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * A generational algorithm with roulette-wheel mating. The fittest of each generation collect in an
 * external population, whose own fittest return whenever it is full.
 */
final class Rpsga extends BaseSelector {
  /** Clustering holds all pairwise distances: 400 MB for the 10,000 that two populations reach. */
  private static final int MOST_MEMBERS = 2500;

  private static final Parameter<Integer> RANKS =
      Parameter.integer("ranks", 1, 10_000, "R, the number of ranks").orElse(30);
  private static final Parameter<Double> SHARING =
      Parameter.real("sharing", 0, 1000, "radius of a niche in scaled objectives; 0 for no sharing")
          .orElse(0.1);
  private static final Parameter<Integer> EXTERNAL =
      Parameter.integer(
              "external_size",
              1,
              2 * MOST_MEMBERS,
              "size at which the external population is reduced")
          .unset("2 alpha");
  private static final Parameter<Integer> ELITES =
      Parameter.integer("elites", 1, MOST_MEMBERS, "members that move between the populations")
          .unset("2 alpha / ranks, rounded up");

  static final List<Parameter<?>> KEYS = List.of(RANKS, SHARING, EXTERNAL, ELITES);

  private final Reduction reduction;
  private final int externalSize;
  private final int elites;
  private List<Member> external = List.of();

  /** The fittest first. */
  private List<Member> population = List.of();

  Rpsga(Config config, Settings settings) {
    super(new RunContext(config, settings, false));
    int largest = Math.max(config.alpha(), config.lambda());
    if (largest > MOST_MEMBERS) {
      throw new BadInputException(
          "rpsga takes a population of at most " + MOST_MEMBERS + ", got '" + largest + "'");
    }
    int ranks = settings.get(RANKS);
    reduction = new Reduction(ranks, settings.get(SHARING));
    externalSize = settings.find(EXTERNAL).orElse(2 * config.alpha());
    elites = settings.find(ELITES).orElse((2 * config.alpha() + ranks - 1) / ranks);
  }

  @Override
  protected Answer answer(List<Member> newcomers) {
    List<Member> main = replaceWorst(population, newcomers, run.config().alpha());
    List<Member> result = Reduction.cut(Members.front(Members.concat(external, main)), run.size());
    if (!run.isExtended()) {
      // A plain variator would count what the cut has dropped as part of the result.
      Set<Member> allowed =
          new HashSet<>(
              Survival.aroundArchive(result, Members.union(external, main), Integer.MAX_VALUE)
                  .members());
      external = among(external, allowed);
      main = among(main, allowed);
      main = main.isEmpty() ? new ArrayList<>(result.isEmpty() ? external : result) : main;
    }
    double[] fitness = sort(main);
    external = Members.union(external, first(population, elites));
    if (external.size() >= externalSize) {
      external =
          first(Members.pick(external, Order.descending(reduction.fitness(external))), elites);
      fitness = sort(replaceWorst(population, external, population.size()));
    }
    return Answer.of(result)
        .keep(population)
        .keep(external)
        .parents(Members.pick(population, roulette(fitness, run.config().mu(), run.rng())));
  }

  /** The newcomers, and the fittest of a population as far as {@code count} leaves room. */
  private static List<Member> replaceWorst(List<Member> sorted, List<Member> newcomers, int count) {
    return Members.concat(first(sorted, Math.max(0, count - newcomers.size())), newcomers);
  }

  private static List<Member> first(List<Member> members, int count) {
    return members.subList(0, Math.min(count, members.size()));
  }

  private static List<Member> among(List<Member> members, Set<Member> allowed) {
    List<Member> kept = new ArrayList<>(members);
    kept.retainAll(allowed);
    return kept;
  }

  /** Makes some members the population, and returns their fitness in its order. */
  private double[] sort(List<Member> members) {
    double[] fitness = reduction.fitness(members);
    int[] order = Order.descending(fitness);
    population = Members.pick(members, order);
    return Arrays.stream(order).mapToDouble(i -> fitness[i]).toArray();
  }

  /** Draws indices in proportion to their fitness; uniformly if that is 0 for all. */
  static int[] roulette(double[] fitness, int count, Rng rng) {
    double[] ends = fitness.clone();
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
    double total = ends[ends.length - 1];
    int[] drawn = new int[count];
    for (int i = 0; i < count; i++) {
      if (total > 0) {
        double ball = rng.nextDouble() * total;
        while (ends[drawn[i]] <= ball && ends[drawn[i]] < total) {
          drawn[i]++;
        }
      } else {
        drawn[i] = rng.nextInt(ends.length);
      }
    }
    return drawn;
  }
}
