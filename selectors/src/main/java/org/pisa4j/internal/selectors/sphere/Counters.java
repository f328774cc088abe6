package org.pisa4j.internal.selectors.sphere;

/**
 * How the blends of one chain fared.
 *
 * @param k1 those that dominate a parent
 * @param k2 those that a parent dominates
 * @param k3 those that fill a gap: near neither parent, and dominated by no member
 * @param k4 those near neither parent that another member dominates
 * @param k5 those near their first parent
 * @param k6 those near their second parent
 */
record Counters(int k1, int k2, int k3, int k4, int k5, int k6) {
  static final Counters NONE = new Counters(0, 0, 0, 0, 0, 0);
}
