package org.pisa4j.internal.variators.evaluation;

import java.util.List;

/** Evaluates batches of designs: on threads, on a cluster, or from a journal. */
public interface Evaluator extends AutoCloseable {
  /** Hears of each design as soon as it ends: in any order, and from any thread. */
  @FunctionalInterface
  interface Listener {
    void ended(int index, Outcome outcome);
  }

  /** Returns once the listener has heard of every design. One batch at a time. */
  void evaluate(List<double[]> designs, Listener listener);

  /** The outcomes in the order of the designs. */
  default Outcome[] evaluate(List<double[]> designs) {
    Outcome[] outcomes = new Outcome[designs.size()];
    evaluate(designs, (index, outcome) -> outcomes[index] = outcome);
    return outcomes;
  }

  @Override
  default void close() {}
}
