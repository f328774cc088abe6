package org.pisa4j.internal.pareto;

import java.util.Arrays;

/**
 * Finds the few least of many squared distances, time after time. Most are ruled out, without a
 * branch, by a bound that the last search suggests. Not thread-safe.
 */
public final class Shortlist {
  private static final double SLACK = 1.5;

  private int[] indices = {};
  private double bound = Double.POSITIVE_INFINITY;

  /**
   * Puts the indices of up to {@code wanted} finite values in order, the earliest among equals
   * first.
   *
   * @return how many there are
   */
  public int find(double[] squares, int size, int wanted) {
    if (indices.length <= size) {
      indices = new int[2 * size + 1];
    }
    int passed = below(bound, squares, size);
    if (passed < wanted) {
      passed = below(4 * bound, squares, size);
    }
    if (passed < wanted) {
      passed = below(Double.POSITIVE_INFINITY, squares, size);
    }
    int count = 0;
    for (int next = 0; next < passed; next++) {
      int index = indices[next];
      if (count < wanted || squares[index] < squares[indices[count - 1]]) {
        int at = count < wanted ? count++ : count - 1;
        for (; at > 0 && squares[indices[at - 1]] > squares[index]; at--) {
          indices[at] = indices[at - 1];
        }
        indices[at] = index;
      }
    }
    bound = count == 0 ? Double.POSITIVE_INFINITY : SLACK * squares[indices[count - 1]];
    return count;
  }

  /** The bits of doubles without a sign are in the order of their values. */
  private int below(double limit, double[] squares, int size) {
    long bits = Double.doubleToRawLongBits(limit);
    int count = 0;
    for (int i = 0; i < size; i++) {
      indices[count] = i;
      count += (int) ((Double.doubleToRawLongBits(squares[i]) - bits) >>> 63);
    }
    return count;
  }

  /** The index that the last search put at some place. */
  public int get(int place) {
    return indices[place];
  }

  int[] first(int count) {
    return Arrays.copyOf(indices, count);
  }
}
