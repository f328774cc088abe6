package org.pisa4j.internal.variators.evaluation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.journal.Digest;

/** What a run knows of the designs evaluated so far. One thread at a time. */
interface EvaluationCache extends AutoCloseable {
  @Nullable Outcome find(Digest design);

  /** A design has just been evaluated. */
  void add(double[] design, Outcome outcome);

  /** A turn begins. */
  default void asked(List<double[]> designs) {}

  /** Outcomes are known for these designs and for all that the run asked for before them. */
  default void settled(List<double[]> designs, List<Outcome> outcomes) {}

  @Override
  default void close() {}
}
