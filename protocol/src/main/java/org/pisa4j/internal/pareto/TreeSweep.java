package org.pisa4j.internal.pareto;

/**
 * Any number of objectives. A point's front is one past the last front that holds a point which
 * dominates it. Each node of a k-d tree knows the last front among its swept points, so the search
 * skips nodes that lie outside the dominating orthant or cannot raise the answer.
 */
final class TreeSweep implements Sweep {
  private final double[][] points;
  private final KdTree tree;
  private final int[] position;

  /** The front plus one by position, and its maximum by node; 0 until swept. */
  private final int[] depth;

  private final int[] deepest;

  TreeSweep(double[][] points) {
    this.points = points;
    tree = new KdTree(points, 1);
    position = new int[points.length];
    for (int i = 0; i < position.length; i++) {
      position[tree.index[i]] = i;
    }
    depth = new int[points.length];
    deepest = new int[tree.nodes()];
  }

  @Override
  public int add(int point) {
    int front = search(points[point], 1, 0, tree.size, 0);
    int at = position[point];
    depth[at] = front + 1;
    int node = 1;
    int from = 0;
    int to = tree.size;
    while (true) {
      deepest[node] = Math.max(deepest[node], front + 1);
      if (to - from <= KdTree.LEAF) {
        return front;
      }
      int middle = (from + to) >>> 1;
      if (at < middle) {
        node = 2 * node;
        to = middle;
      } else {
        node = 2 * node + 1;
        from = middle;
      }
    }
  }

  private int search(double[] point, int node, int from, int to, int known) {
    if (deepest[node] <= known || !covers(tree.low, node, point)) {
      return known;
    }
    if (to - from > KdTree.LEAF) {
      int middle = (from + to) >>> 1;
      // The upper half tends to hold the later fronts, and finding one early prunes the rest.
      int upper = search(point, 2 * node + 1, middle, to, known);
      return search(point, 2 * node, from, middle, upper);
    }
    int front = known;
    for (int i = from; i < to; i++) {
      if (depth[i] > front && covers(tree.coordinates, i, point)) {
        front = depth[i];
      }
    }
    return front;
  }

  /** The sweep's order settles the first objective. */
  private static boolean covers(double[] rows, int row, double[] point) {
    int start = row * point.length;
    for (int k = 1; k < point.length; k++) {
      if (rows[start + k] > point[k]) {
        return false;
      }
    }
    return true;
  }
}
