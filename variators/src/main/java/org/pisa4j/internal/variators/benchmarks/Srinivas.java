package org.pisa4j.internal.variators.benchmarks;

import java.util.List;

/** Srinivas and Deb (1994). */
final class Srinivas extends Benchmark {
  Srinivas() {
    super(cube(2, -20, 20), List.of(objective(1, 2, 295), objective(2, -218, 73)), 2);
  }

  @Override
  public double[] evaluate(double[] x) {
    return new double[] {
      2 + square(x[0] - 2) + square(x[1] - 1),
      9 * x[0] - square(x[1] - 1),
      square(x[0]) + square(x[1]) - 225,
      x[0] - 3 * x[1] + 10
    };
  }
}
