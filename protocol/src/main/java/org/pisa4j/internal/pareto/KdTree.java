package org.pisa4j.internal.pareto;

/**
 * The layout of a balanced k-d tree over fixed points, for searches in this package.
 *
 * <p>Node 1 holds positions 0 .. size - 1. A node n with more than {@link #LEAF} positions halves
 * them between nodes 2n and 2n + 1.
 */
final class KdTree {
  static final int LEAF = 12;

  final int size;
  final int dim;

  /** The index of the point at each position. */
  final int[] index;

  /** The points by position, {@code dim} numbers each. */
  final double[] coordinates;

  /** The corners of each node's bounding box, {@code dim} numbers each. */
  final double[] low;

  final double[] high;

  /** Splits only on objectives from {@code firstAxis} on. */
  KdTree(double[][] points, int firstAxis) {
    size = points.length;
    dim = size == 0 ? 0 : points[0].length;
    index = Order.identity(size);
    low = new double[nodes() * dim];
    high = new double[nodes() * dim];
    coordinates = new double[size * dim];
    if (size > 0) {
      build(points, new double[size], firstAxis, 1, 0, size);
    }
  }

  /** A bound on the node numbers. */
  int nodes() {
    int nodes = 2;
    for (int count = size; count > LEAF; count = (count + 1) / 2) {
      nodes *= 2;
    }
    return nodes;
  }

  private void build(double[][] points, double[] keys, int firstAxis, int node, int from, int to) {
    int box = node * dim;
    System.arraycopy(points[index[from]], 0, low, box, dim);
    System.arraycopy(points[index[from]], 0, high, box, dim);
    for (int i = from + 1; i < to; i++) {
      double[] point = points[index[i]];
      for (int k = 0; k < dim; k++) {
        low[box + k] = point[k] < low[box + k] ? point[k] : low[box + k];
        high[box + k] = point[k] > high[box + k] ? point[k] : high[box + k];
      }
    }
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        System.arraycopy(points[index[i]], 0, coordinates, i * dim, dim);
      }
      return;
    }
    int axis = widestAxis(box, firstAxis);
    for (int i = from; i < to; i++) {
      keys[i] = points[index[i]][axis];
    }
    int middle = (from + to) >>> 1;
    partition(keys, from, to - 1, middle);
    build(points, keys, firstAxis, 2 * node, from, middle);
    build(points, keys, firstAxis, 2 * node + 1, middle, to);
  }

  private int widestAxis(int box, int firstAxis) {
    int axis = firstAxis;
    for (int k = firstAxis + 1; k < dim; k++) {
      if (high[box + k] - low[box + k] > high[box + axis] - low[box + axis]) {
        axis = k;
      }
    }
    return axis;
  }

  /** Hoare's selection: no key before {@code target} is larger than one from there on. */
  private void partition(double[] keys, int first, int last, int target) {
    int from = first;
    int to = last;
    while (from < to) {
      double pivot = keys[target];
      int i = from;
      int j = to;
      while (i <= j) {
        while (keys[i] < pivot) {
          i++;
        }
        while (keys[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double key = keys[i];
          keys[i] = keys[j];
          keys[j] = key;
          int point = index[i];
          index[i++] = index[j];
          index[j--] = point;
        }
      }
      if (j < target) {
        from = i;
      }
      if (target < i) {
        to = j;
      }
    }
  }
}
