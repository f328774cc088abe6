package org.pisa4j.internal.variators.benchmarks;

/** The shapes of the WFG fronts. Objective j is scaled by 2j. */
enum WfgShape {
  /** Convex, with a last objective that is convex and concave by turns: WFG1. */
  MIXED,
  /** Convex, with a last objective that cuts the front into bands: WFG2. */
  DISCONNECTED,
  /** WFG3. */
  LINEAR,
  /** WFG4-9. */
  CONCAVE;

  /**
   * The objectives of a point.
   *
   * @param position its m - 1 coordinates along the front, each from 0 to 1
   * @param distance how far behind the front it lies, from 0 to 1
   */
  double[] objectives(double[] position, double distance) {
    int m = position.length + 1;
    double[] f = new double[m];
    double product = 1;
    for (int i = 0; i < m - 1; i++) {
      f[m - 1 - i] = i == 0 ? last(position[0]) : product * falling(position[i]);
      product *= rising(position[i]);
    }
    f[0] = product;
    for (int j = 0; j < m; j++) {
      f[j] = distance + 2 * (j + 1) * WfgTransforms.clamp(f[j]);
    }
    return f;
  }

  /** The last objective, unscaled, which depends on the first coordinate alone. */
  double last(double p) {
    return switch (this) {
      case MIXED -> 1 - p + StrictMath.sin(10 * Math.PI * p) / (10 * Math.PI);
      case DISCONNECTED -> 1 - p * Benchmark.square(StrictMath.cos(5 * Math.PI * p));
      case LINEAR, CONCAVE -> falling(p);
    };
  }

  double rising(double p) {
    return switch (this) {
      case MIXED, DISCONNECTED -> 1 - StrictMath.cos(p * Math.PI / 2);
      case LINEAR -> p;
      case CONCAVE -> StrictMath.sin(p * Math.PI / 2);
    };
  }

  double falling(double p) {
    return switch (this) {
      case MIXED, DISCONNECTED -> 1 - StrictMath.sin(p * Math.PI / 2);
      case LINEAR -> 1 - p;
      case CONCAVE -> StrictMath.cos(p * Math.PI / 2);
    };
  }
}
