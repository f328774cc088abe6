package org.pisa4j.internal.hypervolume;

import java.util.Arrays;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Order;

/**
 * Hypervolume by local upper bounds (Lacour, Klamroth and Fonseca 2017): O(n²) in four objectives,
 * O(n³) in five and six.
 *
 * <p>The sweep rises through the last objective. In the other d, what the points so far leave
 * undominated is a union of disjoint boxes, one below each local upper bound. A bound is known by d
 * defining points: the j-th gives its j-th coordinate. A new point gains its part of the boxes that
 * it cuts, and each of their bounds gives way to at most d lower ones.
 *
 * <p>Coordinates are replaced by ranks, with ties going to the point that comes first. That gives
 * the general position which the method needs, and a tie only makes a box with no volume.
 */
final class BoxDecomposition {
  private final int d;

  /** The rank of point i in objective j, at i d + j. After the points come d walls. */
  private final int[] ranks;

  /** The value of each rank in each objective. The last is the reference point's. */
  private final double[][] values;

  private int[] defining;
  private int count;

  /**
   * Each bound's ranks, coarsened if need be, as d fields of one word with a guard bit above each.
   * One subtraction then compares a bound with a point in all objectives.
   */
  private long[] keys = new long[64];

  private final int fieldBits;
  private final int coarsening;
  private final long guards;

  private int[] candidates = new int[64];
  private final int[] lower;
  private final int[] highestOther;

  private BoxDecomposition(double[][] sorted, double[] reference, int d) {
    int n = sorted.length;
    this.d = d;
    ranks = new int[(n + d) * d];
    values = new double[d][n + 2];
    defining = new int[keys.length * d];
    lower = new int[d];
    highestOther = new int[d];
    fieldBits = Long.SIZE / d;
    coarsening = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(n + 1) - fieldBits + 1);
    long allGuards = 0;
    for (int j = 0; j < d; j++) {
      int[] order = Order.byObjective(sorted, j);
      for (int rank = 1; rank <= n; rank++) {
        ranks[order[rank - 1] * d + j] = rank;
        values[j][rank] = sorted[order[rank - 1]][j];
      }
      ranks[(n + j) * d + j] = n + 1;
      values[j][n + 1] = reference[j];
      defining[j] = n + j;
      allGuards |= 1L << (fieldBits * (j + 1) - 1);
      keys[0] |= field(n + 1, j);
    }
    guards = allGuards;
    keys[0] |= guards;
    count = 1;
  }

  /** In the first {@code objectives}, 3 to 17. Every point must lie inside the reference point. */
  static double volume(double[][] points, double[] reference, int objectives) {
    int last = objectives - 1;
    double[][] sorted = Fronts.pick(points, Order.byObjective(points, last));
    BoxDecomposition boxes = new BoxDecomposition(sorted, reference, last);
    double volume = 0;
    for (int i = 0; i < sorted.length; i++) {
      volume += boxes.add(i) * (reference[last] - sorted[i][last]);
    }
    return volume;
  }

  private long field(int rank, int objective) {
    return (long) (rank >> coarsening) << (fieldBits * objective);
  }

  /** Returns the volume, in d objectives, that the point is the first to dominate. */
  private double add(int point) {
    long probe = 0;
    for (int j = 0; j < d; j++) {
      probe |= field(ranks[point * d + j], j);
    }
    double gain = 0;
    // From the back, so that the bound which fills a gap is never a waiting candidate.
    for (int i = findCandidates(probe) - 1; i >= 0; i--) {
      if (coarsening == 0 || isBelow(point, candidates[i])) {
        gain += cut(candidates[i], point);
      }
    }
    return gain;
  }

  private int findCandidates(long probe) {
    if (candidates.length < count) {
      candidates = new int[keys.length];
    }
    int found = 0;
    for (int bound = 0; bound < count; bound++) {
      if (((keys[bound] - probe) & guards) == guards) {
        candidates[found++] = bound;
      }
    }
    return found;
  }

  private boolean isBelow(int point, int bound) {
    for (int j = 0; j < d; j++) {
      if (ranks[point * d + j] > ranks[defining[bound * d + j] * d + j]) {
        return false;
      }
    }
    return true;
  }

  /** Replaces a bound above the point, and returns the part of its box that the point dominates. */
  private double cut(int bound, int point) {
    if (count + d > keys.length) {
      keys = Arrays.copyOf(keys, 2 * keys.length);
      defining = Arrays.copyOf(defining, Math.multiplyExact(keys.length, d));
    }
    findCorners(bound);
    double volume = 1;
    for (int j = 0; j < d; j++) {
      int own = ranks[point * d + j];
      int upper = ranks[defining[bound * d + j] * d + j];
      volume *= values[j][upper] - values[j][Math.max(own, lower[j])];
      // Otherwise another defining point would lose its hold, and the new bound is redundant.
      if (own > highestOther[j]) {
        copy(bound, count);
        defining[count * d + j] = point;
        keys[count++] += field(own, j) - field(upper, j);
      }
    }
    copy(--count, bound);
    return volume;
  }

  /** In objective j a box starts at the highest of the defining points before the j-th. */
  private void findCorners(int bound) {
    int base = bound * d;
    for (int j = 0; j < d; j++) {
      int highest = 0;
      for (int k = 0; k < j; k++) {
        highest = Math.max(highest, ranks[defining[base + k] * d + j]);
      }
      lower[j] = highest;
      for (int k = j + 1; k < d; k++) {
        highest = Math.max(highest, ranks[defining[base + k] * d + j]);
      }
      highestOther[j] = highest;
    }
  }

  private void copy(int from, int to) {
    keys[to] = keys[from];
    System.arraycopy(defining, from * d, defining, to * d, d);
  }
}
