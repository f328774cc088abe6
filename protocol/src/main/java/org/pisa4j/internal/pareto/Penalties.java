package org.pisa4j.internal.pareto;

import java.util.Arrays;

/** Finds the values with which a problem marks a bad design, such as 1e6 among values near 1. */
public final class Penalties {
  /** A jump is at least so many times the range of all values below it. */
  private static final double JUMP = 50;

  /** Fewer distinct values than this tell nothing of the usual range. */
  private static final int FEWEST_BELOW = 5;

  /** It is also so many times their size, or the next level of a whole variable would be one. */
  private static final double JUMP_OVER_SIZE = 5;

  /** The values beyond a jump lie within this share of its length. */
  private static final double SPREAD_ABOVE = 0.5;

  private Penalties() {}

  /** The least of some finite values that is a penalty; infinite if none is. */
  public static double least(double[] values) {
    if (!mayHaveJump(values)) {
      return Double.POSITIVE_INFINITY;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int distinct = 1;
    for (int i = 1; i < sorted.length; i++) {
      double jump = sorted[i] - sorted[i - 1];
      if (distinct >= FEWEST_BELOW
          && jump > JUMP * (sorted[i - 1] - sorted[0])
          && jump > JUMP_OVER_SIZE * Math.abs(sorted[i - 1])
          && sorted[sorted.length - 1] - sorted[i] <= SPREAD_ABOVE * jump) {
        return sorted[i];
      }
      distinct += jump > 0 ? 1 : 0;
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Spares most turns the sorting: by the bounds above, a jump spans this part of the largest
   * value.
   */
  private static boolean mayHaveJump(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = value > largest ? value : largest;
    }
    double from = largest / (1 + JUMP_OVER_SIZE);
    double to = largest / (1 + 2 * SPREAD_ABOVE);
    for (double value : values) {
      if (value > from && value < to) {
        return false;
      }
    }
    return largest > 0;
  }
}
