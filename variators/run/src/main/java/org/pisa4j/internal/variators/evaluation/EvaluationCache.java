package org.pisa4j.internal.variators.evaluation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.values.Outcome;

/** What a run knows of the designs evaluated so far. One thread at a time. */
interface EvaluationCache extends AutoCloseable {
  @Nullable Outcome find(double[] design);

  /** A design is about to start. Returns what stands for the model that will evaluate it. */
  default int starting() {
    return 0;
  }

  /** A design has just been evaluated. */
  void add(Job job, Outcome outcome, double seconds);

  /** These failures were not the designs' fault. */
  default void forget(List<double[]> designs) {}

  /** Ends the evaluator, which comes before closing. */
  default void end(Evaluator evaluator) {
    evaluator.close();
  }

  @Override
  default void close() {}
}
