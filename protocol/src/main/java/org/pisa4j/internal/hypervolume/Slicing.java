package org.pisa4j.internal.hypervolume;

import java.util.Arrays;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.protocol.Dominance;

/**
 * Picks the exact method for a number of points and objectives. With many objectives it is WFG
 * (While, Bradstreet and Barone 2012), whose smaller problems come back here.
 */
public final class Slicing {
  /** Beyond this many objectives, boxes gain little on slices and need far more memory. */
  private static final int MOST_FOR_BOXES = 8;

  /** With so few points, slices are done before the boxes are set up. */
  private static final int FEW_POINTS = 12;

  private Slicing() {}

  /** In the first {@code objectives}. Every point must lie inside the reference point. */
  public static double volume(double[][] points, double[] reference, int objectives) {
    if (points.length <= 1) {
      return points.length == 0 ? 0 : box(points[0], reference, objectives);
    }
    if (objectives == 1) {
      return reference[0] - points[Order.byObjective(points, 0)[0]][0];
    }
    if (objectives == 2) {
      return Sweep.area(points, reference);
    }
    if (objectives == 3) {
      return Sweep.volume(points, reference);
    }
    if (objectives <= MOST_FOR_BOXES && points.length > FEW_POINTS) {
      return BoxDecomposition.volume(points, reference, objectives);
    }
    int last = objectives - 1;
    int[] order = Order.byObjective(points, last);
    double volume = 0;
    for (int i = 0; i < order.length; i++) {
      double[] point = points[order[i]];
      double shared = volume(limitSet(points, order, i, last), reference, last);
      volume += (box(point, reference, last) - shared) * (reference[last] - point[last]);
    }
    return volume;
  }

  public static double box(double[] point, double[] reference, int objectives) {
    double volume = 1;
    for (int j = 0; j < objectives; j++) {
      volume *= reference[j] - point[j];
    }
    return volume;
  }

  /** The non-dominated corners of what the i-th point's box shares with each earlier one's. */
  private static double[][] limitSet(double[][] points, int[] order, int i, int objectives) {
    double[] point = points[order[i]];
    double[][] kept = new double[i][];
    int size = 0;
    double[] corner = new double[objectives];
    for (int k = i - 1; k >= 0; k--) {
      double[] earlier = points[order[k]];
      for (int j = 0; j < objectives; j++) {
        corner[j] = Math.max(point[j], earlier[j]);
      }
      if (isCovered(corner, kept, size)) {
        continue;
      }
      for (int other = size - 1; other >= 0; other--) {
        if (Dominance.covers(corner, kept[other])) {
          kept[other] = kept[--size];
        }
      }
      kept[size++] = corner;
      corner = new double[objectives];
    }
    return Arrays.copyOf(kept, size);
  }

  /** Whether one of the first {@code count} points dominates or equals the corner. */
  public static boolean isCovered(double[] corner, double[][] points, int count) {
    for (int i = 0; i < count; i++) {
      if (Dominance.covers(points[i], corner)) {
        return true;
      }
    }
    return false;
  }
}
