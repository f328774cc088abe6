package org.pisa4j.internal.variators.evaluation;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.journal.Journal;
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
    Path file = settings.find(JOURNAL).orElse(null);
    if (file == null) {
      Evaluator evaluator = bare(provider, problem, settings, null);
      return new FailureWatch(
          problem.slow() ? new CachingEvaluator(evaluator, new RecentCache(problem)) : evaluator,
          false,
          "");
    }
    Evaluator evaluator =
        bare(provider, problem, settings, file.toAbsolutePath().resolveSibling(""));
    try {
      boolean retryFailed = settings.get(RETRY_FAILED);
      Journal journal = Journal.open(file, Signature.of(provider, problem, settings));
      boolean succeeded = !journal.isEmpty();
      EvaluationCache memory = JournalCache.of(file, journal, problem, run(settings), retryFailed);
      String listing = "; see " + file.resolveSibling(EvaluationTables.FAILURES);
      return new FailureWatch(new CachingEvaluator(evaluator, memory), succeeded, listing);
    } catch (RuntimeException e) {
      evaluator.close();
      throw e;
    }
  }

  /**
   * Threads or a cluster and no more: no journal, no cache, and no stop after failures.
   *
   * @param folder as for {@link Simulator#open}
   */
  public static Evaluator bare(
      ProblemProvider provider, Problem problem, Settings settings, @Nullable Path folder) {
    if (settings.has(SPARK)) {
      return cluster(settings).open(provider, problem, settings, folder);
    }
    int cores = Runtime.getRuntime().availableProcessors();
    int threads = settings.find(THREADS).orElse(problem.slow() ? cores : 1);
    return new LocalEvaluator(problem, threads, folder);
  }

  /** Refuses the {@link #SPARK} key where the Spark module is absent. */
  public static Cluster cluster(Settings settings) {
    return ServiceLoader.load(Cluster.class)
        .findFirst()
        .orElseThrow(
            () ->
                settings.invalid(
                    SPARK, "needs the Spark module on the class path (see docs/spark.md)"));
  }

  /** Another seed or budget is another run, which is not expected to retrace this one. */
  private static String run(Settings settings) {
    return Stream.of("seed", "evaluations", "maxgen")
        .map(key -> settings.find(Parameter.text(key, "")).orElse("-"))
        .collect(Collectors.joining(" "));
  }
}
