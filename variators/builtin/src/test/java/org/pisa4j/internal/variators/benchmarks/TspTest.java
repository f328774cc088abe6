package org.pisa4j.internal.variators.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TspTest {
  @Test
  void lengthIsThatOfTheClosedTourInTheOrderOfTheKeys() {
    Tsp tsp = (Tsp) Benchmarks.of("tsp m=3 n=9");
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] keys = random.ints(9, 0, 6).mapToDouble(key -> key / 5.0).toArray();
      var tour =
          IntStream.range(0, 9).boxed().sorted(Comparator.comparingDouble(c -> keys[c])).toList();
      double[] expected = new double[3];
      for (int leg = 0; leg < 27; leg++) {
        expected[leg / 9] += tsp.cost(leg / 9, tour.get(leg % 9), tour.get((leg + 1) % 9));
      }
      assertThat(tsp.evaluate(keys)).isEqualTo(expected);
    }
  }

  @Test
  void aTourHasOneLengthWhereverItStartsAndWhicheverWayItGoes() {
    var tsp = Benchmarks.of("tsp n=5");
    assertThat(tsp.evaluate(new double[] {0.1, 0.2, 0.3, 0.4, 0.5}))
        .isEqualTo(tsp.evaluate(new double[] {0.8, 0.9, 0.3, 0.4, 0.5}))
        .isEqualTo(tsp.evaluate(new double[] {0.5, 0.4, 0.3, 0.2, 0.1}))
        .isNotEqualTo(tsp.evaluate(new double[] {0.2, 0.1, 0.3, 0.4, 0.5}));
  }

  @Test
  void costsAreUniformAndIndependentBetweenObjectivesAndInstances() {
    Tsp one = (Tsp) Benchmarks.of("tsp");
    Tsp other = (Tsp) Benchmarks.of("tsp instance=2");
    DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics acrossObjectives = new DoubleSummaryStatistics();
    DoubleSummaryStatistics acrossInstances = new DoubleSummaryStatistics();
    for (int a = 0; a < 50; a++) {
      for (int b = 0; b < a; b++) {
        costs.accept(one.cost(0, a, b));
        acrossObjectives.accept(Math.abs(one.cost(0, a, b) - one.cost(1, a, b)));
        acrossInstances.accept(Math.abs(one.cost(0, a, b) - other.cost(0, a, b)));
      }
    }
    assertThat(costs.getAverage()).isCloseTo(0.5, within(0.03));
    assertThat(acrossObjectives.getAverage()).isCloseTo(1.0 / 3, within(0.03));
    assertThat(acrossInstances.getAverage()).isCloseTo(1.0 / 3, within(0.03));
  }
}
