package org.pisa4j.internal.selectors.sphere;

import java.util.Arrays;
import org.pisa4j.internal.pareto.Gaps;
import org.pisa4j.internal.pareto.Neighbours;

/** Scaled points in the order in which they may claim a sphere. */
final class Spheres {
  private final double[][] points;
  private final int[] order;
  private final Neighbours neighbours;

  /** The minimiser of each objective goes first, and then the rest in the given order. */
  Spheres(double[][] points, int[] rest) {
    this.points = points;
    int[] minimisers = Gaps.minimisers(points);
    order = Arrays.copyOf(minimisers, minimisers.length + rest.length);
    System.arraycopy(rest, 0, order, minimisers.length, rest.length);
    neighbours = new Neighbours(points);
  }

  /** The indices of the points that have no earlier kept point closer than the radius. */
  int[] thin(double radius) {
    boolean[] covered = new boolean[points.length];
    int[] kept = new int[points.length];
    int count = 0;
    for (int index : order) {
      if (!covered[index]) {
        kept[count++] = index;
        for (int inside : neighbours.within(points[index], radius)) {
          covered[inside] = true;
        }
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
