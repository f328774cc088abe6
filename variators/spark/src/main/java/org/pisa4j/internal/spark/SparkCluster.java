package org.pisa4j.internal.spark;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.evaluation.Cluster;
import org.pisa4j.internal.variators.evaluation.Evaluator;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Settings;

/** The module's entry point. */
public final class SparkCluster implements Cluster {
  /** For {@code ServiceLoader}. */
  public SparkCluster() {}

  @Override
  public Evaluator open(
      ProblemProvider provider, Problem problem, Settings settings, @Nullable Path folder) {
    return new SparkEvaluator(provider, problem, settings, folder);
  }
}
