package org.pisa4j.internal.hypervolume;

/**
 * Sorts points by one objective. Sorting is most of the work in two and three objectives, and the
 * JDK sorts indices only by boxing them, so this is a radix sort.
 */
final class RadixOrder {
  private static final int FEW = 48;

  private RadixOrder() {}

  /** The indices of the points by rising value; equal values keep their order. */
  static int[] by(double[][] points, int objective) {
    int n = points.length;
    long[] keys = new long[n];
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      // Adding zero turns -0.0 into 0.0. The bits then order as unsigned numbers.
      long bits = Double.doubleToRawLongBits(points[i][objective] + 0.0);
      keys[i] = bits ^ ((bits >> 63) | Long.MIN_VALUE);
      order[i] = i;
    }
    sort(keys, order, 0, n, new long[n], new int[n]);
    return order;
  }

  /** Spreads the range over about as many buckets as it has keys, then sorts each bucket. */
  private static void sort(
      long[] keys, int[] order, int from, int to, long[] spareKeys, int[] spareOrder) {
    if (to - from <= FEW) {
      insertionSort(keys, order, from, to);
      return;
    }
    long differing = 0;
    for (int i = from; i < to; i++) {
      differing |= keys[i] ^ keys[from];
    }
    if (differing == 0) {
      return;
    }
    int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(to - from));
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(differing) - width);
    int mask = (1 << width) - 1;
    int[] ends = new int[mask + 2];
    ends[0] = from;
    for (int i = from; i < to; i++) {
      ends[((int) (keys[i] >>> shift) & mask) + 1]++;
    }
    for (int bucket = 0; bucket <= mask; bucket++) {
      ends[bucket + 1] += ends[bucket];
    }
    for (int i = from; i < to; i++) {
      int place = ends[(int) (keys[i] >>> shift) & mask]++;
      spareKeys[place] = keys[i];
      spareOrder[place] = order[i];
    }
    System.arraycopy(spareKeys, from, keys, from, to - from);
    System.arraycopy(spareOrder, from, order, from, to - from);
    int start = from;
    for (int bucket = 0; bucket <= mask; bucket++) {
      if (ends[bucket] - start > 1) {
        sort(keys, order, start, ends[bucket], spareKeys, spareOrder);
      }
      start = ends[bucket];
    }
  }

  private static void insertionSort(long[] keys, int[] order, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long key = keys[i];
      int index = order[i];
      int place = i;
      for (; place > from && Long.compareUnsigned(keys[place - 1], key) > 0; place--) {
        keys[place] = keys[place - 1];
        order[place] = order[place - 1];
      }
      keys[place] = key;
      order[place] = index;
    }
  }
}
