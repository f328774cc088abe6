package org.pisa4j.internal.variators.benchmarks;

import java.util.List;

/** Objective j is the squared distance to the j-th unit vector: QUAD, and PISA's SPHERE. */
final class Spheres extends SolvedBenchmark {
  private final int m;

  Spheres(int objectives, int variables, double bound) {
    super(cube(variables, -bound, bound), alike(objectives, variables * square(bound + 1) + 1));
    this.m = objectives;
  }

  @Override
  public double[] evaluate(double[] x) {
    // Sums from both ends: taking x[j]^2 off the total would cancel digits near an optimum.
    double[] f = new double[m];
    double after = 0;
    for (int i = x.length - 1; i >= 0; i--) {
      if (i < m) {
        f[i] = after;
      }
      after += square(x[i]);
    }
    double before = 0;
    for (int j = 0; j < m; j++) {
      f[j] += before + square(x[j] - 1);
      before += square(x[j]);
    }
    return f;
  }

  @Override
  List<Patch> patches() {
    return List.of(Patch.ofSimplex(m, this::evaluate));
  }
}
