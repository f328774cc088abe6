package org.pisa4j.internal.selectors.surrogate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.random.Rng;

class SharesTest {
  @Test
  void modelsThatGainNothingLoseTheirShare() {
    Rng rng = new Rng(1, Rng.Stream.SELECTOR);
    Shares shares = new Shares();
    assertThat(shares.divide(100, rng).get(Source.BRED)).isLessThan(10);
    List<double[]> designs = List.of(new double[] {0}, new double[] {0.5}, new double[] {1});
    for (int turn = 0; turn < 20; turn++) {
      shares.note(designs.subList(0, 1), Source.EVOLVED);
      shares.note(designs.subList(1, 2), Source.FILTERED);
      shares.note(designs.subList(2, 3), Source.BRED);
      shares.credit(designs, new double[] {0, 0, 1});
    }
    assertThat(shares.divide(100, rng).get(Source.BRED)).isGreaterThan(90);
  }
}
