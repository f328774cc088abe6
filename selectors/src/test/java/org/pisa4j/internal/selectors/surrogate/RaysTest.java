package org.pisa4j.internal.selectors.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.random.Rng;

class RaysTest {
  private final Rng rng = new Rng(1, Rng.Stream.SELECTOR);

  @Test
  void gainsStandAsTheAddedAreasDo() {
    Rays rays = new Rays(Scaling.none(2), 2, null, rng);
    double[] front = rays.reach(new double[][] {{0, 1}, {1, 0}});
    double large = rays.gain(new double[] {0.2, 0.4}, front);
    double small = rays.gain(new double[] {0.7, 0.6}, front);
    assertThat(large / small).isCloseTo(0.8 * 0.6 / (0.3 * 0.4), withinPercentage(2));
    assertThat(rays.gain(new double[] {1, 1}, front)).isZero();
  }

  @Test
  void aPointOutsideTheRegionOfInterestGainsNothing() {
    Rays rays = new Rays(Scaling.none(2), 2, new double[] {0.6, 0.6}, rng);
    double[] front = rays.reach(new double[][] {{0.5, 0.5}});
    assertThat(rays.gain(new double[] {0, 0.7}, front)).isZero();
    assertThat(rays.gain(new double[] {0.4, 0.55}, front)).isPositive();
  }
}
