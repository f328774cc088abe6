package org.pisa4j.internal.variators.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ElementaryTest {
  @Test
  void agreesWithStrictMath() {
    Random random = new Random(1);
    for (int i = 0; i < 100_000; i++) {
      double x = (random.nextDouble() - 0.5) * (i % 2 == 0 ? 20 : 1500);
      double y = StrictMath.exp(x);
      assertThat(Elementary.exp(x) == y || Math.abs(Elementary.exp(x) / y - 1) < 7e-16)
          .as("exp %s", x)
          .isTrue();
      double log = StrictMath.log(y);
      assertThat(
              Elementary.log(y) == log
                  || Math.abs(Elementary.log(y) - log) < 7e-16 * Math.max(1, Math.abs(log)))
          .as("log %s", y)
          .isTrue();
    }
  }
}
