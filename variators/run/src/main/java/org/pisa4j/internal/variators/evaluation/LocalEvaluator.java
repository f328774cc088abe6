package org.pisa4j.internal.variators.evaluation;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.definition.Simulator;
import org.pisa4j.internal.variators.traits.Batched;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.EvaluationException;
import org.pisa4j.problem.Problem;

/** Evaluates in this JVM. Each thread takes the next design as soon as it is free. */
public final class LocalEvaluator implements Evaluator {
  private final Problem problem;
  private final int threads;
  private final @Nullable Workers pool;
  private final Simulator.@Nullable Session session;

  public LocalEvaluator(Problem problem, int threads) {
    this(problem, threads, null);
  }

  /** A simulator keeps its files in the folder. */
  public LocalEvaluator(Problem problem, int threads, @Nullable Path folder) {
    this.session = problem instanceof Simulator simulator ? simulator.open(folder) : null;
    this.problem = problem;
    this.threads = threads;
    this.pool = threads == 1 ? null : new Workers();
  }

  @Override
  public void evaluate(List<double[]> designs, Listener listener) {
    int largest = problem instanceof Batched batched ? batched.batchSize() : 1;
    int share = Workers.share(designs.size(), threads, largest);
    Workers.Batch batch = new Workers.Batch(designs, share, this::evaluateShare, listener);
    if (pool == null) {
      batch.work();
    } else {
      pool.run(batch, () -> threads);
    }
  }

  private List<Outcome> evaluateShare(List<double[]> designs) {
    return problem instanceof Batched batched
        ? batched.evaluateAll(designs).stream().map(row -> Outcome.of(problem, row, "")).toList()
        : List.of(evaluateOne(designs.get(0)));
  }

  @Override
  public int workers() {
    return threads;
  }

  @Override
  public Outcome evaluateOne(double[] design) {
    if (session != null) {
      return session.evaluate(design);
    }
    try {
      return Outcome.of(problem, problem.evaluate(design.clone()), "");
    } catch (EvaluationException e) {
      return new Outcome.Failed(String.valueOf(e.getMessage()), "");
    }
  }

  @Override
  public Outcome probe(double[] design) {
    return session == null ? evaluateOne(design) : session.probe(design);
  }

  /** As {@link Simulator.Session#takeLog}. */
  public byte[] takeLog() {
    return session == null ? new byte[0] : session.takeLog();
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
    }
    if (pool != null) {
      pool.close();
    }
  }
}
