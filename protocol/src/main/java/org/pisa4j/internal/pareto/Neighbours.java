package org.pisa4j.internal.pareto;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Euclidean neighbour searches among fixed, finite points. Among many, a k-d tree costs O(N log N),
 * and a search about O(log N) in few dimensions. Not thread-safe.
 */
public final class Neighbours {
  /** Among so few points, measuring the way to each is quicker than building a tree. */
  private static final int FEW = 150;

  private final double[][] columns;
  private final int size;
  private final Shortlist shortlist = new Shortlist();
  private final double[] squares;
  private @Nullable TreeSearch tree;

  /** The points are copied. */
  public Neighbours(double[][] points) {
    size = points.length;
    boolean few = size > 0 && size <= FEW;
    columns = few ? Fronts.columns(points) : new double[0][];
    squares = new double[few ? size : 0];
    tree = few ? null : new TreeSearch(points);
  }

  private TreeSearch tree() {
    if (tree == null) {
      tree = new TreeSearch(Fronts.columns(columns));
    }
    return tree;
  }

  /** The square of the distance between two points. */
  public static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      double difference = a[k] - b[k];
      sum += difference * difference;
    }
    return sum;
  }

  /** Each point's distance to the nearest other one; infinite for a point alone. */
  public static double[] nearestDistances(double[][] points) {
    if (points.length > 0 && points.length <= FEW) {
      return byAllPairs(points);
    }
    Neighbours neighbours = new Neighbours(points);
    double[] distances = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      int other = neighbours.nearest(points[i], i);
      distances[i] =
          other < 0
              ? Double.POSITIVE_INFINITY
              : Math.sqrt(squaredDistance(points[i], points[other]));
    }
    return distances;
  }

  private static double[] byAllPairs(double[][] points) {
    double[][] columns = Fronts.columns(points);
    double[] least = new double[points.length];
    double[] squares = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      measure(points[i], columns, i, squares);
      double own = Double.POSITIVE_INFINITY;
      for (int j = 0; j < i; j++) {
        own = squares[j] < own ? squares[j] : own;
        least[j] = squares[j] < least[j] ? squares[j] : least[j];
      }
      least[i] = own;
    }
    Arrays.setAll(least, i -> Math.sqrt(least[i]));
    return least;
  }

  /**
   * Writes the squared distances to the first {@code count} of some points.
   *
   * @param columns an array for each objective, so that the JIT handles several points at once
   */
  public static void measure(double[] query, double[][] columns, int count, double[] squares) {
    int k = 0;
    // Most fronts have few objectives and few points, where starting a pass is much of its cost.
    if (query.length >= 3) {
      double[] first = columns[0];
      double[] second = columns[1];
      double[] third = columns[2];
      double x = query[0];
      double y = query[1];
      double z = query[2];
      for (int i = 0; i < count; i++) {
        double dx = x - first[i];
        double dy = y - second[i];
        double dz = z - third[i];
        squares[i] = dx * dx + dy * dy + dz * dz;
      }
      k = 3;
    } else {
      Arrays.fill(squares, 0, count, 0);
    }
    for (; k < query.length; k++) {
      double[] column = columns[k];
      double value = query[k];
      for (int i = 0; i < count; i++) {
        double difference = value - column[i];
        squares[i] += difference * difference;
      }
    }
  }

  /**
   * The index of the point nearest to {@code query}, the lowest among equals; -1 if there is none.
   *
   * @param except an index to pass over, or -1
   */
  public int nearest(double[] query, int except) {
    int[] found = nearest(query, except, 1);
    return found.length == 0 ? -1 : found[0];
  }

  /** As above, but up to {@code wanted} indices, the nearest first. */
  public int[] nearest(double[] query, int except, int wanted) {
    if (wanted > 0 && wanted < size && size <= FEW) {
      measure(query, columns, size, squares);
      if (except >= 0 && except < size) {
        squares[except] = Double.POSITIVE_INFINITY;
      }
      // Fewer are found where squares overflow.
      if (shortlist.find(squares, size, wanted) == wanted) {
        return shortlist.first(wanted);
      }
    }
    return tree().nearest(query, except, wanted);
  }

  /** The indices of the points closer to {@code query} than {@code radius}, in no set order. */
  public int[] within(double[] query, double radius) {
    return tree().within(query, radius);
  }

  /** How many points are closer to {@code query} than {@code radius}. */
  public int countWithin(double[] query, double radius) {
    return tree().countWithin(query, radius);
  }
}
