package org.pisa4j.internal.monitor.report.designs;

/** What became of a design. The page lists them in this order. */
public enum Standing {
  /** It is in {@code front.csv}. */
  RESULT,
  /** Feasible and dominated by none, but not among those chosen for the result. */
  NONDOMINATED,
  DOMINATED,
  INFEASIBLE,
  FAILED,
  /** Out of bounds or lacking a value, since the problem was edited. */
  UNUSABLE;

  public boolean isFeasible() {
    return this == RESULT || this == NONDOMINATED || this == DOMINATED;
  }
}
