package org.pisa4j.internal.assess.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.comparison.AssessmentOptions.Test;
import org.pisa4j.internal.assess.comparison.Comparison.Outcome;
import org.pisa4j.internal.assess.comparison.Scores.Value;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.statistics.Holm;
import org.pisa4j.internal.assess.statistics.OmnibusResult;
import org.pisa4j.internal.assess.statistics.RankSum;
import org.pisa4j.internal.assess.statistics.RankTests;
import org.pisa4j.internal.assess.statistics.StochasticDominance;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.protocol.Dominance;

/** Tests the selectors against each other on one problem under one indicator. */
record PairwiseTests(
    AssessmentOptions options,
    Indicator indicator,
    List<RunValues> series,
    @Nullable PairwiseValues pairwise,
    Rounding rounding) {
  /** With fewer, one of two equal selectors dominates the other more often than not. */
  static final int RUNS_FOR_DOMINANCE = 3;

  private static final long SEED = 1;

  /**
   * A pair before the correction.
   *
   * @param ifSignificant what the outcome is if the test is passed
   * @param leastP the p of the clearest result that these numbers of runs could give
   */
  private record Uncorrected(double statistic, double p, double leastP, Outcome ifSignificant) {
    static Uncorrected decided(Outcome outcome) {
      return new Uncorrected(Double.NaN, Double.NaN, Double.NaN, outcome);
    }
  }

  private Test test() {
    return pairwise == null ? options.test() : options.testOf(indicator);
  }

  List<Comparison> comparisons() {
    List<int[]> pairs = new ArrayList<>();
    for (int a = 0; a < series.size(); a++) {
      for (int b = a + 1; b < series.size(); b++) {
        pairs.add(new int[] {a, b});
      }
    }
    List<Uncorrected> results = pairs.stream().map(pair -> testPair(pair[0], pair[1])).toList();
    double[] holm = Holm.correct(results.stream().mapToDouble(Uncorrected::p).toArray());
    long family = Arrays.stream(holm).filter(p -> !Double.isNaN(p)).count();
    List<Comparison> comparisons = new ArrayList<>();
    for (int k = 0; k < holm.length; k++) {
      int a = pairs.get(k)[0];
      int b = pairs.get(k)[1];
      Uncorrected result = results.get(k);
      Outcome outcome = result.ifSignificant();
      if (holm[k] > options.alpha()) {
        outcome = result.leastP() * family > options.alpha() ? Outcome.TOO_FEW_RUNS : Outcome.TIE;
      }
      comparisons.add(
          new Comparison(
              series.get(a).selector(),
              series.get(b).selector(),
              test(),
              result.statistic(),
              result.p(),
              holm[k],
              RankTests.chanceOfSmaller(costs(a, b), costs(b, a)),
              outcome));
    }
    return comparisons;
  }

  /** The selector's costs; for a pairwise indicator, each run's mean against this rival. */
  private double[] costs(int selector, int rival) {
    return pairwise == null
        ? series.get(selector).costs()
        : Arrays.stream(pairwise.costs(selector, rival))
            .filter(row -> row.length > 0)
            .mapToDouble(row -> Arrays.stream(row).sum() / row.length)
            .toArray();
  }

  private Uncorrected testPair(int a, int b) {
    int first = series.get(a).size();
    int second = series.get(b).size();
    if (Math.min(first, second) < (test() == Test.STOCHASTIC_DOMINANCE ? RUNS_FOR_DOMINANCE : 1)) {
      return Uncorrected.decided(Outcome.TOO_FEW_RUNS);
    }
    return switch (test()) {
      case MANN_WHITNEY ->
          ranked(
              RankTests.mannWhitney(costs(a, b), costs(b, a)),
              RankTests.leastMannWhitneyP(first, second));
      case WILCOXON -> matched(a, b);
      case STOCHASTIC_DOMINANCE -> dominance(a, b);
    };
  }

  private Uncorrected ranked(RankSum ofCosts, double leastP) {
    // Costs mirror a maximised indicator, and with it the statistic.
    double statistic =
        indicator.maximised() ? 2 * ofCosts.mean() - ofCosts.statistic() : ofCosts.statistic();
    Outcome ifSignificant = ofCosts.statistic() < ofCosts.mean() ? Outcome.WIN : Outcome.LOSS;
    return new Uncorrected(statistic, ofCosts.p(), leastP, ifSignificant);
  }

  private Uncorrected matched(int a, int b) {
    int[] runs = sharedRuns(List.of(series.get(a), series.get(b)));
    if (runs.length == 0) {
      return Uncorrected.decided(Outcome.TOO_FEW_RUNS);
    }
    double[] own = matchedCosts(a, b, runs);
    double[] other = matchedCosts(b, a, runs);
    double[] differences = new double[runs.length];
    Arrays.setAll(differences, i -> own[i] == other[i] ? 0 : own[i] - other[i]);
    double size = Arrays.stream(own).map(Math::abs).filter(Double::isFinite).min().orElse(0);
    return ranked(
        RankTests.wilcoxon(
            rounding.forDifferences(size).levelled(differences), new double[runs.length]),
        RankTests.leastWilcoxonP(runs.length));
  }

  private double[] matchedCosts(int selector, int rival, int[] runs) {
    RunValues own = series.get(selector);
    if (pairwise == null) {
      double[] costs = own.costs();
      return Arrays.stream(runs).mapToDouble(run -> costs[own.place(run)]).toArray();
    }
    double[][] costs = pairwise.costs(selector, rival);
    return Arrays.stream(runs)
        .mapToDouble(run -> costs[own.place(run)][series.get(rival).place(run)])
        .toArray();
  }

  private static int[] sharedRuns(List<RunValues> all) {
    return all.get(0).values().stream()
        .mapToInt(Value::run)
        .filter(run -> all.stream().allMatch(one -> one.place(run) >= 0))
        .toArray();
  }

  private Uncorrected dominance(int a, int b) {
    Dominance dominance =
        pairwise == null
            ? StochasticDominance.of(costs(a, b), costs(b, a))
            : StochasticDominance.paired(
                pairwise.costs(a, b), pairwise.costs(b, a), new Rng(SEED, Rng.Stream.ASSESSMENT));
    return Uncorrected.decided(
        switch (dominance) {
          case DOMINATES -> Outcome.WIN;
          case DOMINATED -> Outcome.LOSS;
          case EQUAL, INCOMPARABLE -> Outcome.TIE;
        });
  }

  /** Friedman's test where runs are matched, and else Kruskal and Wallis's. */
  @Nullable OmnibusResult omnibus() {
    List<RunValues> present = series.stream().filter(one -> one.size() > 0).toList();
    if (pairwise != null || present.size() < 3) {
      return null;
    }
    double[][] costs = present.stream().map(RunValues::costs).toArray(double[][]::new);
    if (test() != Test.WILCOXON) {
      boolean enough =
          Arrays.stream(costs).allMatch(sample -> sample.length >= OmnibusResult.LEAST_SAMPLE);
      return enough ? RankTests.kruskalWallis(costs) : null;
    }
    int[] runs = sharedRuns(present);
    double[][] blocks = new double[runs.length][costs.length];
    for (int i = 0; i < runs.length; i++) {
      for (int s = 0; s < costs.length; s++) {
        blocks[i][s] = costs[s][present.get(s).place(runs[i])];
      }
    }
    return runs.length >= OmnibusResult.LEAST_SAMPLE ? RankTests.friedman(blocks) : null;
  }
}
