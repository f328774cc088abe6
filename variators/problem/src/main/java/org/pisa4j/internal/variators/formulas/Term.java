package org.pisa4j.internal.variators.formulas;

/** A formula, or a part of one, ready to be worked out. Thread-safe. */
@FunctionalInterface
public interface Term {
  /** The values are the design's objectives, constraints and outputs, as far as they are known. */
  double of(double[] design, double[] values);
}
