package org.pisa4j.internal.pareto;

/**
 * Stable sorting of indices by primitive keys, which the JDK can only do by boxing. It is a radix
 * sort. Keys must not be NaN; 0.0 equals -0.0.
 */
public final class Order {
  private static final int FEW = 48;

  /**
   * By place in the order: the bits of the key, which compare as unsigned numbers, and its index.
   */
  private final long[] keys;

  private final int[] order;
  private final long[] spareKeys;
  private final int[] spareOrder;

  private Order(int n) {
    keys = new long[n];
    order = identity(n);
    spareKeys = new long[n > FEW ? n : 0];
    spareOrder = new int[spareKeys.length];
  }

  /** The indices of {@code keys}, smallest key first. */
  public static int[] ascending(double[] keys) {
    Order sorter = new Order(keys.length);
    for (int i = 0; i < keys.length; i++) {
      sorter.keys[i] = bits(keys[i]);
    }
    sorter.sort(0, keys.length);
    return sorter.order;
  }

  /** The indices of {@code keys}, largest key first. */
  public static int[] descending(double[] keys) {
    double[] negated = new double[keys.length];
    for (int i = 0; i < keys.length; i++) {
      negated[i] = -keys[i];
    }
    return ascending(negated);
  }

  /** The indices of the points by one objective. */
  public static int[] byObjective(double[][] points, int objective) {
    Order sorter = new Order(points.length);
    sorter.sort(points, objective, 0, points.length);
    return sorter.order;
  }

  /** The indices of the points by their first objective, then their second, and so on. */
  public static int[] lexicographic(double[][] points) {
    Order sorter = new Order(points.length);
    if (points.length > 1) {
      sorter.refine(points, 0, 0, points.length);
    }
    return sorter.order;
  }

  /** The numbers 0 .. n - 1. */
  public static int[] identity(int n) {
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      order[i] = i;
    }
    return order;
  }

  /** The index of the first of the smallest keys, of which there is at least one. */
  public static int least(double[] keys) {
    return Math.max(0, least(keys, keys.length, -1));
  }

  /** As above among the first so many, passing over one index; -1 if none is below infinity. */
  public static int least(double[] keys, int count, int except) {
    int least = -1;
    double smallest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      if (keys[i] < smallest && i != except) {
        smallest = keys[i];
        least = i;
      }
    }
    return least;
  }

  /** The index of the first of the largest keys, of which there is at least one. */
  public static int greatest(double[] keys) {
    int greatest = 0;
    double largest = keys[0];
    for (int i = 1; i < keys.length; i++) {
      if (keys[i] > largest) {
        largest = keys[i];
        greatest = i;
      }
    }
    return greatest;
  }

  private static long bits(double key) {
    // Adding zero turns -0.0 into 0.0.
    long bits = Double.doubleToRawLongBits(key + 0.0);
    return bits ^ ((bits >> 63) | Long.MIN_VALUE);
  }

  private void refine(double[][] points, int objective, int from, int to) {
    sort(points, objective, from, to);
    if (objective + 1 == points[0].length) {
      return;
    }
    int start = from;
    while (start < to) {
      int end = start + 1;
      while (end < to && keys[end] == keys[start]) {
        end++;
      }
      if (end - start > 1) {
        refine(points, objective + 1, start, end);
      }
      start = end;
    }
  }

  private void sort(double[][] points, int objective, int from, int to) {
    for (int i = from; i < to; i++) {
      keys[i] = bits(points[order[i]][objective]);
    }
    sort(from, to);
  }

  /** Spreads the range over about as many buckets as it has keys, then sorts each bucket. */
  private void sort(int from, int to) {
    if (to - from <= FEW) {
      insertionSort(from, to);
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
        sort(start, ends[bucket]);
      }
      start = ends[bucket];
    }
  }

  private void insertionSort(int from, int to) {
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
