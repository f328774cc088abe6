package org.pisa4j.internal.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.random.Rng;

class NeighboursTest {
  @Test
  void searchesMatchBruteForce() {
    for (int seed = 0; seed < 300; seed++) {
      Rng rng = Grids.rng(seed);
      int dim = 1 + seed % 5;
      double[][] points = Grids.points(rng, rng.nextInt(300), dim, 8);
      double[] query = Grids.points(rng, 1, dim, 8)[0];
      double[] squares =
          Arrays.stream(points).mapToDouble(p -> Neighbours.squaredDistance(p, query)).toArray();
      int[] nearest =
          IntStream.range(1, points.length)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> squares[i]))
              .limit(20)
              .mapToInt(i -> i)
              .toArray();
      Neighbours neighbours = new Neighbours(points);
      assertThat(neighbours.nearest(query, 0, 20)).as("seed " + seed).isEqualTo(nearest);
      assertThat(neighbours.nearest(query, 0)).isEqualTo(nearest.length == 0 ? -1 : nearest[0]);
      assertThat(neighbours.within(query, 3))
          .containsExactlyInAnyOrder(
              IntStream.range(0, points.length).filter(i -> squares[i] < 9).toArray());
    }
  }

  @Test
  void nearestDistancesMatchBruteForce() {
    for (int seed = 0; seed < 40; seed++) {
      Rng rng = Grids.rng(seed);
      double[][] points = Grids.points(rng, 2 + rng.nextInt(300), 1 + seed % 5, 30);
      double[] least = new double[points.length];
      Arrays.setAll(
          least,
          i ->
              IntStream.range(0, points.length)
                  .filter(j -> j != i)
                  .mapToDouble(j -> Math.sqrt(Neighbours.squaredDistance(points[i], points[j])))
                  .min()
                  .orElseThrow());
      assertThat(Neighbours.nearestDistances(points)).as("seed " + seed).isEqualTo(least);
    }
  }

  @Test
  void aShortlistIsRightWhateverItSawBefore() {
    Rng rng = Grids.rng(1);
    Shortlist shortlist = new Shortlist();
    for (int round = 0; round < 500; round++) {
      double scale = StrictMath.pow(10, rng.nextInt(7) - 3);
      double[] squares = new double[1 + rng.nextInt(40)];
      Arrays.setAll(squares, i -> scale * rng.nextInt(12));
      int wanted = 1 + rng.nextInt(8);
      assertThat(shortlist.first(shortlist.find(squares, squares.length, wanted)))
          .as("round " + round)
          .isEqualTo(Arrays.stream(Order.ascending(squares)).limit(wanted).toArray());
    }
  }

  @Test
  void aPointAloneIsInfinitelyFarFromTheRest() {
    assertThat(Neighbours.nearestDistances(new double[][] {{1, 1}}))
        .containsExactly(Double.POSITIVE_INFINITY);
    assertThat(Neighbours.nearestDistances(new double[][] {{0, 0}, {3, 4}, {3, 5}}))
        .containsExactly(5, 1, 1);
  }
}
