package org.pisa4j.internal.assess.attainment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.assess.Fixtures;
import org.pisa4j.internal.assess.attainment.Differences.Rectangle;
import org.pisa4j.protocol.Dominance;

class AttainmentTest {
  @ParameterizedTest
  @ValueSource(strings = {"eaf_2d", "eaf_3d", "eaf_ties_2d", "eaf_ties_3d"})
  void surfacesMatchMoocore(String stem) {
    List<List<double[]>> runs = Fixtures.runs(stem + ".txt");
    List<List<double[]>> expected = Fixtures.runs(stem + ".eaf.txt");
    assertThat(expected).hasSize(5);
    for (int level = 1; level <= 5; level++) {
      assertThat(Surfaces.at(level, runs, runs.get(0).get(0).length))
          .containsExactlyElementsOf(expected.get(level - 1));
    }
  }

  private static List<List<double[]>> gridRuns(Random random, int objectives) {
    List<List<double[]>> runs = new ArrayList<>();
    for (int left = 1 + random.nextInt(5); left > 0; left--) {
      runs.add(List.of(Fixtures.grid(random, random.nextInt(7), objectives, 5)));
    }
    return runs;
  }

  private static double attaining(List<List<double[]>> runs, double... vector) {
    return runs.stream().filter(r -> r.stream().anyMatch(p -> Dominance.covers(p, vector))).count();
  }

  @Test
  void surfacesAreTheLeastAttainedVectorsOfAGrid() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int objectives = 2 + seed % 2;
      List<List<double[]>> runs = gridRuns(random, objectives);
      int level = 1 + random.nextInt(runs.size());
      List<double[]> least = new ArrayList<>();
      for (int cell = 0; cell < 125; cell++) {
        double[] vector =
            Arrays.copyOf(new double[] {cell / 25, cell / 5 % 5, cell % 5}, objectives);
        if (attaining(runs, vector) >= level && attaining(List.of(least), vector) == 0) {
          least.add(vector);
        }
      }
      assertThat(Surfaces.at(level, runs, objectives))
          .as("seed %d", seed)
          .containsExactlyElementsOf(least);
    }
  }

  @Test
  void differencesAreTheSharesCountedDirectly() {
    Differences grid = new Differences(new double[] {0.5, -1}, new double[] {3.5, 5});
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      List<List<double[]>> first = gridRuns(random, 2);
      List<List<double[]>> second = gridRuns(random, 2);
      List<Rectangle> cells = grid.between(first, second);
      assertThat(cells).hasSizeLessThanOrEqualTo(25);
      for (int probe = 0; probe < 18; probe++) {
        double x = probe % 3 + 0.9;
        double y = probe / 3 - 0.7;
        double shown =
            cells.stream()
                .filter(c -> c.x0() <= x && x < c.x1() && c.y0() <= y && y < c.y1())
                .mapToDouble(Rectangle::share)
                .sum();
        double expected =
            attaining(first, x, y) / first.size() - attaining(second, x, y) / second.size();
        assertThat(shown).as("seed %d", seed).isCloseTo(expected, within(1e-12));
      }
    }
  }
}
