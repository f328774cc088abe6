package org.pisa4j.internal.pareto;

import org.pisa4j.internal.random.Rng;

/** Random points on a grid; a coarse one makes ties common. */
public final class Grids {
  private Grids() {}

  public static Rng rng(long seed) {
    return new Rng(seed, Rng.Stream.ASSESSMENT);
  }

  public static double[][] points(Rng rng, int count, int dim, int levels) {
    double[][] points = new double[count][dim];
    for (double[] point : points) {
      for (int k = 0; k < dim; k++) {
        point[k] = rng.nextInt(levels) - 1;
      }
    }
    return points;
  }

  /** Points on or just behind a plane, so that most are mutually non-dominated. */
  public static double[][] nearPlane(Rng rng, int count, int dim, int levels) {
    double[][] points = points(rng, count, dim, levels);
    for (double[] point : points) {
      point[dim - 1] = rng.nextInt(3);
      for (int k = 0; k < dim - 1; k++) {
        point[dim - 1] -= point[k];
      }
    }
    return points;
  }
}
