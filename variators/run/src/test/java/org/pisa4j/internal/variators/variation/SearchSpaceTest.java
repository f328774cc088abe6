package org.pisa4j.internal.variators.variation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.variators.space.Sampling;
import org.pisa4j.internal.variators.space.SearchSpace;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.Settings;

class SearchSpaceTest {
  private static final SearchSpace SPACE =
      new SearchSpace(
          List.of(
              Domain.log(Variable.real("r", 1e-3, 7e5)),
              Domain.choices("c", "a", "b", "c", "d", "e"),
              Domain.values("v", 1, 2, 1000)));

  @Test
  void aDesignComesBackFromItsGenesAndDecadesAreSampledAlike() {
    List<double[]> points =
        Sampling.draw(SPACE.genes(), 5000, false, new Rng(1, Rng.Stream.VARIATOR));
    int belowOne = 0;
    for (double[] point : points) {
      double[] design = SPACE.design(point);
      assertThat(SPACE.design(SPACE.genes(design))).containsExactly(design);
      belowOne += design[0] < 1 ? 1 : 0;
    }
    assertThat(belowOne / 5000.0).isCloseTo(3 / Math.log10(7e8), within(0.02));
  }

  @Test
  void choicesAreNeverBlendedAndMutateToAnyOtherAlike() {
    List<double[]> parents = List.of(new double[] {0, 0, 0}, new double[] {1, 4, 2});
    assertThat(breed("0", parents).stream().map(child -> child[1])).containsOnly(0.0, 4.0);
    int[] counts = new int[5];
    breed("1", parents.subList(0, 1)).forEach(child -> counts[(int) child[1]]++);
    assertThat(counts[0]).isZero();
    assertThat(Arrays.stream(counts).skip(1)).allMatch(count -> Math.abs(count - 1000) < 100);
  }

  private static List<double[]> breed(String mutation, List<double[]> parents) {
    Settings keys = Settings.of(Map.of("variable_mutation_probability", mutation));
    return new Variation(SPACE, Variation.Rates.of(keys), new Rng(1, Rng.Stream.VARIATOR))
        .offspring(parents, 4000);
  }
}
