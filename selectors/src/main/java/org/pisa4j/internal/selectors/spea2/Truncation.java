package org.pisa4j.internal.selectors.spea2;

import java.util.Arrays;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Neighbours;

/**
 * SPEA2's truncation: again and again, drop the point whose sorted distances to the others come
 * first lexicographically. Only the start of such a list is ever needed, so lists are fetched from
 * a k-d tree and lengthened on demand.
 */
final class Truncation {
  private static final int FIRST_NEIGHBOURS = 4;

  private final double[][] points;
  private final Neighbours neighbours;
  private final int[][] lists;
  private final boolean[] dropped;
  private final int[] nearest;
  private final double[] gaps;
  private int alive;

  private Truncation(double[][] points) {
    this.points = points;
    alive = points.length;
    neighbours = new Neighbours(points);
    lists = new int[alive][];
    dropped = new boolean[alive];
    nearest = new int[alive];
    gaps = new double[alive];
    for (int i = 0; i < alive; i++) {
      lists[i] = neighbours.nearest(points[i], i, FIRST_NEIGHBOURS);
      link(i);
    }
  }

  /**
   * The ascending indices of the {@code count} points that stay, at least one. Repeated points go
   * first, and of two that tie throughout the later goes.
   */
  static int[] keep(double[][] points, int count) {
    int[] distinct = Fronts.distinct(points);
    boolean[] kept = new boolean[points.length];
    boolean[] dropped = new boolean[distinct.length];
    if (distinct.length > count) {
      dropped = new Truncation(Fronts.pick(points, distinct)).dropDownTo(count);
    }
    for (int i = 0; i < distinct.length; i++) {
      kept[distinct[i]] = !dropped[i];
    }
    int repeats = count - distinct.length;
    int[] indices = new int[count];
    int taken = 0;
    for (int i = 0; i < points.length; i++) {
      if (kept[i] || repeats-- > 0) {
        indices[taken++] = i;
      }
    }
    return Arrays.copyOf(indices, taken);
  }

  private boolean[] dropDownTo(int count) {
    while (alive > count) {
      int worst = mostCrowded();
      dropped[worst] = true;
      gaps[worst] = Double.POSITIVE_INFINITY;
      nearest[worst] = -1;
      alive--;
      for (int i = 0; alive > count && i < nearest.length; i++) {
        if (nearest[i] == worst) {
          link(i);
        }
      }
    }
    return dropped;
  }

  private int mostCrowded() {
    double least = Double.POSITIVE_INFINITY;
    for (double gap : gaps) {
      least = gap < least ? gap : least;
    }
    int worst = -1;
    for (int i = 0; i < gaps.length; i++) {
      if (gaps[i] == least && !dropped[i] && (worst < 0 || !isSparser(i, worst))) {
        worst = i;
      }
    }
    return worst;
  }

  private boolean isSparser(int a, int b) {
    int atA = -1;
    int atB = -1;
    for (int step = 1; step < alive; step++) {
      atA = nextAlive(a, atA);
      atB = nextAlive(b, atB);
      double fromA = Neighbours.squaredDistance(points[a], points[lists[a][atA]]);
      double fromB = Neighbours.squaredDistance(points[b], points[lists[b][atB]]);
      if (fromA != fromB) {
        return fromA > fromB;
      }
    }
    return false;
  }

  private void link(int point) {
    int at = nextAlive(point, -1);
    nearest[point] = lists[point][at];
    gaps[point] = Neighbours.squaredDistance(points[point], points[nearest[point]]);
  }

  /** The next place in a point's list that holds a living neighbour. There must be one. */
  private int nextAlive(int point, int after) {
    for (int at = after + 1; ; at++) {
      if (at == lists[point].length) {
        lists[point] = neighbours.nearest(points[point], point, Math.min(3 * at, points.length));
      }
      if (!dropped[lists[point][at]]) {
        return at;
      }
    }
  }
}
