package org.pisa4j.internal.variators.traits;

import java.util.List;

/** A problem that evaluates several designs together faster than one after another. */
public interface Batched {
  /** The most designs worth giving to one call. */
  int batchSize();

  /** For each design, the very bits that {@code Problem.evaluate} gives. Thread-safe. */
  List<double[]> evaluateAll(List<double[]> designs);
}
