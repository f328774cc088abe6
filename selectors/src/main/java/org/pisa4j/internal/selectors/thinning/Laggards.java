package org.pisa4j.internal.selectors.thinning;

import java.util.Arrays;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.selectors.base.LocalFront;

/** Newcomers that lie behind the front. Thinning would favour them, since they have most room. */
final class Laggards {
  /** A newcomer may lag by this share of its distance from the nearest survivor. */
  private static final double STEEPEST = 0.15;

  private Laggards() {}

  /**
   * The ascending indices of the points that do not lag, and of the next best up to the fewest
   * wanted.
   *
   * @param points scaled, and mutually non-dominated; so many survivors come first
   */
  static int[] others(double[][] points, int survivors, int fewest) {
    int dim = points[0].length;
    if (survivors <= 2 * dim) {
      return Order.identity(points.length);
    }
    LocalFront front = new LocalFront(dim);
    double[] slopes = new double[points.length];
    double[] squares = new double[survivors];
    for (int i = survivors; i < points.length; i++) {
      double[] point = points[i];
      Arrays.setAll(squares, j -> Neighbours.squaredDistance(point, points[j]));
      front.surround(squares, survivors);
      int closest = front.nearest(0);
      double lag = front.lag((j, k) -> points[j][k], point);
      slopes[i] = lag / Math.sqrt(squares[closest] + Double.MIN_NORMAL);
    }
    int level = (int) Arrays.stream(slopes).filter(slope -> slope <= STEEPEST).count();
    int[] kept = Arrays.copyOf(Order.ascending(slopes), Math.max(level, fewest));
    Arrays.sort(kept);
    return kept;
  }
}
