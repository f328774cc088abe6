package org.pisa4j.tests.bench.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.pisa4j.problem.Problem;
import org.pisa4j.tests.bench.Task;

class PlainExtruderTest {
  @Test
  void productAgreesWithTheEquationsAsWritten() {
    Problem problem = Task.of("extrusion").problem();
    for (double[] design : ModelsBenchmark.designs(problem, 200)) {
      double[] ours = problem.evaluate(design);
      double[] plain = PlainExtruder.evaluate(design);
      for (int k = 0; k < 5; k++) {
        assertThat(ours[k]).isCloseTo(plain[k], within(1e-4 * plain[k] + (k == 4 ? 0.02 : 0)));
      }
    }
  }
}
