package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.Arrays;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.selectors.base.LocalFront;

/**
 * Points in order of arrival, each linked to its nearest other one; among equals, the earliest.
 * Adding or removing a point costs O(m C), and so does each link that a removal breaks.
 */
final class Links implements LocalFront.Coordinates {
  private static final int NONE = -1;
  private static final int BROKEN = -2;

  // One array per objective, so that the JIT vectorises a pass over all points.
  private final double[][] columns;
  private final double[] point;
  private int[] links = {};
  private double[] gaps = {};
  private double[] squares = {};
  private double[] spare = {};
  private int size;

  /** Kept while nothing changes, since most offers are turned down. */
  private int tightest = NONE;

  Links(int dim) {
    columns = new double[dim][0];
    point = new double[dim];
  }

  int size() {
    return size;
  }

  @Override
  public double coordinate(int index, int objective) {
    return columns[objective][index];
  }

  /** The index of a point's nearest neighbour, or -1 if it is alone. */
  int link(int index) {
    return links[index];
  }

  /** The square of the distance to that neighbour, or infinity. */
  double gap(int index) {
    return gaps[index];
  }

  /** The earliest point of a closest pair. */
  int tightest() {
    if (tightest == NONE) {
      tightest = Order.least(gaps, size, NONE);
    }
    return tightest;
  }

  /**
   * The squared distances from {@code query} to all points, in a buffer that the next call reuses.
   */
  double[] measure(double[] query) {
    Neighbours.measure(query, columns, size, squares);
    return squares;
  }

  /** Removes a point. Links to it stay broken until the next {@link #add}. */
  void remove(int index) {
    tightest = NONE;
    int after = --size - index;
    for (double[] column : columns) {
      System.arraycopy(column, index + 1, column, index, after);
    }
    System.arraycopy(gaps, index + 1, gaps, index, after);
    System.arraycopy(links, index + 1, links, index, after);
    for (int i = 0; i < size; i++) {
      int link = links[i];
      links[i] = link == index ? BROKEN : link - ((index - link) >>> 31);
    }
  }

  void add(double[] added) {
    int last = append(added);
    measure(added);
    for (int i = 0; i < last; i++) {
      if (links[i] == BROKEN) {

        for (int k = 0; k < point.length; k++) {
          point[k] = columns[k][i];
        }
        Neighbours.measure(point, columns, size, spare);
        relink(i, spare);
      } else if (squares[i] < gaps[i]) {
        links[i] = last;
        gaps[i] = squares[i];
      }
    }
    relink(last, squares);
  }

  /** Replaces all points, in O(C log C). */
  void reset(double[][] points) {
    size = 0;
    tightest = NONE;
    Neighbours neighbours = new Neighbours(points);
    for (double[] added : points) {
      int i = append(added);
      links[i] = neighbours.nearest(added, i);
      gaps[i] =
          links[i] == NONE
              ? Double.POSITIVE_INFINITY
              : Neighbours.squaredDistance(added, points[links[i]]);
    }
  }

  private int append(double[] added) {
    tightest = NONE;
    if (size == links.length) {
      int room = Math.max(16, 2 * size);
      for (int k = 0; k < columns.length; k++) {
        columns[k] = Arrays.copyOf(columns[k], room);
      }
      links = Arrays.copyOf(links, room);
      gaps = Arrays.copyOf(gaps, room);
      squares = new double[room];
      spare = new double[room];
    }
    for (int k = 0; k < columns.length; k++) {
      columns[k][size] = added[k];
    }
    return size++;
  }

  private void relink(int index, double[] distances) {
    links[index] = Order.least(distances, size, index);
    gaps[index] = links[index] == NONE ? Double.POSITIVE_INFINITY : distances[links[index]];
  }

  /** Whether all points but one lie above a value in an objective. */
  boolean allAbove(int objective, double value, int except) {
    double[] column = columns[objective];
    for (int i = 0; i < size; i++) {
      if (column[i] <= value && i != except) {
        return false;
      }
    }
    return true;
  }
}
