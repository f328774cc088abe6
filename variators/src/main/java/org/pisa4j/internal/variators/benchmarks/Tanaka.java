package org.pisa4j.internal.variators.benchmarks;

/** Tanaka, Watanabe, Furukawa and Tanino (1995). The angle is defined on both axes too. */
final class Tanaka extends Benchmark {
  Tanaka() {
    super(cube(2, 0, Math.PI), alike(2, 1.21), 2);
  }

  @Override
  public double[] evaluate(double[] x) {
    return new double[] {
      x[0],
      x[1],
      1 + 0.1 * StrictMath.cos(16 * StrictMath.atan2(x[0], x[1])) - square(x[0]) - square(x[1]),
      square(x[0] - 0.5) + square(x[1] - 0.5) - 0.5
    };
  }
}
