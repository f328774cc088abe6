package org.pisa4j.internal.spark;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.Cluster;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.evaluation.Evaluator;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Settings;

/** The module's entry point. */
public final class SparkCluster implements Cluster {
  /** For {@code ServiceLoader}. */
  public SparkCluster() {}

  @Override
  public void check(Settings settings) {
    String master = settings.get(Evaluation.SPARK);
    if (!Contexts.isMaster(master)) {
      throw settings.invalid(
          Evaluation.SPARK,
          "must be spark://HOST:PORT, local[N], or under spark-submit its own --master");
    }
  }

  @Override
  public Evaluator open(
      String master, ProblemChoice choice, Problem problem, @Nullable Path journal) {
    return new SparkEvaluator(master, choice, problem, journal);
  }
}
