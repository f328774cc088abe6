package org.pisa4j.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DomainTest {
  @Test
  void stepsAreDecimalAndStopWithinTheBounds() {
    Domain domain = Domain.stepped(Variable.real("x", 0, 0.75), 0.1);
    assertThat(LongStream.range(0, domain.size()).mapToDouble(domain::value).toArray())
        .containsExactly(0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
    assertThat(domain.nearest(9)).isEqualTo(0.7);
  }

  @Test
  void theNearestValueIsThatOfAFullSearch() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      double[] values = random.ints(1 + seed % 7, -20, 20).distinct().asDoubleStream().toArray();
      double x = 50 * random.nextDouble() - 25;
      double expected =
          Arrays.stream(values)
              .boxed()
              .min(Comparator.comparingDouble(v -> Math.abs(v - x)))
              .orElseThrow();
      assertThat(Domain.values("x", values).nearest(x)).as("seed %d", seed).isEqualTo(expected);
    }
  }

  @Test
  void boundsWhoseDifferenceOverflowsAreRefusedForThatReason() {
    assertThatThrownBy(() -> Variable.real("x", -1e308, 1e308))
        .hasMessageContaining("their difference overflows");
  }
}
