package org.pisa4j.internal.variators.history;

import java.util.List;

/**
 * What a run's record and its report say of its evaluations.
 *
 * @param leastViolation infinite while every evaluation has failed
 * @param unusable known designs that are out of bounds or lack a value
 * @param versions of the model
 * @param legs how many of the journal's designs each leg evaluated; legs with none are left out
 */
public record RunCounts(
    long evaluations,
    long failed,
    double leastViolation,
    long unusable,
    int versions,
    List<Long> legs) {
  public static final RunCounts NONE =
      new RunCounts(0, 0, Double.POSITIVE_INFINITY, 0, 0, List.of());
}
