package org.pisa4j.internal.variators.benchmarks;

import java.util.List;

/** PISA's KUR: Kursawe's problem with the sine cubed, wider bounds and shifted objectives. */
final class Kur extends Benchmark {
  Kur(int n) {
    super(cube(n, -10, 10), List.of(objective(1, 0, 15.0 * n), objective(2, 0, n - 1)));
  }

  @Override
  public double[] evaluate(double[] x) {
    double f1 = 0;
    double f2 = 0;
    for (int i = 0; i < x.length; i++) {
      double sine = StrictMath.sin(x[i]);
      f1 += StrictMath.pow(Math.abs(x[i]), 0.8) + 5 * sine * sine * sine + 3.5828;
      if (i > 0) {
        f2 += 1 - StrictMath.exp(-0.2 * Math.sqrt(square(x[i - 1]) + square(x[i])));
      }
    }
    // PISA's 3.5828 is 4.5e-7 too small at the optimum, and its selectors abort below zero.
    return new double[] {Math.max(0, f1), f2};
  }
}
