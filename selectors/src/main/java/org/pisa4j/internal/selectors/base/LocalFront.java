package org.pisa4j.internal.selectors.base;

import java.util.Arrays;

/**
 * The plane through the members around a newcomer, which tells how far it lies behind the front
 * where dominance says nothing.
 */
public final class LocalFront {
  /** The members' scaled objectives. */
  public interface Coordinates {
    double coordinate(int member, int objective);
  }

  /** Turns the normal towards (1, ..., 1) in directions that the members leave open. */
  private static final double RIDGE = 0.02;

  private final int dim;
  private final int[] nearest;
  private final double[] centre;
  private final double[] offset;
  private final double[][] scatter;
  private final double[] normal;

  public LocalFront(int dim) {
    this.dim = dim;
    nearest = new int[2 * dim];
    centre = new double[dim];
    offset = new double[dim];
    scatter = new double[dim][dim];
    normal = new double[dim];
  }

  /**
   * How far {@code point} lies behind the member {@code closest}, along the front's normal.
   *
   * @param squares its squared distances to the members
   */
  public double lag(Coordinates members, int size, double[] point, double[] squares, int closest) {
    fitNormal(members, findNearest(squares, size));
    double lag = 0;
    double square = 0;
    for (int k = 0; k < dim; k++) {
      // A front's normal has no negative component.
      double component = normal[k] > 0 ? normal[k] : 0;
      lag += component * (point[k] - members.coordinate(closest, k));
      square += component * component;
    }
    double scaled = lag / Math.sqrt(square);
    return Double.isFinite(scaled) ? scaled : 0;
  }

  private int findNearest(double[] squares, int size) {
    int count = 0;
    double farthest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      if (squares[i] < farthest) {
        int at = count < nearest.length ? count++ : count - 1;
        for (; at > 0 && squares[nearest[at - 1]] > squares[i]; at--) {
          nearest[at] = nearest[at - 1];
        }
        nearest[at] = i;
        farthest = count == nearest.length ? squares[nearest[count - 1]] : farthest;
      }
    }
    return count;
  }

  /** Least squares: of all n whose components sum to a constant, the one of least scatter n'Sn. */
  private void fitNormal(Coordinates members, int count) {
    for (int k = 0; k < dim; k++) {
      centre[k] = 0;
      for (int j = 0; j < count; j++) {
        centre[k] += members.coordinate(nearest[j], k);
      }
      centre[k] /= count;
      Arrays.fill(scatter[k], 0);
    }
    double trace = 0;
    for (int j = 0; j < count; j++) {
      for (int k = 0; k < dim; k++) {
        offset[k] = members.coordinate(nearest[j], k) - centre[k];
        trace += offset[k] * offset[k];
        for (int l = 0; l <= k; l++) {
          scatter[l][k] += offset[k] * offset[l];
        }
      }
    }
    for (int k = 0; k < dim; k++) {
      scatter[k][k] += RIDGE * trace / dim;
      normal[k] = 1;
    }
    solve();
  }

  /** Gaussian elimination on the upper triangle, which is stable as the matrix is definite. */
  private void solve() {
    for (int k = 0; k < dim; k++) {
      for (int row = k + 1; row < dim; row++) {
        double factor = scatter[k][row] / scatter[k][k];
        for (int l = row; l < dim; l++) {
          scatter[row][l] -= factor * scatter[k][l];
        }
        normal[row] -= factor * normal[k];
      }
    }
    for (int k = dim - 1; k >= 0; k--) {
      for (int l = k + 1; l < dim; l++) {
        normal[k] -= scatter[k][l] * normal[l];
      }
      normal[k] /= scatter[k][k];
    }
  }
}
