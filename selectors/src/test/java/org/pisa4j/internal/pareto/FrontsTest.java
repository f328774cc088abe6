package org.pisa4j.internal.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.protocol.Dominance;

class FrontsTest {
  private static int[] bruteRanks(double[][] points) {
    int[] ranks = new int[points.length];
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = 0; i < points.length; i++) {
        for (int j = 0; j < points.length; j++) {
          if (ranks[i] <= ranks[j] && Dominance.dominates(points[j], points[i])) {
            ranks[i] = ranks[j] + 1;
            changed = true;
          }
        }
      }
    }
    return ranks;
  }

  @Test
  void ranksMatchBruteForce() {
    for (int seed = 0; seed < 600; seed++) {
      Rng rng = Grids.rng(seed);
      int count = rng.nextInt(120);
      int dim = 1 + seed % 6;
      int levels = 2 + rng.nextInt(rng.chance(0.5) ? 4 : 200);
      double[][] points =
          rng.chance(0.5)
              ? Grids.points(rng, count, dim, levels)
              : Grids.nearPlane(rng, count, dim, levels);
      assertThat(Fronts.ranks(points)).as("seed " + seed).isEqualTo(bruteRanks(points));
    }
  }

  @Test
  void repeatedPointsShareARank() {
    double[][] points = {
      {1, 1, 1, 1, 2}, {1, 1, 1, 1, 2}, {2, 1, 1, 1, 1},
      {2, 2, 2, 2, 2}, {2, 2, 2, 2, 2}, {3, 3, 3, 3, 3}
    };
    assertThat(Fronts.ranks(points)).containsExactly(0, 0, 0, 1, 1, 2);
    assertThat(Fronts.nonDominated(points)).containsExactly(0, 1, 2);
    assertThat(Fronts.distinctNonDominated(points)).containsExactly(0, 2);
    assertThat(Fronts.ranks(new double[][] {{4}, {2}, {4}, {7}})).containsExactly(1, 0, 1, 2);
  }

  @Test
  void theTwoZerosAreEqual() {
    assertThat(Fronts.ranks(new double[][] {{0.0, 1}, {-0.0, 1}})).containsExactly(0, 0);
    assertThat(Fronts.distinct(new double[][] {{0.0, 1}, {-0.0, 1}})).containsExactly(0);
  }

  @Test
  void aLongStaircaseDoesNotOverflowTheStack() {
    double[][] points = new double[100_000][];
    Arrays.setAll(points, i -> new double[] {i, -i, i});
    assertThat(Fronts.nonDominated(points)).hasSize(points.length);
  }

  @Test
  void aFlatObjectiveAddsNothingToCrowding() {
    double infinite = Double.POSITIVE_INFINITY;
    double[][] front = {{1, 2, 5}, {0, 4, 5}, {4, 0, 5}, {3, 1, 5}};
    assertThat(Crowding.distances(front)).containsExactly(1.5, infinite, infinite, 1.25);
    assertThat(Crowding.cut(front, 3)).containsExactly(0, 1, 2);
    assertThat(Crowding.distances(new double[4][3])).containsOnly(0);
  }

  @Test
  void aFlatObjectiveScalesToZero() {
    double[][] points = {{1, 7, 3}, {2, 7, 2}, {3, 7, 1}};
    assertThat(Scaling.of(points).apply(points))
        .isDeepEqualTo(new double[][] {{0, 0, 1}, {0.5, 0, 0.5}, {1, 0, 0}});
    assertThat(Scaling.of(points).squaredDistance(points[0], points[2])).isEqualTo(2);
  }
}
