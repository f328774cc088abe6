package org.pisa4j.internal.variators.hpt;

import java.util.Arrays;

/**
 * Solves L D Lᵀ x = b for many right-hand sides, the lanes, at once. Immutable.
 *
 * <p>Both substitutions are one list of updates x[target] = scale x[target] - Σ weight x[source].
 * Terms go in groups of four, padded with zeros. Each group is a loop over the lanes that the JIT
 * vectorises, and a single lane does the same arithmetic in the same order, so a lane's bits never
 * depend on its company.
 */
final class SparseFactor {
  private static final int GROUP = 4;

  private final int[] targets;
  private final double[] scales;

  /** Update i has the terms from starts[i] up to starts[i + 1]. */
  private final int[] starts;

  private final int[] sources;
  private final double[] weights;

  /**
   * Lays out the updates.
   *
   * @param order in which the unknowns are eliminated
   * @param pivots D
   * @param columns of L, below its unit diagonal
   */
  SparseFactor(int[] order, double[] pivots, SparseMatrix.Row[] columns) {
    int size = order.length;
    int[] rowLengths = new int[size];
    for (SparseMatrix.Row column : columns) {
      for (int row : column.columns()) {
        rowLengths[row]++;
      }
    }
    int[] forward = Arrays.stream(order).filter(node -> rowLengths[node] > 0).toArray();
    targets = Arrays.copyOf(forward, forward.length + size);
    scales = new double[targets.length];
    starts = new int[targets.length + 1];
    int[] nextInRow = new int[size];
    for (int i = 0; i < targets.length; i++) {
      boolean back = i >= forward.length;
      int node = back ? order[targets.length - 1 - i] : forward[i];
      int terms = back ? Math.max(1, columns[node].length()) : rowLengths[node];
      targets[i] = node;
      scales[i] = back ? 1 / pivots[node] : 1;
      starts[i + 1] = starts[i] + (terms + GROUP - 1) / GROUP * GROUP;
      if (!back) {
        nextInRow[node] = starts[i];
      }
    }
    sources = new int[starts[targets.length]];
    weights = new double[sources.length];
    for (int i = 0; i < targets.length; i++) {
      Arrays.fill(sources, starts[i], starts[i + 1], targets[i]);
    }
    for (int turn = 0; turn < size; turn++) {
      SparseMatrix.Row column = columns[order[turn]];
      int start = starts[targets.length - 1 - turn];
      System.arraycopy(column.columns(), 0, sources, start, column.length());
      System.arraycopy(column.values(), 0, weights, start, column.length());
      for (int k = 0; k < column.length(); k++) {
        int term = nextInRow[column.columns()[k]]++;
        sources[term] = order[turn];
        weights[term] = column.values()[k];
      }
    }
  }

  /** Replaces b by x. The first index is the unknown and the second the lane. */
  void solve(double[][] x) {
    if (x[0].length == 1) {
      solveOneLane(x);
      return;
    }
    for (int i = 0; i < targets.length; i++) {
      double scale = scales[i];
      for (int k = starts[i]; k < starts[i + 1]; k += GROUP) {
        subtractGroup(x, x[targets[i]], scale, k);
        scale = 1;
      }
    }
  }

  private void subtractGroup(double[][] x, double[] target, double scale, int k) {
    double[] x0 = x[sources[k]];
    double[] x1 = x[sources[k + 1]];
    double[] x2 = x[sources[k + 2]];
    double[] x3 = x[sources[k + 3]];
    double w0 = weights[k];
    double w1 = weights[k + 1];
    double w2 = weights[k + 2];
    double w3 = weights[k + 3];
    for (int lane = 0; lane < target.length; lane++) {
      target[lane] =
          scale * target[lane]
              - ((w0 * x0[lane] + w1 * x1[lane]) + (w2 * x2[lane] + w3 * x3[lane]));
    }
  }

  /** Loops of one turn would cost more than their arithmetic, so this works on a flat copy. */
  private void solveOneLane(double[][] lanes) {
    double[] x = new double[lanes.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = lanes[i][0];
    }
    for (int i = 0; i < targets.length; i++) {
      double value = scales[i] * x[targets[i]];
      for (int k = starts[i]; k < starts[i + 1]; k += GROUP) {
        value -=
            (weights[k] * x[sources[k]] + weights[k + 1] * x[sources[k + 1]])
                + (weights[k + 2] * x[sources[k + 2]] + weights[k + 3] * x[sources[k + 3]]);
      }
      x[targets[i]] = value;
    }
    for (int i = 0; i < x.length; i++) {
      lanes[i][0] = x[i];
    }
  }
}
