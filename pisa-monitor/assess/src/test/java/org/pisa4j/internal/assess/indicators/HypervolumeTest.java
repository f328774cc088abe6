package org.pisa4j.internal.assess.indicators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pisa4j.internal.assess.Fixtures.all;
import static org.pisa4j.internal.assess.Fixtures.grid;
import static org.pisa4j.internal.assess.Fixtures.sphere;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pisa4j.protocol.Dominance;

class HypervolumeTest {
  @Test
  void equalsTheNumberOfDominatedCellsOnAGrid() {
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      int objectives = 1 + seed % 9;
      int side = objectives <= 3 ? 12 : objectives <= 5 ? 5 : objectives <= 7 ? 3 : 2;
      double[][] points = grid(random, random.nextInt(150), objectives, side + seed % 2);
      // Points near the origin would hide all the others.
      double[][] far =
          Arrays.stream(points)
              .filter(p -> 2 * Arrays.stream(p).sum() >= (side - 1) * objectives)
              .toArray(double[][]::new);
      assertThat(Hypervolume.exact(far, all(side, objectives)))
          .as("seed %d", seed)
          .isEqualTo(countCells(far, objectives, side));
    }
  }

  private static long countCells(double[][] points, int objectives, int side) {
    return IntStream.range(0, (int) Math.pow(side, objectives))
        .mapToObj(cell -> corner(cell, objectives, side))
        .filter(corner -> Arrays.stream(points).anyMatch(p -> Dominance.covers(p, corner)))
        .count();
  }

  private static double[] corner(int cell, int objectives, int side) {
    double[] corner = new double[objectives];
    for (int j = 0, rest = cell; j < objectives; j++, rest /= side) {
      corner[j] = rest % side;
    }
    return corner;
  }

  @Test
  void equalsInclusionAndExclusionInManyObjectives() {
    for (int objectives : new int[] {4, 5, 6, 8, 9, 12, 40}) {
      double[][] points = sphere(new Random(objectives), 15, objectives);
      double[] reference = all(1.1, objectives);
      assertThat(Hypervolume.exact(points, reference))
          .isCloseTo(union(points, 0, all(0, objectives), reference), withinPercentage(1e-8));
    }
  }

  /** The volume above a corner that the points from one on dominate. */
  private static double union(double[][] points, int from, double[] corner, double[] reference) {
    double volume = 0;
    for (int i = from; i < points.length; i++) {
      double[] shared = new double[corner.length];
      double box = 1;
      for (int j = 0; j < shared.length; j++) {
        shared[j] = Math.max(corner[j], points[i][j]);
        box *= reference[j] - shared[j];
      }
      volume += box - union(points, i + 1, shared, reference);
    }
    return volume;
  }

  /** In eight objectives, 300 ranks do not fit the fields of a key, which is then only a sieve. */
  @Test
  void flatObjectivesChangeTheMethodButNotTheVolume() {
    double[][] points = sphere(new Random(1), 300, 3);
    double expected = Hypervolume.exact(points, all(1, 3));
    for (int objectives = 4; objectives <= 10; objectives++) {
      double[][] padded = new double[points.length][];
      for (int i = 0; i < padded.length; i++) {
        padded[i] = Arrays.copyOf(points[i], objectives);
      }
      assertThat(Hypervolume.exact(padded, all(1, objectives))).isCloseTo(expected, within(1e-12));
    }
  }

  @Test
  void bothSamplersFallWithinTheirStatedError() {
    double[][] concave = sphere(new Random(2), 40, 7);
    double[][] convex =
        Arrays.stream(concave)
            .map(p -> Arrays.stream(p).map(v -> 1 - v).toArray())
            .toArray(double[][]::new);
    for (double[][] points : new double[][][] {concave, convex}) {
      double exact = Hypervolume.exact(points, all(1.1, 7));
      Measurement estimate = new MonteCarlo(points, all(1.1, 7), 1).estimate();
      assertThat(estimate.standardError()).isBetween(1e-4 * exact, 5e-3 * exact);
      assertThat(estimate.value()).isCloseTo(exact, within(4 * estimate.standardError()));
    }
  }

  @Test
  void estimatesOnlyAboveTheStatedSizeAndFromTheSeed() {
    double[][] points = sphere(new Random(3), 21, 30);
    double[] reference = all(1.1, 30);
    Measurement estimate = Hypervolume.of(points, reference, 5);
    assertThat(estimate.estimated()).isTrue();
    assertThat(Hypervolume.of(points, reference, 5)).isEqualTo(estimate);
    assertThat(Hypervolume.of(points, reference, 6)).isNotEqualTo(estimate);
    points[20] = points[0];
    assertThat(Hypervolume.of(points, reference, 5).estimated()).isFalse();
  }
}
