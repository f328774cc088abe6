package org.pisa4j.internal.selectors.ibea;

/**
 * What each point takes from the fitness of the others: exp(-I(a, b) / (c kappa)), where c is the
 * largest size of the indicator I. Rows are recomputed, not stored, so memory stays linear.
 */
interface Pressure {
  /** Writes the pressure of point {@code a} on each point, itself included. */
  void row(int a, double[] out);
}
