package org.pisa4j.internal.selectors.rpsga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.protocol.SelectorProvider;

class RpsgaTest extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new RpsgaProvider();
  }

  @Test
  void clustersEqualPlainCompleteLinkage() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      double[][] points =
          Stream.generate(() -> random.doubles(3).toArray()).limit(18).toArray(double[][]::new);
      List<List<Integer>> clusters =
          new ArrayList<>(IntStream.range(0, 18).mapToObj(List::of).toList());
      while (clusters.size() > 1 + seed % 9) {
        List<List<Integer>> closest =
            clusters.stream()
                .flatMap(a -> clusters.stream().filter(b -> a != b).map(b -> List.of(a, b)))
                .min(
                    Comparator.comparingDouble(
                        pair ->
                            pair.get(0).stream()
                                .flatMapToDouble(i -> distances(points, i, pair.get(1)))
                                .max()
                                .orElseThrow()))
                .orElseThrow();
        clusters.removeAll(closest);
        clusters.add(closest.stream().flatMap(List::stream).sorted().toList());
      }
      List<Integer> medoids =
          clusters.stream()
              .map(
                  c ->
                      Collections.min(
                          c, Comparator.comparingDouble(i -> distances(points, i, c).sum())))
              .toList();
      assertThat(IntStream.of(new Dendrogram(points).representatives(clusters.size())).boxed())
          .containsExactlyInAnyOrderElementsOf(medoids);
    }
  }

  private static DoubleStream distances(double[][] points, int from, List<Integer> to) {
    return to.stream()
        .mapToDouble(j -> Math.sqrt(Neighbours.squaredDistance(points[from], points[j])));
  }

  @Test
  void rouletteDrawsInProportionToFitness() {
    int[] drawn = Rpsga.roulette(new double[] {1, 0, 3}, 20_000, new Rng(1, Rng.Stream.SELECTOR));
    assertThat(drawn).doesNotContain(1);
    assertThat(IntStream.of(drawn).filter(i -> i == 2).count()).isBetween(14_750L, 15_250L);
  }
}
