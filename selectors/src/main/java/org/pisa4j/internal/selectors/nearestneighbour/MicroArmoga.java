package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.BaseSelector;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Preset;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.Survival;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Settings;

/**
 * The archive's published host, a micro-genetic algorithm with range adaptation. It has no fitness
 * and no mutation: children replace the population, which starts anew around elites now and then.
 */
final class MicroArmoga extends BaseSelector {

  private final Rng rng;
  private final Archive archive;
  private final int size;
  private final int elites;
  private final int period;
  private final double factor;
  private final double floor;
  private final double extremeChance;
  private final boolean uniform;
  private @Nullable Ranges ranges;
  private List<Member> leastViolating = List.of();
  private List<Member> living = List.of();
  private long generation;

  MicroArmoga(Config config, Settings settings) {
    super(new RunContext(config, settings, true));
    archive =
        settings.get(Keys.ARCHIVE).equals("crowding")
            ? new CrowdingArchive(run.size())
            : new NeighbourArchive(run.size(), config.dim(), Metric.PAPER.with(settings));
    rng = run.rng();
    size = run.config().lambda();
    int published = size < 10 ? 2 : size < 20 ? 4 : 6;
    elites = settings.find(Keys.ELITES).orElse(Math.min(published, size / 2));
    period = settings.find(Keys.PERIOD).orElse(size < 10 ? 1 : 3);
    factor = settings.get(Keys.ADAPTATION);
    floor = settings.get(Keys.SIGMA_MIN);
    extremeChance = settings.get(Keys.EXTREME_ELITES);
    uniform = settings.get(Keys.CROSSOVER).equals("uniform");
  }

  @Override
  protected Answer answer(List<Member> newcomers) {
    archive.offerAll(newcomers);
    List<Member> result = archive.members();
    if (!run.hasGenes()) {
      return chooseParents(result, newcomers);
    }
    if (result.isEmpty()) {
      leastViolating = Members.leastViolating(Members.concat(leastViolating, newcomers), elites);
    }
    List<double[]> units = new ArrayList<>();
    List<double[]> population = new ArrayList<>();
    for (Member member : newcomers) {
      population.add(member.genes());
      units.add(toUnit(member.genes()));
    }
    if (ranges == null) {
      ranges = new Ranges(units, factor, floor);
      run.trace().numberedColumns(run.variables(), "centre");
      run.trace().numberedColumns(run.variables(), "sigma");
    }
    if (++generation % period == 0) {
      ranges.adapt(units);
      population.clear();
      for (Member elite : result.isEmpty() ? leastViolating : elites(result)) {
        population.add(elite.genes());
      }
    }
    while (population.size() < size) {
      population.add(fromUnit(ranges.draw(rng)));
    }
    if (run.trace().isOn()) {
      run.trace().row(run.used(), ranges.values());
    }
    return Answer.of(result).points(mate(population));
  }

  /** The plain form: the archive is the population, and the variator breeds it. */
  private Answer chooseParents(List<Member> result, List<Member> newcomers) {
    if (living.isEmpty()) {
      Preset.warnLeftOut("nearest-neighbour", "range adaptation, restarts and its own crossover");
      run.trace().columns(List.of("members"));
    }
    Ranking ranking =
        Survival.aroundArchive(result, Members.concat(living, newcomers), run.config().alpha());
    living = ranking.members();
    run.trace().row(run.used(), result.size());
    return Answer.of(result).keep(living).parents(run.mate(ranking));
  }

  private List<Member> elites(List<Member> members) {
    List<Member> pool = new ArrayList<>(members);
    List<Member> chosen = new ArrayList<>();
    int wanted = Math.min(elites, pool.size());
    if (rng.chance(extremeChance)) {
      int[] objectives = rng.permutation(run.config().dim());
      for (int i = 0; i < Math.min(2, objectives.length) && chosen.size() < wanted; i++) {
        Member best = minimiser(members, objectives[i]);
        if (pool.remove(best)) {
          chosen.add(best);
        }
      }
    }
    while (chosen.size() < wanted) {
      chosen.add(pool.remove(rng.nextInt(pool.size())));
    }
    return chosen;
  }

  private static Member minimiser(List<Member> members, int objective) {
    return members.get(
        Order.least(members.stream().mapToDouble(one -> one.objectives()[objective]).toArray()));
  }

  /** Pairs neighbours in a random order; an odd one out takes the first as its partner. */
  private List<double[]> mate(List<double[]> population) {
    int[] order = rng.permutation(population.size());
    List<double[]> children = new ArrayList<>();
    for (int pair = 0; pair < size; pair += 2) {
      double[] a = population.get(order[pair]).clone();
      double[] b = population.get(order[(pair + 1) % order.length]).clone();
      int cut = uniform ? 0 : 1 + (a.length < 2 ? 0 : rng.nextInt(a.length - 1));
      for (int i = cut; i < a.length; i++) {
        if (!uniform || rng.chance(0.5)) {
          double gene = a[i];
          a[i] = b[i];
          b[i] = gene;
        }
      }
      children.add(a);
      children.add(b);
    }
    return children.subList(0, size);
  }

  private double[] toUnit(double[] genes) {
    double[] unit = new double[genes.length];
    Arrays.setAll(unit, v -> run.toUnit(v, genes[v]));
    return unit;
  }

  private double[] fromUnit(double[] unit) {
    Arrays.setAll(unit, v -> run.fromUnit(v, unit[v]));
    return unit;
  }
}
