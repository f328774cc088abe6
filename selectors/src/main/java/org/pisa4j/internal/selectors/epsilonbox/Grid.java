package org.pisa4j.internal.selectors.epsilonbox;

import java.util.Arrays;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.protocol.Dominance;

/**
 * Boxes between the limits of a front. In each objective box 0 holds only the minimum, and box b
 * reaches from b - 1 to b widths above it. Immutable.
 */
final class Grid {
  private final Scaling limits;
  private final double[] counts;
  private final double steps;

  /**
   * The counts are not copied, and need not be whole.
   *
   * @param rounding the share of a width by which a point may pass the edge of its box
   */
  Grid(Scaling limits, double[] counts, double rounding) {
    this.limits = limits;
    this.counts = counts;
    steps = Math.rint(1 / rounding);
  }

  Scaling limits() {
    return limits;
  }

  /** The indices of a point's box, as doubles so that boxes compare as points do. */
  double[] box(double[] point) {
    double[] box = new double[point.length];
    for (int k = 0; k < box.length; k++) {
      box[k] = Math.ceil(Math.rint(position(k, point) * steps) / steps);
    }
    return box;
  }

  /** The square of a point's distance from the centre of its box, in widths. */
  double offCentre(double[] point, double[] box) {
    double sum = 0;
    for (int k = 0; k < box.length; k++) {
      if (limits.upper(k) > limits.lower(k)) {
        double offset = position(k, point) - box[k] + 0.5;
        sum += offset * offset;
      }
    }
    return sum;
  }

  /**
   * Of mutually non-dominated points, the indices of those that an empty archive would hold after
   * taking them in order: the most central of each non-dominated box, in order of the box's first
   * point. Sorting the boxes costs O(N log N) in two and three objectives, not O(N²).
   */
  int[] holders(double[][] points) {
    double[][] boxes = new double[points.length][];
    for (int i = 0; i < boxes.length; i++) {
      boxes[i] = box(points[i]);
    }
    int[] ranks = Fronts.ranks(boxes);
    int[] order = Order.lexicographic(boxes);
    int[] holders = new int[points.length];
    Arrays.fill(holders, -1);
    int first = -1;
    for (int i : order) {
      if (ranks[i] > 0) {
        continue;
      }
      if (first < 0 || Dominance.of(boxes[i], boxes[first]) != Dominance.EQUAL) {
        first = i;
        holders[first] = i;
      } else if (offCentre(points[i], boxes[i]) < offCentre(points[holders[first]], boxes[i])) {
        holders[first] = i;
      }
    }
    int count = 0;
    for (int holder : holders) {
      if (holder >= 0) {
        holders[count++] = holder;
      }
    }
    return Arrays.copyOf(holders, count);
  }

  private double position(int objective, double[] point) {
    return limits.apply(objective, point[objective]) * counts[objective];
  }
}
