package org.pisa4j.internal.variators.benchmarks;

import java.util.List;

/** Fonseca and Fleming's problem. */
final class Fonseca extends SolvedBenchmark {
  Fonseca(int n) {
    super(cube(n, -4, 4), alike(2, 1.1));
  }

  @Override
  public double[] evaluate(double[] x) {
    double centre = 1 / Math.sqrt(x.length);
    double first = 0;
    double second = 0;
    for (double value : x) {
      first += square(value - centre);
      second += square(value + centre);
    }
    return new double[] {1 - StrictMath.exp(-first), 1 - StrictMath.exp(-second)};
  }

  @Override
  List<Patch> patches() {
    // The line between the two centres, which are 2 apart whatever the number of variables.
    return List.of(Patch.curve(-1, 1, x -> imageOf(x)));
  }
}
