package org.pisa4j.internal.monitor.assess;

/**
 * The bounds and references that all selectors share on one problem. Points are not scaled.
 *
 * @param lower maps to 0
 * @param upper maps to 1
 * @param referencePoint of the hypervolume
 * @param scaled false if the indicators work in the objectives' own units
 * @param description all this, and the reference set, in sentences and in the user's sense
 */
@SuppressWarnings("ArrayRecordComponent")
public record Frame(
    double[] lower, double[] upper, double[] referencePoint, boolean scaled, String description) {}
