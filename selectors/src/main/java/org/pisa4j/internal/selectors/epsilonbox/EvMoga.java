package org.pisa4j.internal.selectors.epsilonbox;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.BaseSelector;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Preset;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.Survival;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * ev-MOGA as published. Each of the few children of a generation (G) has one parent from the main
 * population (P) and one from the box archive (A), and is offered to both.
 */
final class EvMoga extends BaseSelector {
  private static final Parameter<Integer> OFFSPRING =
      Parameter.integer(
              "offspring", 2, Limits.INDIVIDUALS, "paper: children in a generation, an even number")
          .orElse(8);
  private static final Parameter<Long> GENERATIONS =
      Parameter.count(
              "generations",
              1,
              Long.MAX_VALUE,
              "paper: T, the generations over which the operators narrow")
          .unset("as many as the budget allows");

  static final List<Parameter<?>> KEYS =
      Keys.merge(List.of(OFFSPRING, GENERATIONS), Operators.KEYS);

  private final BoxArchive archive;
  private final Operators operators;
  private final int offspring;
  private List<Member> population = List.of();
  private long generation;

  /** 0 until the budget is known. */
  private long generations;

  EvMoga(Config config, Settings settings) {
    super(new RunContext(config, settings, true));
    archive =
        new BoxArchive(BoxKeys.counts(settings, config.dim()), settings.get(BoxKeys.ROUNDING));
    operators = new Operators(run, settings);
    offspring = settings.get(OFFSPRING);
    if (offspring % 2 != 0) {
      throw settings.invalid(OFFSPRING, "must be even");
    }
    generations = settings.find(GENERATIONS).orElse(0L);
    run.trace().columns(List.of("d", "sigma", "archive"));
    run.trace().numberedColumns(config.dim(), "lower", "upper");
  }

  @Override
  protected Answer answer(List<Member> newcomers) {
    if (population.isEmpty()) {
      start(newcomers);
    } else {
      for (Member child : newcomers) {
        archive.store(child);
        update(population, child, run.rng());
      }
    }
    operators.narrow(generation++, generations);
    if (run.trace().isOn()) {
      double[] row =
          BoxKeys.row(
              archive.grid().limits(),
              run.config().dim(),
              operators.extension(),
              operators.sigma(),
              archive.members().size());
      run.trace().row(run.used(), row);
    }
    return run.hasGenes() ? askForChildren() : chooseParents(newcomers);
  }

  private void start(List<Member> first) {
    population = new ArrayList<>(first);
    archive.rebuild(first);
    if (!run.hasGenes()) {
      Preset.warnLeftOut("epsilon-box", "its line crossover and Gaussian mutation");
    } else if (generations == 0) {
      generations = (run.budget() - run.used()) / offspring;
    }
  }

  /** The child takes the place of one of the members that it dominates, if there is any. */
  static void update(List<Member> population, Member child, Rng rng) {
    int[] dominated = new int[population.size()];
    int count = 0;
    for (int i = 0; i < dominated.length; i++) {
      if (child.dominates(population.get(i))) {
        dominated[count++] = i;
      }
    }
    if (count > 0) {
      population.set(dominated[rng.nextInt(count)], child);
    }
  }

  private Answer askForChildren() {
    List<Member> leaders = leaders();
    List<double[]> points = new ArrayList<>(offspring);
    while (points.size() < offspring) {
      points.addAll(operators.children(draw(population).genes(), draw(leaders).genes()));
    }
    return Answer.of(archive.members()).points(points);
  }

  /** The plain form: the variator breeds the pairs, and P holds only what the archive dominates. */
  private Answer chooseParents(List<Member> newcomers) {
    List<Member> candidates = Members.union(population, newcomers);
    int count = run.config().alpha();
    population = Survival.aroundArchive(archive.members(), candidates, count).members();
    List<Member> leaders = leaders();
    List<Member> parents = new ArrayList<>();
    for (int i = 0; i < run.config().mu(); i++) {
      parents.add(draw(i % 2 == 0 ? population : leaders));
    }
    return Answer.of(archive.members()).keep(population).parents(parents);
  }

  /** While nothing is feasible, the least violating member stands in for the archive. */
  private List<Member> leaders() {
    return archive.members().isEmpty() ? Members.leastViolating(population, 1) : archive.members();
  }

  private Member draw(List<Member> members) {
    return members.get(run.rng().nextInt(members.size()));
  }
}
