package org.pisa4j.internal.pareto;

/** Ranks distinct points that come in lexicographic order. */
interface Sweep {
  /** Takes in the point with this index and returns its front. */
  int add(int point);
}
