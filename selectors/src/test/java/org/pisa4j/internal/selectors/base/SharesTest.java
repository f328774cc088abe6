package org.pisa4j.internal.selectors.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.random.Rng;

class SharesTest {
  private static final List<Shares.Terms> TERMS =
      List.of(
          new Shares.Terms(0.02, 1, 1.5),
          new Shares.Terms(0.05, 1, 1),
          new Shares.Terms(0.02, 1, 0.3));

  @Test
  void sourcesThatGainNothingFallToTheirFloors() {
    Shares shares = new Shares(TERMS, 0.35);
    assertThat(shares.shares()[2]).isLessThan(0.1);
    for (int turn = 0; turn < 60; turn++) {
      shares.credit(List.of(0, 1, 2), new double[] {0, 0, Math.pow(0.9, turn)});
    }
    assertThat(shares.shares()).containsExactly(new double[] {0.02, 0.05, 0.93}, within(0.001));
  }

  @Test
  void partsAddUpAndAreRightOnAverage() {
    Rng rng = new Rng(1, Rng.Stream.SELECTOR);
    double[] means = new double[4];
    for (int turn = 0; turn < 10_000; turn++) {
      int[] parts = Shares.divide(new double[] {1, 0, 2, 7}, 4, rng);
      assertThat(Arrays.stream(parts).sum()).isEqualTo(4);
      Arrays.setAll(means, s -> means[s] + parts[s] / 10_000.0);
    }
    assertThat(means).containsExactly(new double[] {0.4, 0, 0.8, 2.8}, within(0.02));
  }
}
