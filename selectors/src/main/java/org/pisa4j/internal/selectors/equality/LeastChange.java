package org.pisa4j.internal.selectors.equality;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** The shortest x with A x = b. */
final class LeastChange {
  /** Keeps rows that repeat each other from making the system singular. */
  private static final double RIDGE = 1e-14;

  private LeastChange() {}

  /** It is 0 where the numbers overflow. */
  static DMatrixRMaj solve(DMatrixRMaj a, DMatrixRMaj b) {
    DMatrixRMaj gram = CommonOps_DDRM.multTransB(a, a, null);
    for (int i = 0; i < gram.numRows; i++) {
      double diagonal = gram.get(i, i);
      gram.set(i, i, diagonal > 0 ? diagonal * (1 + RIDGE) : 1);
    }
    DMatrixRMaj factors = new DMatrixRMaj(b.numRows, b.numCols);
    DMatrixRMaj x = new DMatrixRMaj(a.numCols, b.numCols);
    if (CommonOps_DDRM.solveSPD(gram, b, factors)) {
      CommonOps_DDRM.multTransA(a, factors, x);
    }
    if (MatrixFeatures_DDRM.hasUncountable(x)) {
      x.zero();
    }
    return x;
  }
}
