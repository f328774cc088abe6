package org.pisa4j.internal.variators.benchmarks;

import java.util.List;

/** The comet problem of Deb, Thiele, Laumanns and Zitzler, with PISA's offsets. */
final class Comet extends Benchmark {
  Comet() {
    super(
        List.of(variable(1, 1, 3.5), variable(2, -2, 2), variable(3, 0, 1)),
        List.of(objective(1, -100, 290), objective(2, -100, 290), objective(3, 3, 74)));
  }

  @Override
  public double[] evaluate(double[] x) {
    double scale = 1 + x[2];
    double shared = x[0] * square(x[0] * x[1]) - 10 * x[0];
    return new double[] {
      scale * (shared - 4 * x[1]), scale * (shared + 4 * x[1]), 3 * scale * square(x[0])
    };
  }
}
