package org.pisa4j.internal.pareto;

import java.util.Arrays;

/** The searches of {@link Neighbours}, in a k-d tree. Not thread-safe. */
final class TreeSearch {
  private final KdTree tree;
  private int[] found = new int[16];
  private double[] foundSquares = new double[16];
  private int count;

  TreeSearch(double[][] points) {
    tree = new KdTree(points, 0);
  }

  int[] nearest(double[] query, int except, int wanted) {
    reserve(wanted);
    count = 0;
    if (wanted > 0) {
      collectNearest(query, except, wanted, 1, 0, tree.size);
    }
    return Arrays.copyOf(found, count);
  }

  int[] within(double[] query, double radius) {
    int inside = countWithin(query, radius);
    return Arrays.copyOf(found, inside);
  }

  int countWithin(double[] query, double radius) {
    reserve(tree.size);
    count = 0;
    if (tree.size > 0) {
      collectWithin(query, radius * radius, 1, 0, tree.size);
    }
    return count;
  }

  private void reserve(int room) {
    if (found.length < room) {
      found = new int[room];
      foundSquares = new double[room];
    }
  }

  private void collectWithin(double[] query, double square, int node, int from, int to) {
    if (toBox(query, node) >= square) {
      return;
    }
    if (to - from > KdTree.LEAF) {
      int middle = (from + to) >>> 1;
      collectWithin(query, square, 2 * node, from, middle);
      collectWithin(query, square, 2 * node + 1, middle, to);
      return;
    }
    for (int i = from; i < to; i++) {
      if (toPoint(query, i) < square) {
        found[count++] = tree.index[i];
      }
    }
  }

  private void collectNearest(double[] query, int except, int wanted, int node, int from, int to) {
    if (to - from <= KdTree.LEAF) {
      for (int i = from; i < to; i++) {
        if (tree.index[i] != except) {
          consider(tree.index[i], toPoint(query, i), wanted);
        }
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double lower = toBox(query, 2 * node);
    double upper = toBox(query, 2 * node + 1);
    boolean lowerFirst = lower <= upper;
    if (lowerFirst && reaches(lower, wanted)) {
      collectNearest(query, except, wanted, 2 * node, from, middle);
    }
    if (reaches(upper, wanted)) {
      collectNearest(query, except, wanted, 2 * node + 1, middle, to);
    }
    if (!lowerFirst && reaches(lower, wanted)) {
      collectNearest(query, except, wanted, 2 * node, from, middle);
    }
  }

  private boolean reaches(double square, int wanted) {
    return count < wanted || square <= foundSquares[count - 1];
  }

  private void consider(int index, double square, int wanted) {
    if (count == wanted && !precedes(index, square, count - 1)) {
      return;
    }
    int at = count < wanted ? count++ : count - 1;
    for (; at > 0 && precedes(index, square, at - 1); at--) {
      found[at] = found[at - 1];
      foundSquares[at] = foundSquares[at - 1];
    }
    found[at] = index;
    foundSquares[at] = square;
  }

  private boolean precedes(int index, double square, int at) {
    return square < foundSquares[at] || (square == foundSquares[at] && index < found[at]);
  }

  private double toPoint(double[] query, int position) {
    int start = position * query.length;
    double sum = 0;
    for (int k = 0; k < query.length; k++) {
      double difference = query[k] - tree.coordinates[start + k];
      sum += difference * difference;
    }
    return sum;
  }

  private double toBox(double[] query, int node) {
    int start = node * query.length;
    double sum = 0;
    for (int k = 0; k < query.length; k++) {
      double below = tree.low[start + k] - query[k];
      double above = query[k] - tree.high[start + k];
      double gap = below > 0 ? below : above > 0 ? above : 0;
      sum += gap * gap;
    }
    return sum;
  }
}
