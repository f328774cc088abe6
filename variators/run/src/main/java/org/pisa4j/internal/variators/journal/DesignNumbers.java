package org.pisa4j.internal.variators.journal;

import java.util.BitSet;

/**
 * The numbers that a journal's designs have. A new design takes the lowest free one, so a replay
 * gives those that a kill cut short the numbers that they would have had.
 */
final class DesignNumbers {
  private final BitSet taken = new BitSet();
  private final BitSet called = new BitSet();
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

  /** Notes that a call has the number, and returns it. */
  int call(int number) {
    take(number);
    called.set(number);
    return number;
  }

  boolean isCalled(int number) {
    return called.get(number);
  }

  /** Undoes a design's only call. One that was handed out keeps its number. */
  void forget(int number, boolean handedOut) {
    called.clear(number);
    if (number > 0 && !handedOut) {
      taken.clear(number);
      lowestFree = Math.min(lowestFree, number);
    }
  }
}
