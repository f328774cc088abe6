package org.pisa4j.internal.selectors.surrogate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.surrogate.Surrogates.Forecast;

class BatchTest {
  /** On a line whose designs are the better the further they lie. */
  private static double picked(double known, Forecast... candidates) {
    Rays rays =
        new Rays(
            new Scaling(new double[2], new double[] {10, 10}),
            2,
            null,
            new Rng(1, Rng.Stream.SELECTOR));
    Batch batch = new Batch(rays, new double[][] {{9, 9}}, List.<double[]>of(new double[] {known}));
    return batch.takeBest(List.of(candidates), 1).get(0)[0];
  }

  private static Forecast at(double x, double chance) {
    double[][] scenarios =
        Collections.nCopies(Surrogates.SCENARIOS, new double[] {10 - x, 10 - x})
            .toArray(double[][]::new);
    return new Forecast(new double[] {x}, scenarios, chance);
  }

  @Test
  void takesTheMostExpectedGain() {
    assertThat(picked(0, at(2, 1), at(7, 1), at(4, 1))).isEqualTo(7);
    assertThat(picked(0, at(2, 1), at(7, 0.1), at(4, 1))).isEqualTo(4);
  }

  @Test
  void passesOverAKnownDesign() {
    assertThat(picked(7, at(2, 1), at(7, 1), at(4, 1))).isEqualTo(4);
  }
}
