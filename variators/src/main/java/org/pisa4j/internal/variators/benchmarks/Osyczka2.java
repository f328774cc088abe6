package org.pisa4j.internal.variators.benchmarks;

import java.util.List;

/** Osyczka and Kundu (1995). */
final class Osyczka2 extends Benchmark {
  Osyczka2() {
    super(
        List.of(
            variable(1, 0, 10),
            variable(2, 0, 10),
            variable(3, 1, 5),
            variable(4, 0, 6),
            variable(5, 1, 5),
            variable(6, 0, 10)),
        List.of(objective(1, -275, -1), objective(2, 4, 178)),
        6);
  }

  @Override
  public double[] evaluate(double[] x) {
    double norm = 0;
    for (double value : x) {
      norm += square(value);
    }
    return new double[] {
      -25 * square(x[0] - 2)
          - square(x[1] - 2)
          - square(x[2] - 1)
          - square(x[3] - 4)
          - square(x[4] - 1),
      norm,
      2 - x[0] - x[1],
      x[0] + x[1] - 6,
      x[1] - x[0] - 2,
      x[0] - 3 * x[1] - 2,
      square(x[2] - 3) + x[3] - 4,
      4 - square(x[4] - 3) - x[5]
    };
  }
}
