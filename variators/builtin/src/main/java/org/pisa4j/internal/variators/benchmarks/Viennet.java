package org.pisa4j.internal.variators.benchmarks;

import java.util.List;

/** The third problem of Viennet, Fonteix and Marc. */
final class Viennet extends Benchmark {
  Viennet() {
    super(
        cube(2, -3, 3), List.of(objective(1, 0, 10), objective(2, 15, 62), objective(3, -1, 0.2)));
  }

  @Override
  public double[] evaluate(double[] x) {
    double q = square(x[0]) + square(x[1]);
    return new double[] {
      q / 2 + StrictMath.sin(q),
      square(3 * x[0] - 2 * x[1] + 4) / 8 + square(x[0] - x[1] + 1) / 27 + 15,
      1 / (q + 1) - 1.1 * StrictMath.exp(-q)
    };
  }
}
