package org.pisa4j.protocol;

import java.util.ArrayList;
import java.util.List;

/**
 * A selector's answer to an {@link Offer}: the {@code ask} file. Immutable.
 *
 * <p>Answering the first offer accepts the extension, and then every turn needs an answer.
 */
public final class Request {
  private final boolean genes;
  private final int limit;
  private final int[] result;
  private final List<double[]> points;

  /**
   * The arrays are copied.
   *
   * @param genes false to get no decision vectors for the rest of the run
   * @param limit the most new individuals to make; 0 for no limit
   * @param result the ids in the archive that make up the result now
   * @param points decision vectors to evaluate; the variator clamps and rounds them
   */
  public Request(boolean genes, int limit, int[] result, List<double[]> points) {
    if (limit < 0) {
      throw new IllegalArgumentException("limit must be at least 0, got '" + limit + "'");
    }
    this.genes = genes;
    this.limit = limit;
    this.result = result.clone();
    this.points = copy(points);
  }

  /** Whether decision vectors are still wanted. */
  public boolean genes() {
    return genes;
  }

  /** The most new individuals to make; 0 for no limit. */
  public int limit() {
    return limit;
  }

  /** A copy of the ids that make up the result. */
  public int[] result() {
    return result.clone();
  }

  /** A copy of the decision vectors to evaluate. */
  public List<double[]> points() {
    return copy(points);
  }

  /** How many points are asked for. */
  public int pointCount() {
    return points.size();
  }

  private static List<double[]> copy(List<double[]> points) {
    List<double[]> copy = new ArrayList<>(points.size());
    for (double[] point : points) {
      copy.add(point.clone());
    }
    return copy;
  }
}
