package org.pisa4j.internal.variators.evaluation;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Settings;

/** Evaluation on Apache Spark, which its own module offers through {@code ServiceLoader}. */
public interface Cluster {
  /** Refuses what cannot be a master's name. */
  void check(Settings settings);

  /**
   * Connects when the first design comes, so a run that its journal answers needs no cluster.
   *
   * @param journal its folder takes the logs and the designs' folders; with null, none is kept
   */
  Evaluator open(String master, ProblemChoice choice, Problem problem, @Nullable Path journal);
}
