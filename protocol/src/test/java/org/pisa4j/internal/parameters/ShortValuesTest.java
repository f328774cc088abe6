package org.pisa4j.internal.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ShortValuesTest {
  @Test
  void valuesThatFitStayExactAndOthersGetTenDigits() {
    assertThat(ShortValues.text(1.2778329866511)).isEqualTo("1.2778329866511");
    assertThat(ShortValues.text(1.27783298665106)).isEqualTo("1.277832987e+00");
  }

  @Test
  void everySignAndSizeFits() {
    Random random = new Random(1);
    for (int power = -300; power <= 300; power++) {
      double value = random.nextGaussian() * Math.pow(10, power);
      String text = ShortValues.text(value);
      assertThat(text).hasSizeLessThanOrEqualTo(15);
      assertThat(Double.parseDouble(text)).isCloseTo(value, withinPercentage(1e-5));
    }
  }
}
