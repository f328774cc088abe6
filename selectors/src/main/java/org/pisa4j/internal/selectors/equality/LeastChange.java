package org.pisa4j.internal.selectors.equality;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/** The shortest x with A x = b. */
final class LeastChange {
  /** Keeps rows that repeat each other from making the system singular. */
  private static final double RIDGE = 1e-14;

  private LeastChange() {}

  /** A row of x for each row of b. It is 0 where the numbers overflow. */
  static double[][] solve(double[][] a, double[]... b) {
    RealMatrix rows = new Array2DRowRealMatrix(a, false);
    RealMatrix gram = rows.multiply(rows.transpose());
    for (int i = 0; i < a.length; i++) {
      double diagonal = gram.getEntry(i, i);
      gram.setEntry(i, i, diagonal > 0 ? diagonal * (1 + RIDGE) : 1);
    }
    double[][] none = new double[b.length][a[0].length];
    try {
      RealMatrix sides = new Array2DRowRealMatrix(b, false).transpose();
      RealMatrix x =
          new CholeskyDecomposition(gram, 0, 0).getSolver().solve(sides).transpose().multiply(rows);
      return Double.isFinite(x.getFrobeniusNorm()) ? x.getData() : none;
    } catch (NonPositiveDefiniteMatrixException e) {
      return none;
    }
  }
}
