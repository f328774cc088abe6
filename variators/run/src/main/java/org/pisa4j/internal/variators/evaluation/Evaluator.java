package org.pisa4j.internal.variators.evaluation;

import java.util.List;
import org.pisa4j.internal.variators.values.Outcome;

/** Evaluates batches of designs: on threads or on a cluster. */
public interface Evaluator extends AutoCloseable {
  /** Hears of each design as soon as it ends: in any order, and from any thread. */
  @FunctionalInterface
  interface Listener {
    void ended(int index, Outcome outcome);

    /**
     * Called on a worker's thread just before a design starts: in order, and one at a time. It may
     * block, and designs in flight still end meanwhile. Quick designs start in shares, so it must
     * not wait for the end of one that it has let start in the same share; a simulator's never do.
     *
     * @return false to start neither this design nor any later one
     */
    default boolean starting(int index) {
      return true;
    }
  }

  /** Returns once the listener has heard of every design that started. One batch at a time. */
  void evaluate(List<double[]> designs, Listener listener);

  /** The outcomes in the order of the designs. */
  default Outcome[] evaluate(List<double[]> designs) {
    Outcome[] outcomes = new Outcome[designs.size()];
    evaluate(designs, (index, outcome) -> outcomes[index] = outcome);
    return outcomes;
  }

  /** How many designs can run at once. Asking connects to a cluster. */
  default int workers() {
    return 1;
  }

  /** Waits for one design's outcome. Up to {@link #workers} threads may call it at once. */
  default Outcome evaluateOne(double[] design) {
    return evaluate(List.of(design))[0];
  }

  /**
   * Evaluates a known design again, in a scratch folder that the outcome does not name. A listener
   * may call it while a batch runs.
   */
  default Outcome probe(double[] design) {
    return evaluateOne(design);
  }

  @Override
  default void close() {}
}
