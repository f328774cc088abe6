package org.pisa4j.internal.selectors.surrogate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.surrogate.Surrogates.Forecast;

class BatchTest {
  /** On a line whose designs are the better the further they lie, from 2 in steps of 1. */
  private static double climbed(int steps, DoubleUnaryOperator chance, double known) {
    Rays rays =
        new Rays(
            new Scaling(new double[2], new double[] {10, 10}),
            2,
            null,
            new Rng(1, Rng.Stream.SELECTOR));
    Batch batch = new Batch(rays, new double[][] {{9, 9}}, List.<double[]>of(new double[] {known}));
    Batch.Climb climb =
        new Batch.Climb(steps, x -> List.of(at(x[0] - 1, chance), at(x[0] + 1, chance)));
    return batch.takeBest(List.of(at(2, chance)), 1, climb).get(0)[0];
  }

  private static Forecast at(double x, DoubleUnaryOperator chance) {
    double[][] scenarios =
        Collections.nCopies(Surrogates.SCENARIOS, new double[] {10 - x, 10 - x})
            .toArray(double[][]::new);
    return new Forecast(new double[] {x}, scenarios, chance.applyAsDouble(x));
  }

  @Test
  void aPickClimbsForAsManySteps() {
    assertThat(climbed(0, x -> 1, 0)).isEqualTo(2);
    assertThat(climbed(5, x -> 1, 0)).isEqualTo(7);
  }

  @Test
  void itStopsBeforeARiskOrAKnownDesign() {
    assertThat(climbed(5, x -> x > 4 ? 0.99 : 1, 0)).isEqualTo(4);
    assertThat(climbed(5, x -> 1, 6)).isEqualTo(5);
  }
}
