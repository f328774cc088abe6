package org.pisa4j.internal.variators.run;

/**
 * What a run's record and its report say of its evaluations.
 *
 * @param leastViolation infinite while every evaluation has failed
 * @param unusable known designs that are out of bounds or lack a value
 * @param versions of the model
 */
public record RunCounts(
    long evaluations, long failed, double leastViolation, long unusable, int versions) {
  public static final RunCounts NONE = new RunCounts(0, 0, Double.POSITIVE_INFINITY, 0, 0);
}
