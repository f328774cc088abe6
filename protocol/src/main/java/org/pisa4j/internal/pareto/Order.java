package org.pisa4j.internal.pareto;

/**
 * Stable sorting of indices by primitive keys, which the JDK can only do by boxing. Keys must not
 * be NaN; 0.0 equals -0.0.
 */
public final class Order {
  private static final int INSERTION_RUN = 12;

  private Order() {}

  /** The indices of {@code keys}, smallest key first. */
  public static int[] ascending(double[] keys) {
    int[] order = identity(keys.length);
    sort(keys.clone(), order, 0, keys.length);
    return order;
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
    double[] keys = new double[points.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = points[i][objective];
    }
    return ascending(keys);
  }

  /** The indices of the points by their first objective, then their second, and so on. */
  public static int[] lexicographic(double[][] points) {
    int[] order = identity(points.length);
    if (points.length > 1) {
      refine(points, order, new double[points.length], 0, points.length, 0);
    }
    return order;
  }

  /** The numbers 0 .. n - 1. */
  public static int[] identity(int n) {
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      order[i] = i;
    }
    return order;
  }

  private static void refine(
      double[][] points, int[] order, double[] keys, int from, int to, int objective) {
    for (int i = from; i < to; i++) {
      keys[i] = points[order[i]][objective];
    }
    sort(keys, order, from, to);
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
        refine(points, order, keys, start, end, objective + 1);
      }
      start = end;
    }
  }

  private static void sort(double[] keys, int[] order, int from, int to) {
    if (to - from <= INSERTION_RUN) {
      insertionSort(keys, order, from, to);
    } else {
      int half = (to - from + 1) / 2;
      mergeSort(keys, order, from, to, new double[half], new int[half]);
    }
  }

  private static void mergeSort(
      double[] keys, int[] order, int from, int to, double[] spareKeys, int[] spareOrder) {
    if (to - from <= INSERTION_RUN) {
      insertionSort(keys, order, from, to);
      return;
    }
    int middle = (from + to) >>> 1;
    mergeSort(keys, order, from, middle, spareKeys, spareOrder);
    mergeSort(keys, order, middle, to, spareKeys, spareOrder);
    if (keys[middle - 1] <= keys[middle]) {
      return;
    }
    int count = middle - from;
    System.arraycopy(keys, from, spareKeys, 0, count);
    System.arraycopy(order, from, spareOrder, 0, count);
    int left = 0;
    int right = middle;
    for (int out = from; left < count; out++) {
      if (right < to && keys[right] < spareKeys[left]) {
        keys[out] = keys[right];
        order[out] = order[right++];
      } else {
        keys[out] = spareKeys[left];
        order[out] = spareOrder[left++];
      }
    }
  }

  private static void insertionSort(double[] keys, int[] order, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      double key = keys[i];
      int index = order[i];
      int j = i;
      for (; j > from && keys[j - 1] > key; j--) {
        keys[j] = keys[j - 1];
        order[j] = order[j - 1];
      }
      keys[j] = key;
      order[j] = index;
    }
  }

  /** The index of the first of the smallest keys, of which there is at least one. */
  public static int least(double[] keys) {
    int least = 0;
    double smallest = keys[0];
    for (int i = 1; i < keys.length; i++) {
      if (keys[i] < smallest) {
        smallest = keys[i];
        least = i;
      }
    }
    return least;
  }
}
