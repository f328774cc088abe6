package org.pisa4j.internal.variators.values;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.problem.Objective;

/**
 * A design with its outcome under the problem as it is now. The array is never changed.
 *
 * @param number the design's in its run, from 1; 0 if it belongs to none
 */
@SuppressWarnings("ArrayRecordComponent")
public record Scored(long number, double[] design, Outcome outcome) {
  /** Infinite for a failure. */
  public double violation() {
    return outcome instanceof Outcome.Evaluated values
        ? values.violation()
        : Double.POSITIVE_INFINITY;
  }

  /** Its objectives with maximised ones negated; none for a failure. */
  public double[] point(List<Objective> objectives) {
    if (!(outcome instanceof Outcome.Evaluated values)) {
      return new double[0];
    }
    double[] point = new double[objectives.size()];
    Arrays.setAll(point, k -> objectives.get(k).minimised(values.objectives()[k]) + 0.0);
    return point;
  }
}
