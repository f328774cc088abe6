package org.pisa4j.protocol;

/** Pareto dominance between objective vectors of one length, all minimised. 0.0 equals -0.0. */
public enum Dominance {
  /** The first is nowhere larger and somewhere smaller. */
  DOMINATES,
  /** The second is nowhere larger and somewhere smaller. */
  DOMINATED,
  /** They agree in every objective. */
  EQUAL,
  /** Each is smaller somewhere. */
  INCOMPARABLE;

  /** How {@code a} stands to {@code b}. Neither may hold NaN. */
  public static Dominance of(double[] a, double[] b) {
    boolean smaller = false;
    boolean larger = false;
    for (int i = 0; i < a.length; i++) {
      smaller |= a[i] < b[i];
      larger |= a[i] > b[i];
    }
    if (smaller) {
      return larger ? INCOMPARABLE : DOMINATES;
    }
    return larger ? DOMINATED : EQUAL;
  }

  /** Whether {@code a} dominates {@code b}. */
  public static boolean dominates(double[] a, double[] b) {
    return of(a, b) == DOMINATES;
  }

  /** Whether {@code a} dominates or equals {@code b}. */
  public static boolean covers(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] > b[i]) {
        return false;
      }
    }
    return true;
  }
}
