package org.pisa4j.internal.variators.evaluation;

import java.nio.file.Path;
import java.util.List;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** The keys that say how designs are evaluated, and the evaluator that they describe. */
public final class Evaluation {
  public static final Parameter<Integer> THREADS =
      Parameter.integer("threads", 1, 4096, "evaluations at once")
          .unset("all cores for a slow problem, else 1");

  public static final Parameter<Path> JOURNAL =
      Parameter.file("journal", "file that keeps every evaluation, so that a run can resume");

  public static final Parameter<Boolean> RETRY_FAILED =
      Parameter.flag("retry_failed", "forget the journal's failures").orElse(false);

  public static final Parameter<String> SPARK =
      Parameter.text("spark", "the Spark master that evaluates, such as spark://host:7077");

  /** None of these changes a result, so all may differ when a run resumes. */
  public static final List<Parameter<?>> KEYS = List.of(THREADS, JOURNAL, RETRY_FAILED, SPARK);

  private Evaluation() {}

  /**
   * The evaluator for one run. Closing it does not close the problem.
   *
   * @param settings the variator's whole parameter file
   */
  public static Evaluator open(ProblemProvider provider, Problem problem, Settings settings) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new LocalEvaluator(problem, settings.find(THREADS).orElse(problem.slow() ? cores : 1));
  }
}
