package org.pisa4j.internal.selectors.spea2;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Grids;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.SelectorProvider;

class Spea2Test extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new Spea2Provider();
  }

  private static int[] bruteTruncation(double[][] points, int count) {
    List<Integer> alive = new ArrayList<>(IntStream.range(0, points.length).boxed().toList());
    while (alive.size() > count) {
      Integer worst = null;
      double[] least = null;
      for (Integer i : alive) {
        double[] distances =
            alive.stream()
                .mapToDouble(j -> Neighbours.squaredDistance(points[i], points[j]))
                .sorted()
                .toArray();
        if (least == null || Arrays.compare(distances, least) <= 0) {
          worst = i;
          least = distances;
        }
      }
      alive.remove(worst);
    }
    return alive.stream().mapToInt(i -> i).toArray();
  }

  @Test
  void truncationMatchesBruteForce() {
    for (int seed = 0; seed < 150; seed++) {
      Rng rng = Grids.rng(seed);
      double[][] drawn = Grids.points(rng, 1 + rng.nextInt(40), 1 + seed % 4, 3 + seed % 20);
      double[][] points = Fronts.pick(drawn, Fronts.distinct(drawn));
      int count = 1 + rng.nextInt(points.length);
      assertThat(Truncation.keep(points, count))
          .as("seed " + seed)
          .isEqualTo(bruteTruncation(points, count));
    }
  }

  @Test
  void truncationDropsRepeatsFirst() {
    double[][] points = {{0, 9}, {0, 9}, {1, 8}, {9, 0}, {9, 0}};
    assertThat(Truncation.keep(points, 4)).containsExactly(0, 1, 2, 3);
    assertThat(Truncation.keep(points, 2)).containsExactly(0, 3);
  }

  @Test
  void rawFitnessSumsTheStrengthsOfDominators() {
    // Strengths 0, 3, 1, 1, 1.
    double[][] points = {{4, 4}, {1, 1}, {2, 2}, {0, 3}, {2, 2}};
    assertThat(Spea2.rawFitness(points)).containsExactly(6, 0, 3, 0, 3);
  }

  @Test
  void theNeighbourKeyDecidesBetweenEquallyDominatedPoints() {
    // 1, 2 and 3 have one dominator. Their distances start 5.7, 6.7; 1.4, 5.7; and 1.4, 7.1.
    Newcomers newcomers =
        new Newcomers(
            List.of(
                new Individual(0, -2, 0),
                new Individual(1, 1, 6),
                new Individual(2, 5, 2),
                new Individual(3, 6, 1)));
    Config config = new Config(2, 2, 2, 2);
    assertThat(create(config).select(newcomers).archive()).containsExactlyInAnyOrder(0, 1);
    assertThat(create(config, "neighbour", "2").select(newcomers).archive())
        .containsExactlyInAnyOrder(0, 3);
  }
}
