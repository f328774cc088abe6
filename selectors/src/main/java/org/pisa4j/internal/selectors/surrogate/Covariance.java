package org.pisa4j.internal.selectors.surrogate;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;

/** The covariance matrix of some designs under a kernel, in its Cholesky factor. Immutable. */
final class Covariance {
  private final int size;
  private final LinearSolverChol_DDRM solver;
  private final double[] lower;

  Covariance(Kernel kernel, double[][] designs, double[][] columns) {
    size = designs.length;
    CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
    solver = new LinearSolverChol_DDRM(cholesky);
    // Rounding can spoil the matrix of designs that nearly coincide, and more noise mends it.
    double noise = kernel.noise();
    while (!solver.setA(matrix(kernel, designs, columns, noise))) {
      noise *= 100;
    }
    lower = cholesky.getT().data;
  }

  private static DMatrixRMaj matrix(
      Kernel kernel, double[][] designs, double[][] columns, double noise) {
    int n = designs.length;
    DMatrixRMaj matrix = new DMatrixRMaj(n, n);
    for (int j = 0; j < n; j++) {
      double[] row = kernel.between(designs[j], columns, j + 1);
      row[j] += noise;
      for (int i = 0; i <= j; i++) {
        matrix.data[j * n + i] = row[i];
        matrix.data[i * n + j] = row[i];
      }
    }
    return matrix;
  }

  /** The inverse times a vector. */
  double[] solve(double[] vector) {
    double[] solution = vector.clone();
    TriangularSolver_DDRM.solveL(lower, solution, size);
    TriangularSolver_DDRM.solveTranL(lower, solution, size);
    return solution;
  }

  /** A vector times the inverse times that vector. */
  double quadraticForm(double[] vector) {
    double[] solution = vector.clone();
    TriangularSolver_DDRM.solveL(lower, solution, size);
    double sum = 0;
    for (double value : solution) {
      sum += value * value;
    }
    return sum;
  }

  /** Row by row. */
  double[] inverse() {
    DMatrixRMaj inverse = new DMatrixRMaj(size, size);
    solver.invert(inverse);
    return inverse.data;
  }
}
