package org.pisa4j.internal.selectors.thinning;

import org.pisa4j.internal.selectors.pareto.Fronts;

/** How the points of a scaled front trade one objective against the others. */
final class TradeOffs {
  private TradeOffs() {}

  /**
   * The ascending indices of the points that stay non-dominated when each objective also counts a
   * share of all the others. This removes far outliers that are best in one objective by a hair,
   * which plain dominance cannot, and which would spoil the scaling.
   */
  static int[] bounded(double[][] points, double share) {
    double[][] mixed = new double[points.length][points[0].length];
    for (int i = 0; i < points.length; i++) {
      double sum = 0;
      for (double value : points[i]) {
        sum += value;
      }
      for (int k = 0; k < mixed[i].length; k++) {
        mixed[i][k] = points[i][k] + share * (sum - points[i][k]);
      }
    }
    return Fronts.nonDominated(mixed);
  }
}
