package org.pisa4j.internal.variators.benchmarks;

import java.util.List;

/** Osyczka and Kundu's second problem. */
final class Osyczka2 extends SolvedBenchmark {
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

  /** Five arcs with x4 = x6 = 0, by falling f1. The second ends where the third crosses it. */
  @Override
  List<Patch> patches() {
    double x1 = new Stretch(4, 4.2).root(x -> third(x)[1] - second(x3Abreast(x))[1]);
    return List.of(
        Patch.curve(0, 1, t -> imageOf(1 - t, 1 + t, 1, 0, 1, 0)),
        Patch.curve(1, x3Abreast(x1), this::second),
        Patch.curve(x1, 5, this::third),
        Patch.curve(1, 5, x3 -> imageOf(5, 1, x3, 0, 1, 0)),
        Patch.curve(1, 5, x3 -> imageOf(5, 1, x3, 0, 5, 0)));
  }

  private double[] second(double x3) {
    return imageOf(0, 2, x3, 0, 1, 0);
  }

  private double[] third(double x1) {
    return imageOf(x1, (x1 - 2) / 3, 1, 0, 1, 0);
  }

  /** Where the second arc, on which f1 = -116 - (x3 - 1)^2, has the f1 of the third at x1. */
  private double x3Abreast(double x1) {
    return 1 + Math.sqrt(-116 - third(x1)[0]);
  }
}
