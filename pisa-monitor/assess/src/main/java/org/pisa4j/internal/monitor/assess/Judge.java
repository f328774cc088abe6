package org.pisa4j.internal.monitor.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.assess.Comparison.Outcome;
import org.pisa4j.internal.monitor.assess.Plan.Test;
import org.pisa4j.internal.monitor.assess.Scores.Value;
import org.pisa4j.internal.monitor.assess.statistics.Holm;
import org.pisa4j.internal.monitor.assess.statistics.RankSum;
import org.pisa4j.internal.monitor.assess.statistics.RankTests;
import org.pisa4j.internal.monitor.assess.statistics.StochasticDominance;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.protocol.Dominance;

/** Tests the selectors against each other on one problem under one indicator. */
final class Judge {
  /** With fewer, one of two equal selectors dominates the other more often than not. */
  static final int RUNS_FOR_DOMINANCE = 3;

  private static final long SEED = 1;

  /**
   * A pair before the correction.
   *
   * @param leaning what the outcome is if the test is passed
   * @param leastP the p of the clearest result that these numbers of runs could give
   */
  private record Trial(double statistic, double p, double leastP, Outcome leaning) {
    static Trial decided(Outcome outcome) {
      return new Trial(Double.NaN, Double.NaN, Double.NaN, outcome);
    }
  }

  private final Indicator indicator;
  private final Test test;
  private final double alpha;
  private final List<Series> series;
  private final @Nullable Duels duels;

  Judge(Plan plan, Indicator indicator, List<Series> series, @Nullable Duels duels) {
    this.indicator = indicator;
    // Two runs measured against each other are not independent, but each matched pair is.
    test = duels != null && plan.test() == Test.MANN_WHITNEY ? Test.WILCOXON : plan.test();
    alpha = plan.alpha();
    this.series = series;
    this.duels = duels;
  }

  List<Comparison> comparisons() {
    List<int[]> pairs = new ArrayList<>();
    for (int a = 0; a < series.size(); a++) {
      for (int b = a + 1; b < series.size(); b++) {
        pairs.add(new int[] {a, b});
      }
    }
    List<Trial> trials = pairs.stream().map(pair -> trial(pair[0], pair[1])).toList();
    double[] holm = Holm.correct(trials.stream().mapToDouble(Trial::p).toArray());
    long family = Arrays.stream(holm).filter(p -> !Double.isNaN(p)).count();
    List<Comparison> comparisons = new ArrayList<>();
    for (int k = 0; k < holm.length; k++) {
      int a = pairs.get(k)[0];
      int b = pairs.get(k)[1];
      Trial trial = trials.get(k);
      Outcome outcome = trial.leaning();
      if (holm[k] > alpha) {
        outcome = trial.leastP() * family > alpha ? Outcome.TOO_FEW_RUNS : Outcome.TIE;
      }
      comparisons.add(
          new Comparison(
              series.get(a).selector(),
              series.get(b).selector(),
              test,
              trial.statistic(),
              trial.p(),
              holm[k],
              RankTests.chanceOfSmaller(costs(a, b), costs(b, a)),
              outcome));
    }
    return comparisons;
  }

  /** The selector's costs; for a pairwise indicator, each run's mean against this rival. */
  private double[] costs(int selector, int rival) {
    return duels == null
        ? series.get(selector).costs()
        : Arrays.stream(duels.costs(selector, rival))
            .filter(row -> row.length > 0)
            .mapToDouble(row -> Arrays.stream(row).sum() / row.length)
            .toArray();
  }

  private Trial trial(int a, int b) {
    int first = series.get(a).size();
    int second = series.get(b).size();
    if (Math.min(first, second) < (test == Test.STOCHASTIC_DOMINANCE ? RUNS_FOR_DOMINANCE : 1)) {
      return Trial.decided(Outcome.TOO_FEW_RUNS);
    }
    return switch (test) {
      case MANN_WHITNEY ->
          ranked(
              RankTests.mannWhitney(costs(a, b), costs(b, a)),
              RankTests.leastMannWhitneyP(first, second));
      case WILCOXON -> matched(a, b);
      case STOCHASTIC_DOMINANCE -> dominance(a, b);
    };
  }

  private Trial ranked(RankSum ofCosts, double leastP) {
    // Costs mirror a maximised indicator, and with it the statistic.
    double statistic =
        indicator.maximised() ? 2 * ofCosts.mean() - ofCosts.statistic() : ofCosts.statistic();
    Outcome leaning = ofCosts.statistic() < ofCosts.mean() ? Outcome.WIN : Outcome.LOSS;
    return new Trial(statistic, ofCosts.p(), leastP, leaning);
  }

  private Trial matched(int a, int b) {
    int[] runs = sharedRuns(List.of(series.get(a), series.get(b)));
    if (runs.length == 0) {
      return Trial.decided(Outcome.TOO_FEW_RUNS);
    }
    return ranked(
        RankTests.wilcoxon(matchedCosts(a, b, runs), matchedCosts(b, a, runs)),
        RankTests.leastWilcoxonP(runs.length));
  }

  private double[] matchedCosts(int selector, int rival, int[] runs) {
    Series own = series.get(selector);
    if (duels == null) {
      double[] costs = own.costs();
      return Arrays.stream(runs).mapToDouble(run -> costs[own.place(run)]).toArray();
    }
    double[][] costs = duels.costs(selector, rival);
    return Arrays.stream(runs)
        .mapToDouble(run -> costs[own.place(run)][series.get(rival).place(run)])
        .toArray();
  }

  private static int[] sharedRuns(List<Series> all) {
    return all.get(0).values().stream()
        .mapToInt(Value::run)
        .filter(run -> all.stream().allMatch(one -> one.place(run) >= 0))
        .toArray();
  }

  private Trial dominance(int a, int b) {
    Dominance dominance =
        duels == null
            ? StochasticDominance.of(costs(a, b), costs(b, a))
            : StochasticDominance.paired(
                duels.costs(a, b), duels.costs(b, a), new Rng(SEED, Rng.Stream.ASSESSMENT));
    return Trial.decided(
        switch (dominance) {
          case DOMINATES -> Outcome.WIN;
          case DOMINATED -> Outcome.LOSS;
          case EQUAL, INCOMPARABLE -> Outcome.TIE;
        });
  }

  /** Friedman's test where runs are matched, and else Kruskal and Wallis's. */
  @Nullable Omnibus omnibus() {
    List<Series> present = series.stream().filter(one -> one.size() > 0).toList();
    if (duels != null || present.size() < 3) {
      return null;
    }
    double[][] costs = present.stream().map(Series::costs).toArray(double[][]::new);
    if (test != Test.WILCOXON) {
      return Arrays.stream(costs).allMatch(sample -> sample.length >= Omnibus.LEAST_SAMPLE)
          ? Omnibus.kruskalWallis(costs)
          : null;
    }
    List<double[]> blocks = new ArrayList<>();
    for (int run : sharedRuns(present)) {
      blocks.add(
          IntStream.range(0, costs.length)
              .mapToDouble(s -> costs[s][present.get(s).place(run)])
              .toArray());
    }
    return blocks.size() >= Omnibus.LEAST_SAMPLE ? Omnibus.friedman(blocks) : null;
  }
}
