package org.pisa4j.internal.variators.benchmarks;

import java.util.List;

/** Binh and Korn's problem. */
final class Binh2 extends SolvedBenchmark {
  Binh2() {
    super(
        List.of(variable(1, 0, 5), variable(2, 0, 3)),
        List.of(objective(1, 0, 137), objective(2, 4, 51)),
        2);
  }

  @Override
  public double[] evaluate(double[] x) {
    return new double[] {
      4 * (square(x[0]) + square(x[1])),
      square(x[0] - 5) + square(x[1] - 5),
      square(x[0] - 5) + square(x[1]) - 25,
      7.7 - square(x[0] - 8) - square(x[1] + 3)
    };
  }

  @Override
  List<Patch> patches() {
    return List.of(Patch.curve(0, 3, x -> imageOf(x, x)), Patch.curve(3, 5, x -> imageOf(x, 3)));
  }
}
