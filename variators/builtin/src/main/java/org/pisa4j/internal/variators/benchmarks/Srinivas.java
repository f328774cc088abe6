package org.pisa4j.internal.variators.benchmarks;

import java.util.List;

/** Srinivas and Deb's problem. */
final class Srinivas extends SolvedBenchmark {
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

  /** Along the second constraint, up the line x1 = -2.5, and along the first constraint. */
  @Override
  List<Patch> patches() {
    double leastF2 = new Stretch(-10, -2.5).valleys(x -> onCircle(x)[1], 100).get(0).getPoint();
    return List.of(
        Patch.curve(-1.1, 2.5, minusX -> imageOf(-minusX, (10 - minusX) / 3)),
        Patch.curve(2.5, Math.sqrt(225 - 2.5 * 2.5), y -> imageOf(-2.5, y)),
        Patch.curve(2.5, -leastF2, minusX -> onCircle(-minusX)));
  }

  private double[] onCircle(double x) {
    return imageOf(x, Math.sqrt(225 - x * x));
  }
}
