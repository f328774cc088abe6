package org.pisa4j.internal.variators.evaluation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.journal.RunIdentity;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * How designs are evaluated. None of it changes a result, so all may differ when a run resumes.
 *
 * @param spark the master, or null to evaluate on threads
 */
public record Evaluation(
    Optional<Integer> threads,
    @Nullable Path journal,
    boolean retryFailed,
    @Nullable String spark) {
  public static final Parameter<Integer> THREADS =
      Parameter.integer("threads", 1, 4096, "evaluations at once")
          .unset("all cores for a slow problem, else 1");

  public static final Parameter<Path> JOURNAL =
      Parameter.file("journal", "file that keeps every evaluation, so that a run can resume");

  public static final Parameter<Boolean> RETRY_FAILED =
      Parameter.flag("retry_failed", "forget the journal's failures").orElse(false);

  public static final Parameter<String> SPARK =
      Parameter.text("spark", "the Spark master that evaluates, such as spark://host:7077");

  public static final List<Parameter<?>> KEYS = List.of(THREADS, JOURNAL, RETRY_FAILED, SPARK);

  /** Refuses the {@link #SPARK} key where the Spark module is absent. */
  public static Evaluation of(Settings settings) {
    if (settings.has(SPARK)) {
      cluster()
          .orElseThrow(
              () ->
                  settings.invalid(
                      SPARK, "needs the Spark module on the class path (see docs/spark.md)"))
          .check(settings);
    }
    return new Evaluation(
        settings.find(THREADS),
        settings.find(JOURNAL).orElse(null),
        settings.get(RETRY_FAILED),
        settings.find(SPARK).orElse(null));
  }

  private static Optional<Cluster> cluster() {
    return ServiceLoader.load(Cluster.class).findFirst();
  }

  /** The evaluator for one run. Closing it does not close the problem. */
  public Evaluator open(ProblemChoice choice, Problem problem, Supplier<RunIdentity> identity) {
    Evaluator evaluator = bare(choice, problem);
    if (journal == null) {
      return new FailureWatch(
          problem.slow() ? new CachingEvaluator(evaluator, new RecentCache(problem)) : evaluator,
          false,
          "");
    }
    try {
      RunIdentity run = identity.get();
      Journal opened = Journal.open(journal, run.problem());
      boolean succeeded = !opened.isEmpty();
      EvaluationCache cache =
          JournalCache.of(journal, opened, problem, run.replayKey(), retryFailed);
      String listing = "; see " + journal.resolveSibling(EvaluationTables.FAILURES);
      return new FailureWatch(new CachingEvaluator(evaluator, cache), succeeded, listing);
    } catch (RuntimeException e) {
      evaluator.close();
      throw e;
    }
  }

  /** Threads or a cluster and no more: no journal, no cache, and no stop after failures. */
  public Evaluator bare(ProblemChoice choice, Problem problem) {
    if (spark != null) {
      return cluster().orElseThrow().open(spark, choice, problem, journal);
    }
    int cores = Runtime.getRuntime().availableProcessors();
    Path folder = journal == null ? null : journal.toAbsolutePath().resolveSibling("");
    return new LocalEvaluator(problem, threads.orElse(problem.slow() ? cores : 1), folder);
  }
}
