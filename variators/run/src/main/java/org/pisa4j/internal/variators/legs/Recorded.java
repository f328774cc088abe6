package org.pisa4j.internal.variators.legs;

/**
 * What a run's folder says of it.
 *
 * @param finished whether its budget is spent
 * @param journalled whether it keeps a journal
 */
public record Recorded(
    RunIdentity identity, long budget, boolean finished, boolean journalled, long failures) {}
