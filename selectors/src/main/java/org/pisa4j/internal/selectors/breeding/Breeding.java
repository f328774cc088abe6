package org.pisa4j.internal.selectors.breeding;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Crediting;
import org.pisa4j.internal.parameters.SmallBudget;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.Generation;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.Recalled;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.equality.Equalities;
import org.pisa4j.internal.selectors.ibea.EpsilonPressure;
import org.pisa4j.internal.selectors.surrogate.SurrogateSearch;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * The search that the defaults of all four methods share. It decides who makes a generation: the
 * surrogates, the variator's operators, or the selector's own.
 */
public final class Breeding {
  private static final Parameter<Boolean> PRESSURE =
      Parameter.flag(
              "pressure", "mating tournaments go by IBEA's epsilon fitness within the archive")
          .orElse(true);

  private static final Parameter<Double> DIFFERENTIAL =
      Parameter.real(
              "differential",
              0,
              1,
              "share of generations that the selector's operators breed after the warm-up; 0 is off")
          .unset("what they earn, from the start");

  private static final Parameter<Double> WARM_UP =
      Parameter.real(
              "warm_up",
              0,
              1,
              "share of the budget before pressure starts, and steps may end on a bound")
          .orElse(0.2);

  private static final Parameter<String> WITHOUT =
      Parameter.choice(
              "without",
              Stream.of(List.of("none"), OperatorMix.NAMES, List.of("ends"))
                  .flatMap(List::stream)
                  .toList(),
              "an operator to leave out, to see what it earns")
          .orElse("none");

  public static final List<Parameter<?>> KEYS =
      List.of(PRESSURE, DIFFERENTIAL, WARM_UP, WITHOUT, SmallBudget.SURROGATES, SmallBudget.BATCH);

  private static final double KAPPA = 0.05;

  private final RunContext run;
  private final Population population;
  private final boolean pressure;
  private final Optional<Double> ownShare;
  private final String leftOut;
  private final WarmUp warmUp;
  private final Equalities equalities;
  private final SurrogateSearch surrogates;
  private @Nullable OperatorMix mix;
  private double ownDue = 0.5;
  private boolean byVariator;
  private List<Crediting.Origin> origins = List.of();
  private Generation asked = new Generation(0);

  public Breeding(RunContext run, Population population, Settings settings) {
    this.run = run;
    this.population = population;
    pressure = settings.get(PRESSURE);
    ownShare = settings.find(DIFFERENTIAL);
    leftOut = settings.get(WITHOUT);
    warmUp = new WarmUp(run, settings.get(WARM_UP));
    equalities = new Equalities(run);
    surrogates = new SurrogateSearch(run, equalities, settings);
  }

  public static boolean wantsGenes(Settings settings) {
    return settings.find(DIFFERENTIAL).orElse(1.0) > 0
        || !settings.get(SmallBudget.SURROGATES).equals("off");
  }

  /** Has the surrogates propose designs only for what this point, in wire values, asks for. */
  public void aimAt(double[] reference) {
    surrogates.aimAt(reference);
  }

  /** Whether surrogates propose the next generation, if they can. */
  public boolean isModelled() {
    return surrogates.isActive();
  }

  /** As {@link Crediting#recall}. */
  void recall(List<Crediting.Origin> known) {
    origins = List.copyOf(known);
  }

  /** As {@link Crediting#operators}. */
  List<String> operators() {
    return asked.operators();
  }

  /** The answer that asks for a method's own points, of which it makes as many as it is told. */
  public Answer askFor(List<Member> newcomers, IntFunction<List<double[]>> own) {
    equalities.see(newcomers, population.ranking().members());
    origins = List.of();
    byVariator = false;
    Generation next = withRepairs();
    addEnds(next);
    own.apply(next.room()).forEach(point -> next.add(equalities.project(point), ""));
    return ask(next);
  }

  /** The answer that breeds the population, once that has taken in the newcomers. */
  public Answer answer(List<Member> newcomers) {
    equalities.see(newcomers, population.ranking().members());
    Recalled past = origins.isEmpty() ? Recalled.NOTHING : Recalled.of(newcomers, origins);
    origins = List.of();
    if (mix == null && run.hasGenes()) {
      mix = new OperatorMix(run, population, OperatorMix.operators(run, warmUp), leftOut);
    }

    if (mix != null) {
      mix.see(newcomers, byVariator);
      mix.recall(past);
    }
    if (!past.turns().isEmpty()) {
      // A selector that lives for one turn must give the variator its share by chance.
      ownDue = run.rng().nextDouble();
    }
    byVariator = false;
    Generation next = withRepairs();
    if (surrogates.propose(newcomers, past, population.ranking(), next)) {
      return ask(next);
    }
    Ranking ranking =
        pressure && warmUp.isOver() && population.archive().size() > 2
            ? byFitness(population.archive(), population.ranking())
            : population.ranking();
    // The variator cannot make part of a generation, so it takes turns with the others.
    ownDue += mix == null ? 0 : ownShare(mix.variatorShare());
    if (mix != null && ownDue >= 1) {
      ownDue--;
      addEnds(next);
      mix.breed(ranking, next, equalities::project);
      return ask(next);
    }
    byVariator = true;
    asked = new Generation(0);
    return population
        .answer()
        .parents(run.mate(ranking))
        .limit(run.generation() < run.config().lambda() ? run.generation() : 0);
  }

  private double ownShare(double variatorShare) {
    if (ownShare.isPresent()) {
      return warmUp.isOver() ? ownShare.get() : 0;
    }
    // No child of the variator's would meet an equality.
    return equalities.exist() ? 1 : 1 - variatorShare;
  }

  private Generation withRepairs() {
    Generation next = new Generation(run.generation());
    int most = equalities.exist() ? quarters(3, next.room()) : 0;
    equalities.repairs(population.archive(), most).forEach(repair -> next.add(repair, ""));
    return next;
  }

  /** Rounded at random, so that a generation of one has its turns too. */
  private int quarters(int quarters, int count) {
    return (quarters * count + run.rng().nextInt(4)) / 4;
  }

  private void addEnds(Generation next) {
    int room = leftOut.equals("ends") ? 0 : quarters(1, next.room());
    EndCrossover.children(population, room, run.rng())
        .forEach(child -> next.add(equalities.project(child), ""));
  }

  private Answer ask(Generation next) {
    asked = next;
    return population.answer().points(next.designs());
  }

  private static Ranking byFitness(List<Member> archive, Ranking population) {
    double[][] points = Members.objectives(archive);
    double[] fitness =
        new EpsilonPressure(Scaling.of(points).apply(points), KAPPA).fitness(points.length);
    double[] merits = population.merits().clone();
    System.arraycopy(fitness, 0, merits, 0, fitness.length);
    return new Ranking(population.members(), population.ranks(), merits);
  }
}
