package org.pisa4j.internal.variators.journal;

import java.util.BitSet;

/**
 * The numbers that a journal's designs have. A new design takes the lowest free one, so a replay
 * gives those that a kill cut short the numbers that they would have had.
 */
final class DesignNumbers {
  private final BitSet taken = new BitSet();
  private int lowestFree = 1;

  static boolean isNumber(long number) {
    return number > 0 && number < Integer.MAX_VALUE;
  }

  int takeNext() {
    lowestFree = taken.nextClearBit(lowestFree);
    taken.set(lowestFree);
    return lowestFree;
  }

  void take(int number) {
    taken.set(number);
  }

  void free(int number) {
    if (number > 0) {
      taken.clear(number);
      lowestFree = Math.min(lowestFree, number);
    }
  }
}
