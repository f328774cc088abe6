package org.pisa4j.internal.variators.benchmarks;

import java.util.List;

/** Kursawe's problem, with the cube inside the sine. */
final class Kursawe extends Benchmark {
  Kursawe(int n) {
    super(
        cube(n, -5, 5), List.of(objective(1, -10.0 * (n - 1), 0), objective(2, -4.0 * n, 9.0 * n)));
  }

  @Override
  public double[] evaluate(double[] x) {
    double f1 = 0;
    double f2 = 0;
    for (int i = 0; i < x.length; i++) {
      if (i > 0) {
        f1 -= 10 * StrictMath.exp(-0.2 * Math.sqrt(square(x[i - 1]) + square(x[i])));
      }
      f2 += StrictMath.pow(Math.abs(x[i]), 0.8) + 5 * StrictMath.sin(x[i] * x[i] * x[i]);
    }
    return new double[] {f1, f2};
  }
}
