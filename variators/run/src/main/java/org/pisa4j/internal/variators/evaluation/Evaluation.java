package org.pisa4j.internal.variators.evaluation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.text.Durations;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * How designs are evaluated, and what becomes of a journal. All of it may differ when a run goes
 * on.
 *
 * @param spark the master, or null to evaluate on threads
 * @param timeLimit in seconds; infinite for none
 */
public record Evaluation(
    Optional<Integer> threads,
    @Nullable Path journal,
    boolean retryFailed,
    boolean mayContinue,
    @Nullable String spark,
    boolean async,
    double timeLimit,
    int firstFailures,
    int outageFailures) {
  public static final Parameter<Integer> THREADS =
      Parameter.integer("threads", 1, 4096, "evaluations at once")
          .unset("all cores for a slow problem, else 1");

  public static final Parameter<Path> JOURNAL =
      Parameter.file("journal", "file that keeps every evaluation, so that a run can go on");

  public static final Parameter<Boolean> RETRY_FAILED =
      Parameter.flag("retry_failed", "give the journal's failures another try").orElse(false);

  public static final Parameter<Boolean> CONTINUE =
      Parameter.flag(
              "continue", "go on from the journal though the problem or the settings changed")
          .orElse(false);

  public static final Parameter<String> SPARK =
      Parameter.text("spark", "the Spark master that evaluates, such as spark://host:7077");

  public static final Parameter<Boolean> ASYNC =
      Parameter.flag("async", "give a worker a new design as soon as it is free; not repeatable")
          .orElse(false);

  public static final Parameter<String> TIME_LIMIT =
      Parameter.text("time_limit", "start no evaluation after this time, such as 8h, 90m or 40s");

  public static final Parameter<Integer> FIRST_FAILURES =
      Parameter.integer("first_failures", 1, 1_000_000, "stop if so many first designs all fail")
          .orElse(100);

  public static final Parameter<Integer> OUTAGE_FAILURES =
      Parameter.integer(
              "outage_failures",
              0,
              1000,
              "failures in a row after which a known design is tried; 0 is off")
          .orElse(10);

  /** A plug-in may have taken one of these names first, and then keeps it. */
  public static final List<Parameter<?>> YIELDING =
      List.of(CONTINUE, ASYNC, TIME_LIMIT, FIRST_FAILURES, OUTAGE_FAILURES);

  public static final List<Parameter<?>> KEYS =
      Keys.merge(List.of(THREADS, JOURNAL, RETRY_FAILED, SPARK), YIELDING);

  /** Refuses the {@link #SPARK} key where the Spark module is absent. */
  public static Evaluation of(ProblemChoice problem) {
    Settings settings = Settings.NONE;
    for (Settings.Entry entry : problem.keys().entries()) {
      if (!(Keys.declares(YIELDING, entry.key())
          && Keys.declares(problem.provider().parameters(), entry.key()))) {
        settings = settings.with(entry.key(), entry.text(), entry.origin());
      }
    }
    if (settings.has(SPARK)) {
      Cluster cluster = cluster().orElse(null);
      if (cluster == null) {
        throw settings.invalid(
            SPARK, "needs the Spark module on the class path (see docs/clusters.md)");
      }
      cluster.check(settings);
    }
    double timeLimit =
        settings
            .find(TIME_LIMIT)
            .map(text -> Durations.parse(text).orElse(-1))
            .orElse(Double.POSITIVE_INFINITY);
    if (timeLimit <= 0) {
      throw settings.invalid(
          TIME_LIMIT, "must be a time above 0 with its unit, such as 8h, 90m or 40s");
    }
    return new Evaluation(
        settings.find(THREADS),
        settings.find(JOURNAL).orElse(null),
        settings.get(RETRY_FAILED),
        settings.get(CONTINUE),
        settings.find(SPARK).orElse(null),
        settings.get(ASYNC),
        timeLimit,
        settings.get(FIRST_FAILURES),
        settings.get(OUTAGE_FAILURES));
  }

  private static Optional<Cluster> cluster() {
    return ServiceLoader.load(Cluster.class).findFirst();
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
