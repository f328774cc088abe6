package org.pisa4j.internal.random;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RngTest {
  @Test
  void othersDifferWhereverThereAreEnough() {
    Rng rng = new Rng(1, Rng.Stream.SELECTOR);
    for (int draw = 0; draw < 50; draw++) {
      assertThat(rng.others(2, 2, -1)).containsExactlyInAnyOrder(0, 1);
      assertThat(rng.others(3, 4, 2)).containsExactlyInAnyOrder(0, 1, 3);
      assertThat(rng.others(2, 1, 0)).containsExactly(0, 0);
    }
  }
}
