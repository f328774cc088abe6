package org.pisa4j.internal.hypervolume;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.pareto.Order;

class OrderingTest {
  @Test
  void radixOrderIsTheStableOrder() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      double[][] points = new double[random.nextInt(3000)][];
      int scales = 1 + 5 * seed;
      Arrays.setAll(
          points,
          i ->
              new double[] {
                Math.scalb(random.nextInt(41) - 20.0, random.nextInt(scales)) * (i % 2 - 0.5)
              });
      assertThat(Order.byObjective(points, 0))
          .isEqualTo(
              IntStream.range(0, points.length)
                  .boxed()
                  .sorted(Comparator.comparingDouble(i -> points[i][0] + 0.0))
                  .mapToInt(i -> i)
                  .toArray());
    }
  }

  @Test
  void rankSetAgreesWithATree() {
    for (int most : new int[] {1, 63, 64, 4095, 4096, 300_000}) {
      Random random = new Random(most);
      RankSet set = new RankSet(most);
      TreeSet<Integer> tree = new TreeSet<>();
      tree.add(0);
      for (int step = 0; step < 3000; step++) {
        int rank = 1 + random.nextInt(most);
        int below = tree.lower(rank);
        assertThat(set.below(rank)).isEqualTo(below);
        if (below > 0 && random.nextBoolean()) {
          set.remove(below);
          tree.remove(below);
        } else {
          set.add(rank);
          tree.add(rank);
        }
      }
    }
  }
}
