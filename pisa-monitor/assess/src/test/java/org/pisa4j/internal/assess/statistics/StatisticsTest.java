package org.pisa4j.internal.assess.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pisa4j.internal.assess.Fixtures.point;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.inference.MannWhitneyUTest;
import org.apache.commons.math3.stat.inference.WilcoxonSignedRankTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.internal.assess.Fixtures;
import org.pisa4j.internal.assess.Fixtures.Expected;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.protocol.Dominance;

class StatisticsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static double[][] samples(Expected row) {
    double[][] all =
        Fixtures.runs(row.file()).stream()
            .map(run -> run.stream().mapToDouble(p -> p[0]).toArray())
            .toArray(double[][]::new);
    return row.run().equals("all")
        ? all
        : Arrays.stream(row.run().split(":"))
            .map(number -> all[Integer.parseInt(number) - 1])
            .toArray(double[][]::new);
  }

  @Test
  void matchesSciPy() {
    List<Expected> rows = Fixtures.expected("(mann_whitney|wilcoxon|kruskal|friedman).*");
    assertThat(rows).hasSize(152);
    for (Expected row : rows) {
      assertThat(value(row.name(), samples(row)))
          .as("%s", row)
          .isCloseTo(row.value(), withinPercentage(1e-7));
    }
  }

  private static double value(String name, double[][] samples) {
    if (name.startsWith("kruskal") || name.startsWith("friedman")) {
      OmnibusResult result =
          name.startsWith("kruskal")
              ? RankTests.kruskalWallis(samples)
              : RankTests.friedman(transpose(samples));
      return name.endsWith("_p") ? result.p() : result.statistic();
    }
    RankSum sum =
        name.startsWith("mann")
            ? RankTests.mannWhitney(samples[0], samples[1])
            : RankTests.wilcoxon(samples[0], samples[1]);
    double excess = sum.statistic() - sum.mean();
    return switch (name.replaceFirst(".*_p_", "")) {
      case "normal_two_sided" -> 2 * phi(-Math.abs(excess) / sum.deviation());
      case "normal_cc_two_sided" -> sum.normalP();
      case "normal_cc_less" -> phi((excess + 0.5) / sum.deviation());
      case "normal_cc_greater" -> phi(-(excess - 0.5) / sum.deviation());
      case "exact_less" -> sum.exactBelow();
      case "exact_greater" -> sum.exactAbove();
      case "exact_two_sided" -> sum.p();
      default -> sum.statistic();
    };
  }

  private static double phi(double z) {
    return Erf.erfc(-z / Math.sqrt(2)) / 2;
  }

  private static double[][] transpose(double[][] rows) {
    return IntStream.range(0, rows[0].length)
        .mapToObj(i -> Arrays.stream(rows).mapToDouble(row -> row[i]).toArray())
        .toArray(double[][]::new);
  }

  /** The reason for having our own. If this fails, the library has been mended. */
  @Test
  void commonsMathIsWrongWithTies() {
    double mannWhitney = 0;
    for (Expected row : Fixtures.expected("mann_whitney_p_normal_two_sided")) {
      double[][] pair = samples(row);
      double p = new MannWhitneyUTest().mannWhitneyUTest(pair[0], pair[1]);
      mannWhitney = Math.max(mannWhitney, Math.abs(p / row.value() - 1));
    }
    double wilcoxon = 0;
    for (Expected row : Fixtures.expected("wilcoxon_p_normal_cc_two_sided")) {
      double[][] pair = samples(row);
      double p = new WilcoxonSignedRankTest().wilcoxonSignedRankTest(pair[0], pair[1], false);
      wilcoxon = Math.max(wilcoxon, Math.abs(p / row.value() - 1));
    }
    assertThat(mannWhitney).isGreaterThan(0.1);
    assertThat(wilcoxon).isGreaterThan(0.1);
  }

  @Test
  void exactTailsWithTiesEqualACountOfAllSplits() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      double[] values = Fixtures.grid(random, 1, 10, 4)[0];
      int size = 1 + random.nextInt(9);
      int[] splits = IntStream.range(0, 1024).filter(m -> Integer.bitCount(m) == size).toArray();
      double seen = pairsWon(values, (1 << size) - 1);
      RankSum sum =
          RankTests.mannWhitney(Arrays.copyOf(values, size), Arrays.copyOfRange(values, size, 10));
      assertThat(sum.statistic()).isEqualTo(seen);
      double below = Arrays.stream(splits).filter(m -> pairsWon(values, m) <= seen).count();
      double above = Arrays.stream(splits).filter(m -> pairsWon(values, m) >= seen).count();
      assertThat(sum.exactBelow()).isEqualTo(below / splits.length);
      assertThat(sum.exactAbove()).isEqualTo(above / splits.length);
    }
  }

  private static double pairsWon(double[] values, int first) {
    double won = 0;
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        if ((first >> i & 1) == 1 && (first >> j & 1) == 0) {
          won += (1 + Math.signum(values[i] - values[j])) / 2;
        }
      }
    }
    return won;
  }

  @Test
  void signedRanksDropZerosAndShareTies() {
    // Ranks 1.5, 1.5 and 3: the eight sign patterns give 0, 1.5, 1.5, 3, 3, 4.5, 4.5 and 6.
    RankSum sum = RankTests.wilcoxon(point("1 -1 2 0"), point("0 0 0 0"));
    assertThat(sum.statistic()).isEqualTo(4.5);
    assertThat(sum.exactAbove()).isEqualTo(3 / 8.0);
    assertThat(sum.exactBelow()).isEqualTo(7 / 8.0);
  }

  @Test
  void samplesThatAllTieShowNothing() {
    for (int size : new int[] {1, 5, 80}) {
      double[] zeros = new double[size];
      double[] negativeZeros = Fixtures.all(-0.0, size);
      double[] infinite = Fixtures.all(INFINITY, size);
      assertThat(RankTests.mannWhitney(zeros, negativeZeros).p()).isEqualTo(1);
      assertThat(RankTests.wilcoxon(infinite, infinite).p()).isEqualTo(1);
      assertThat(RankTests.kruskalWallis(new double[][] {zeros, zeros, zeros}).p()).isEqualTo(1);
    }
    assertThat(RankTests.friedman(new double[4][3]).p()).isEqualTo(1);
  }

  @Test
  void holmStepsDownAndStaysInOrder() {
    assertThat(Holm.correct(point("0.01 0.04 0.03 0.005 0.9")))
        .containsExactly(point("0.04 0.09 0.09 0.025 0.9"), within(1e-15));
    assertThat(Holm.correct(point("0.6 NaN 0.7"))).containsExactly(1, Double.NaN, 1);
  }

  @Test
  void effectCountsATieAsHalf() {
    assertThat(RankTests.chanceOfSmaller(point("1 2"), point("2 3 0"))).isEqualTo(3.5 / 6);
  }

  @Test
  void dominanceComparesQuantiles() {
    assertThat(StochasticDominance.of(point("3 1 2"), point("2 4 1")))
        .isEqualTo(Dominance.DOMINATES);
    assertThat(StochasticDominance.of(point("0 5"), point("1 4")))
        .isEqualTo(Dominance.INCOMPARABLE);
    assertThat(StochasticDominance.of(point("1 2"), point("1 1 2 2"))).isEqualTo(Dominance.EQUAL);
    assertThat(StochasticDominance.of(point("1 2"), point("1 1 2"))).isEqualTo(Dominance.DOMINATED);
  }

  @Test
  void randomPairingSeesPastTheOrderOfRuns() {
    // The first side loses only where runs meet their namesakes, one pairing in ten.
    double[][] first = new double[10][10];
    double[][] second = new double[10][];
    for (int i = 0; i < 10; i++) {
      first[i][i] = 0.5;
      second[i] = Fixtures.all(0.5, 10);
      second[i][i] = 0.4;
    }
    Rng rng = new Rng(1, Rng.Stream.ASSESSMENT);
    assertThat(StochasticDominance.paired(first, second, rng)).isEqualTo(Dominance.DOMINATES);
    assertThat(StochasticDominance.paired(second, first, rng)).isEqualTo(Dominance.DOMINATED);
  }

  /** The quantiles are SciPy's studentized_range.ppf with infinite degrees of freedom. */
  @ParameterizedTest
  @CsvSource({
    "3, 0.05, 3.3144932",
    "6, 0.05, 4.0300921",
    "10, 0.1, 4.1293464",
    "20, 0.01, 5.6452147"
  })
  void criticalDifferencesFollowTheStudentizedRange(int selectors, double alpha, double quantile) {
    assertThat(Nemenyi.criticalDifference(selectors, 7, alpha))
        .isCloseTo(quantile * Math.sqrt(selectors * (selectors + 1) / 84.0), within(1e-5));
  }
}
