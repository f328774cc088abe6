package org.pisa4j.internal.selectors.base;

import java.util.Arrays;
import org.pisa4j.internal.pareto.Shortlist;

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
  private final Shortlist nearest = new Shortlist();
  private final double[] centre;
  private final double[] offset;
  private final double[][] scatter;
  private final double[] normal;
  private int count;

  public LocalFront(int dim) {
    this.dim = dim;
    centre = new double[dim];
    offset = new double[dim];
    scatter = new double[dim][dim];
    normal = new double[dim];
  }

  /** Finds the members around a newcomer, from its squared distances to all of them. */
  public void surround(double[] squares, int size) {
    count = nearest.find(squares, size, 2 * dim);
  }

  /** The member that is nearest to that newcomer at place 0, the next at 1. */
  public int nearest(int place) {
    return nearest.get(place);
  }

  /** How far that newcomer lies behind the nearest member, along the front's normal. */
  public double lag(Coordinates members, double[] point) {
    fitNormal(members);
    double lag = 0;
    double square = 0;
    for (int k = 0; k < dim; k++) {
      // A front's normal has no negative component.
      double component = normal[k] > 0 ? normal[k] : 0;
      lag += component * (point[k] - members.coordinate(nearest(0), k));
      square += component * component;
    }
    double scaled = lag / Math.sqrt(square);
    return Double.isFinite(scaled) ? scaled : 0;
  }

  /** Least squares: of all n whose components sum to a constant, the one of least scatter n'Sn. */
  private void fitNormal(Coordinates members) {
    for (int k = 0; k < dim; k++) {
      centre[k] = 0;
      for (int j = 0; j < count; j++) {
        centre[k] += members.coordinate(nearest.get(j), k);
      }
      centre[k] /= count;
      Arrays.fill(scatter[k], 0);
    }
    double trace = 0;
    for (int j = 0; j < count; j++) {
      for (int k = 0; k < dim; k++) {
        offset[k] = members.coordinate(nearest.get(j), k) - centre[k];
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
