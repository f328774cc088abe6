package org.pisa4j.internal.selectors.nsga3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.protocol.SelectorProvider;

class Nsga3Test extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new Nsga3Provider();
  }

  @Test
  void normalisesByTheInterceptsOfTheExtremePoints() {
    // The plane x / 2 + y / 40 + z / 600 = 1, from the ideal point (1, 1, 1).
    double[][] points = {{3, 1, 1}, {1, 41, 1}, {1, 1, 601}, {5, 21, 151}};
    assertThat(new Normalisation(3).apply(points)[3])
        .containsExactly(new double[] {2, 0.5, 0.25}, within(1e-12));
  }

  @Test
  void anEmptyNicheTakesThePointNearestToItsLine() {
    double[][] points = {{0, 1}, {1, 0}, {0.05, 0.9}, {0.4, 0.6}, {0.52, 0.5}};
    assertThat(new Niches(3, 2).fill(points, 2, 3, new Rng(1, Rng.Stream.SELECTOR)))
        .containsExactly(0, 1, 4);
  }
}
