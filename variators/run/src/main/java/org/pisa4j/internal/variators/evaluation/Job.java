package org.pisa4j.internal.variators.evaluation;

/**
 * A design that has started.
 *
 * @param place how many evaluations the run had asked for before it
 * @param number how many designs this process had started before it
 * @param model stands for the model's version
 * @param started by {@link System#nanoTime}
 */
@SuppressWarnings("ArrayRecordComponent")
record Job(double[] design, long place, long number, int model, long started) {}
