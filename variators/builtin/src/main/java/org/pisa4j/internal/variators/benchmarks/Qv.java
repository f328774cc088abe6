package org.pisa4j.internal.variators.benchmarks;

/** PISA's QV, after Quagliarella and Vicini: two Rastrigin functions, 1.5 apart. */
final class Qv extends Benchmark {
  Qv(int n) {
    super(cube(n, -5, 5), alike(2, 3));
  }

  @Override
  public double[] evaluate(double[] x) {
    double first = 0;
    double second = 0;
    for (double value : x) {
      first += rastrigin(value);
      second += rastrigin(value - 1.5);
    }
    return new double[] {fourthRoot(first / x.length), fourthRoot(second / x.length)};
  }

  private static double rastrigin(double y) {
    return y * y + 10 * (1 - StrictMath.cos(2 * Math.PI * y));
  }

  private static double fourthRoot(double value) {
    return Math.sqrt(Math.sqrt(value));
  }
}
