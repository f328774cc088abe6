package org.pisa4j.internal.variators.traits;

import org.pisa4j.problem.Problem;

/** A problem whose constraints compare a value with some other number than zero. */
public interface Limited {
  /** What stands for zero in the relation of the constraint at this index. */
  double limit(int constraint);

  /** Any problem's limit. */
  static double of(Problem problem, int constraint) {
    return problem instanceof Limited limited ? limited.limit(constraint) : 0;
  }
}
