package org.pisa4j.internal.selectors.surrogate;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** The covariance matrix of some designs under a kernel, in its Cholesky factor. Immutable. */
final class Covariance {
  private final CholeskyDecomposition cholesky;
  private final double[][] lower;

  Covariance(Kernel kernel, double[][] designs, double[][] columns) {
    cholesky = factor(kernel, designs, columns, kernel.noise());
    lower = cholesky.getL().getData();
  }

  private static CholeskyDecomposition factor(
      Kernel kernel, double[][] designs, double[][] columns, double noise) {
    double[][] matrix = new double[designs.length][designs.length];
    for (int j = 0; j < designs.length; j++) {
      double[] row = kernel.between(designs[j], columns, j + 1);
      row[j] += noise;
      for (int i = 0; i <= j; i++) {
        matrix[j][i] = row[i];
        matrix[i][j] = row[i];
      }
    }
    try {
      return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0);
    } catch (NonPositiveDefiniteMatrixException e) {
      // Rounding can spoil the matrix of designs that nearly coincide, and more noise mends it.
      return factor(kernel, designs, columns, 100 * noise);
    }
  }

  /** The inverse times a vector. */
  double[] solve(double[] vector) {
    return cholesky.getSolver().solve(new ArrayRealVector(vector, false)).toArray();
  }

  /** A vector times the inverse times that vector. The library's solver would do twice the work. */
  double quadraticForm(double[] vector) {
    double[] solution = new double[vector.length];
    double sum = 0;
    for (int i = 0; i < solution.length; i++) {
      double[] row = lower[i];
      double rest = vector[i];
      for (int k = 0; k < i; k++) {
        rest -= row[k] * solution[k];
      }
      solution[i] = rest / row[i];
      sum += solution[i] * solution[i];
    }
    return sum;
  }

  double[][] inverse() {
    return cholesky.getSolver().getInverse().getData();
  }
}
