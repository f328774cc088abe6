package org.pisa4j.internal.selectors.equality;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.pisa4j.internal.pareto.Neighbours;

/**
 * The equalities as planes through one evaluated design. Positions are shares of the variables'
 * ranges.
 *
 * @param slopes a row for each equality
 */
@SuppressWarnings("ArrayRecordComponent")
record Tangent(double[] position, double[] values, DMatrixRMaj slopes) {
  /** A slope over a shorter way is mostly rounding. */
  private static final double LEAST_DOUBT = 1e-5;

  /** The values that the planes have at another position. */
  double[] at(double[] other) {
    double[] expected = values.clone();
    for (int e = 0; e < expected.length; e++) {
      for (int v = 0; v < other.length; v++) {
        expected[e] += slopes.unsafe_get(e, v) * (other[v] - position[v]);
      }
    }
    return expected;
  }

  /**
   * With the least change of slopes that agrees with some other designs: Broyden's (1965) update,
   * for several secants at once.
   *
   * @param curvature how far a secant of unit length may be off, as a share of the slope
   */
  Tangent through(List<Tangent> others, double curvature) {
    int count = others.size();
    DMatrixRMaj ways = new DMatrixRMaj(count, position.length + count);
    DMatrixRMaj misses = new DMatrixRMaj(count, values.length);
    for (int i = 0; i < count; i++) {
      Tangent other = others.get(i);
      double length = Math.sqrt(Neighbours.squaredDistance(position, other.position));
      double[] expected = at(other.position);
      for (int v = 0; length > 0 && v < position.length; v++) {
        ways.set(i, v, (other.position[v] - position[v]) / length);
      }
      for (int e = 0; length > 0 && e < values.length; e++) {
        misses.set(i, e, (other.values[e] - expected[e]) / length);
      }
      ways.set(i, position.length + i, LEAST_DOUBT + curvature * length);
    }
    DMatrixRMaj change = LeastChange.solve(ways, misses);
    DMatrixRMaj next = slopes.copy();
    for (int e = 0; e < values.length; e++) {
      for (int v = 0; v < position.length; v++) {
        next.add(e, v, change.get(v, e));
      }
    }
    return new Tangent(position, values, next);
  }
}
