package org.pisa4j.internal.selectors.surrogate;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Order;

/**
 * For each objective, the direction in which its model changes most: the first of its active
 * subspace (Constantine 2015). A design's place along each is one more feature of every model, so a
 * kernel with a length for each feature can follow a ridge that lies across the variables.
 * Immutable.
 */
final class Ridges {
  private static final double STEP = 1e-3;
  private static final int SQUARINGS = 10;

  /**
   * A direction with more of its square in one feature only repeats that feature, and less well.
   */
  private static final double MOST_IN_ONE_FEATURE = 0.8;

  private final double[][] directions;

  private Ridges(double[][] directions) {
    this.directions = directions;
  }

  /** Before any is known, every design has the place 0. */
  static Ridges unknown(int objectives, int features) {
    return new Ridges(new double[objectives][features]);
  }

  /** Encoded designs, each followed by its places along the directions. */
  double[][] append(double[][] designs) {
    return Arrays.stream(designs).map(this::append).toArray(double[][]::new);
  }

  private double[] append(double[] design) {
    double[] longer = Arrays.copyOf(design, design.length + directions.length);
    for (int d = 0; d < directions.length; d++) {
      for (int f = 0; f < design.length; f++) {
        longer[design.length + d] += directions[d][f] * design[f];
      }
    }
    return longer;
  }

  /**
   * The directions that some models show at some encoded designs.
   *
   * @param models one for each objective, fitted with the present directions
   */
  Ridges learn(List<GaussianProcess> models, double[][] designs) {
    if (designs.length <= designs[0].length) {
      return this;
    }
    return new Ridges(
        models.stream().map(model -> principal(slopes(model, designs))).toArray(double[][]::new));
  }

  /** A row for each design, with the change of the model's mean for a step in each feature. */
  private DMatrixRMaj slopes(GaussianProcess model, double[][] designs) {
    double[] here = model.means(Fronts.columns(append(designs)));
    double spread = model.spread();
    DMatrixRMaj slopes = new DMatrixRMaj(designs.length, designs[0].length);
    for (int f = 0; f < slopes.numCols; f++) {
      double[][] moved = new double[designs.length][];
      for (int i = 0; i < moved.length; i++) {
        moved[i] = designs[i].clone();
        moved[i][f] += STEP;
      }
      double[] there = model.means(Fronts.columns(append(moved)));
      for (int i = 0; i < moved.length; i++) {
        slopes.set(i, f, (there[i] - here[i]) / spread);
      }
    }
    return slopes;
  }

  /**
   * The first right singular vector, or all 0 where it would add nothing. The library's own
   * decomposition may call sine and cosine, whose last bits differ between machines.
   */
  private static double[] principal(DMatrixRMaj slopes) {
    int features = slopes.numCols;
    DMatrixRMaj power = slopes;
    for (int i = 0; i < SQUARINGS; i++) {
      power = CommonOps_DDRM.multTransA(power, power, null);
      CommonOps_DDRM.divide(power, CommonOps_DDRM.trace(power));
    }
    // By now that is the vector times itself, with its squares on the diagonal.
    DMatrixRMaj squares = new DMatrixRMaj(features, 1);
    CommonOps_DDRM.extractDiag(power, squares);
    int largest = Order.descending(squares.data)[0];
    if (MatrixFeatures_DDRM.hasUncountable(power) || squares.get(largest) > MOST_IN_ONE_FEATURE) {
      return new double[features];
    }
    DMatrixRMaj direction = CommonOps_DDRM.extractRow(power, largest, null);
    NormOps_DDRM.normalizeF(direction);
    return direction.data;
  }
}
