package org.pisa4j.internal.selectors.ibea;

/**
 * What each point takes from the fitness of the others: exp(-I(a, b) / (c kappa)), where c is the
 * largest size of the indicator I. Rows are recomputed, not stored, so memory stays linear.
 */
public interface Pressure {
  /** Writes the pressure of point {@code a} on each point, itself included. */
  void row(int a, double[] out);

  /** Minus the pressure of all the others on each of so many points. */
  default double[] fitness(int count) {
    double[] fitness = new double[count];
    double[] row = new double[count];
    for (int a = 0; a < count; a++) {
      row(a, row);
      row[a] = 0;
      for (int b = 0; b < count; b++) {
        fitness[b] -= row[b];
      }
    }
    return fitness;
  }
}
