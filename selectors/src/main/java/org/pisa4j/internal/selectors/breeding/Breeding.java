package org.pisa4j.internal.selectors.breeding;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.parameters.SmallBudget;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.ibea.EpsilonPressure;
import org.pisa4j.internal.selectors.surrogate.SurrogateSearch;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * Chooses a generation's parents, and whether the variator or differential evolution breeds them.
 * Both of its parts hasten convergence, so both wait until the front has been explored: from the
 * start, they lead three runs in four into the deceptive optimum of WFG9.
 */
public final class Breeding {
  private static final Parameter<Boolean> PRESSURE =
      Parameter.flag(
              "pressure", "mating tournaments go by IBEA's epsilon fitness within the archive")
          .orElse(true);
  private static final Parameter<Double> DIFFERENTIAL =
      Parameter.real(
              "differential", 0, 1, "share of generations bred by differential evolution; 0 is off")
          .orElse(0.33);
  private static final Parameter<Double> WARM_UP =
      Parameter.real("warm_up", 0, 1, "share of the budget before pressure and differential start")
          .orElse(0.2);

  public static final List<Parameter<?>> KEYS =
      List.of(PRESSURE, DIFFERENTIAL, WARM_UP, SmallBudget.SURROGATES, SmallBudget.BATCH);

  /** Plain PISA tells no budget, so the warm-up is a share of the usual one. */
  private static final int USUAL_GENERATIONS = 250;

  private static final double KAPPA = 0.05;

  private final RunContext run;
  private final boolean pressure;
  private final double differential;
  private final double warmUp;
  private final SurrogateSearch surrogates;
  private double differentialDue = 0.5;

  public Breeding(RunContext run, Settings settings) {
    surrogates = new SurrogateSearch(run, settings);
    this.run = run;
    pressure = settings.get(PRESSURE);
    differential = settings.get(DIFFERENTIAL);
    warmUp = settings.get(WARM_UP);
  }

  public static boolean wantsGenes(Settings settings) {
    return settings.get(DIFFERENTIAL) > 0 || !settings.get(SmallBudget.SURROGATES).equals("off");
  }

  /** Has the surrogates propose designs only for what this point, in wire values, asks for. */
  public void aimAt(double[] reference) {
    surrogates.aimAt(reference);
  }

  /** Whether surrogates propose the next generation, if they can. */
  public boolean isModelled() {
    return surrogates.isActive();
  }

  /**
   * The answer that keeps a population and breeds it.
   *
   * @param population starts with the archive
   */
  public Answer answer(List<Member> newcomers, List<Member> archive, Ranking population) {
    Answer answer = Answer.of(archive).keep(population.members());
    List<double[]> proposed = surrogates.propose(newcomers, population);
    if (!proposed.isEmpty()) {
      return answer.points(proposed);
    }
    if (run.generation() < run.config().lambda()) {
      answer.limit(run.generation());
    }
    long budget =
        run.budget() > 0 ? run.budget() : (long) USUAL_GENERATIONS * run.config().lambda();
    boolean warm = (double) run.used() >= warmUp * (double) budget;
    List<Member> parents =
        run.mate(
            warm && pressure && archive.size() > 2 ? byFitness(archive, population) : population);
    // The variator cannot make part of a generation, so the two operators take turns.
    differentialDue += warm && run.hasGenes() ? differential : 0;
    if (differentialDue < 1) {
      return answer.parents(parents);
    }
    differentialDue--;
    return answer.points(Differential.children(run, parents));
  }

  private static Ranking byFitness(List<Member> archive, Ranking population) {
    double[][] points = Members.objectives(archive);
    double[] fitness =
        new EpsilonPressure(Scaling.of(points).apply(points), KAPPA).fitness(points.length);
    int[] ranks = new int[population.members().size()];
    double[] merits = Arrays.copyOf(fitness, ranks.length);
    for (int i = fitness.length; i < ranks.length; i++) {
      ranks[i] = population.rank(i);
      merits[i] = population.merit(i);
    }
    return new Ranking(population.members(), ranks, merits);
  }
}
