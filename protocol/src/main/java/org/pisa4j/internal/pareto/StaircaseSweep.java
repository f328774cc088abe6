package org.pisa4j.internal.pareto;

/**
 * Three objectives. Each front keeps the staircase of its members in the last two, y rising and z
 * falling, as a treap in arrays that all fronts share. Node 0 is the empty tree.
 */
final class StaircaseSweep implements Sweep {
  private final double[][] points;
  private final double[] y;
  private final double[] z;
  private final int[] left;
  private final int[] right;
  private final int[] roots;
  private int fronts;
  private int nodes;

  StaircaseSweep(double[][] points) {
    this.points = points;
    y = new double[points.length + 1];
    z = new double[points.length + 1];
    left = new int[points.length + 1];
    right = new int[points.length + 1];
    roots = new int[points.length];
  }

  @Override
  public int add(int point) {
    int node = ++nodes;
    y[node] = points[point][1];
    z[node] = points[point][2];
    int low = 0;
    int high = fronts;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (covers(roots[middle], y[node], z[node])) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    roots[low] = insert(roots[low], node);
    fronts = Math.max(fronts, low + 1);
    return low;
  }

  private boolean covers(int root, double atY, double atZ) {
    int tree = root;
    while (tree != 0) {
      if (y[tree] > atY) {
        if (z[tree] > atZ) {
          // Steps before this one lie higher still.
          return false;
        }
        tree = left[tree];
      } else if (z[tree] <= atZ) {
        return true;
      } else {
        tree = right[tree];
      }
    }
    return false;
  }

  /** Adds a step that no other covers, and drops those that it covers. */
  private int insert(int tree, int node) {
    if (tree != 0 && priority(tree) > priority(node)) {
      if (y[tree] < y[node]) {
        right[tree] = insert(right[tree], node);
        return tree;
      }
      if (z[tree] < z[node]) {
        left[tree] = insert(left[tree], node);
        return tree;
      }
      return insert(join(left[tree], right[tree]), node);
    }
    split(tree, node);
    return node;
  }

  /** Makes the steps before and after {@code node} its two subtrees. */
  private void split(int tree, int node) {
    if (tree == 0) {
      left[node] = 0;
      right[node] = 0;
    } else if (y[tree] < y[node]) {
      split(right[tree], node);
      right[tree] = left[node];
      left[node] = tree;
    } else if (z[tree] < z[node]) {
      split(left[tree], node);
      left[tree] = right[node];
      right[node] = tree;
    } else {
      split(join(left[tree], right[tree]), node);
    }
  }

  private int join(int before, int after) {
    if (before == 0 || after == 0) {
      return before + after;
    }
    if (priority(before) > priority(after)) {
      right[before] = join(right[before], after);
      return before;
    }
    left[after] = join(before, left[after]);
    return after;
  }

  private static int priority(int node) {
    int mixed = node * 0x9E3779B9;
    return (mixed ^ (mixed >>> 15)) * 0x85EBCA6B;
  }
}
