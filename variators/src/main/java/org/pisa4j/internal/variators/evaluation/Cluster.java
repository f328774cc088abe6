package org.pisa4j.internal.variators.evaluation;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Settings;

/** Evaluation on Apache Spark, which its own module offers through {@code ServiceLoader}. */
public interface Cluster {
  /**
   * Connects when the first design comes, so a run that its journal answers needs no cluster.
   *
   * @param folder as for {@link Simulator#open}
   */
  Evaluator open(
      ProblemProvider provider, Problem problem, Settings settings, @Nullable Path folder);
}
