package org.pisa4j.internal.pareto;

/**
 * Alpha-dominance (Ikeda et al. 2001): each scaled objective also counts a share of the others.
 * This removes far outliers that are best in one objective by a hair, which plain dominance cannot.
 */
public final class TradeOffs {
  /** {@link #usual}, as {@code list} shows it. */
  public static final String USUAL = "0.01 in three or more objectives, else 0";

  private TradeOffs() {}

  /**
   * In two objectives an outlier can only be an end of the front, which the search soon improves.
   */
  public static double usual(int dim) {
    return dim > 2 ? 0.01 : 0;
  }

  /**
   * Writes the vector on which plain dominance is alpha-dominance. It only rises with each
   * objective.
   */
  public static void mix(double[] point, double alpha, double[] mixed) {
    double sum = 0;
    for (double value : point) {
      // Bounded, or a range that has shrunk to almost nothing could never grow again.
      sum += value < -1 ? -1 : value > 2 ? 2 : value;
    }
    for (int k = 0; k < point.length; k++) {
      // Adding 0 turns -0.0 into 0.0.
      mixed[k] = (1 - alpha) * point[k] + alpha * sum + 0.0;
    }
  }

  /** The ascending indices of the points that none alpha-dominates. */
  public static int[] bounded(double[][] points, double alpha) {
    double[][] mixed = new double[points.length][points[0].length];
    for (int i = 0; i < points.length; i++) {
      mix(points[i], alpha, mixed[i]);
    }
    return Fronts.nonDominated(mixed);
  }
}
