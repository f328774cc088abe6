package org.pisa4j.internal.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PenaltiesTest {
  @Test
  void findsAPenaltyWithOrWithoutAViolationAdded() {
    assertThat(Penalties.least(new double[] {1e6, 0.1, 0.5, 1e6, 0.3, 0.9, 0.2})).isEqualTo(1e6);
    assertThat(Penalties.least(new double[] {1007, 0.1, 0.5, 1002, 0.3, 0.9, 0.2})).isEqualTo(1002);
  }

  @Test
  void takesNeitherFewLevelsNorManyDecadesForPenalties() {
    assertThat(Penalties.least(new double[] {0, 0, 0, 0, 0, 0, 1, 1})).isInfinite();
    double[] decades = IntStream.range(0, 20).mapToDouble(k -> StrictMath.pow(10, k)).toArray();
    assertThat(Penalties.least(decades)).isInfinite();
  }
}
