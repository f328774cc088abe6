package org.pisa4j.internal.selectors.ibea;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.pareto.Grids;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.SelectorProvider;

class IbeaTest extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new IbeaProvider();
  }

  double indicator(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] - b[k]).max().orElseThrow();
  }

  private List<Integer> bruteSurvivors(double[][] raw, int count, double kappa) {
    double[][] points = Scaling.of(raw).apply(raw);
    double c =
        Arrays.stream(points)
            .flatMapToDouble(a -> Arrays.stream(points).mapToDouble(b -> Math.abs(indicator(a, b))))
            .max()
            .orElseThrow();
    ToDoubleBiFunction<Integer, Integer> pressure =
        (a, b) -> a.equals(b) ? 0 : Math.exp(-indicator(points[a], points[b]) / (c * kappa));
    List<Integer> alive = new ArrayList<>(IntStream.range(0, raw.length).boxed().toList());
    while (alive.size() > count) {
      Comparator<Integer> burden =
          Comparator.comparingDouble(
              b -> alive.stream().mapToDouble(a -> pressure.applyAsDouble(a, b)).sum());
      alive.remove(alive.stream().max(burden).orElseThrow());
    }
    return alive;
  }

  @Test
  void survivalMatchesTheFormulas() {
    for (int seed = 0; seed < 40; seed++) {
      Rng rng = Grids.rng(seed);
      int dim = 2 + seed % 3;
      double kappa = seed % 2 == 0 ? 0.05 : 0.2;
      double[][] points = Grids.points(rng, 20, dim, 1_000_000);
      List<Individual> individuals =
          IntStream.range(0, 20).mapToObj(i -> new Individual(i, points[i])).toList();
      int[] archive =
          create(new Config(8, 2, 2, dim), "kappa", Double.toString(kappa), "rho", "1.5")
              .select(new Newcomers(individuals))
              .archive();
      assertThat(Arrays.stream(archive).sorted().boxed().toList())
          .as("seed " + seed)
          .isEqualTo(bruteSurvivors(points, 8, kappa));
    }
  }
}
