package org.pisa4j.internal.variators.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.traits.Batched;
import org.pisa4j.problem.EvaluationException;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.RunException;

/** Evaluates in this JVM. Each thread takes the next design as soon as it is free. */
public final class LocalEvaluator implements Evaluator {
  private final Problem problem;
  private final int threads;
  private final @Nullable ExecutorService pool;
  private final Simulator.@Nullable Session session;

  public LocalEvaluator(Problem problem, int threads) {
    this(problem, threads, null);
  }

  /** A simulator keeps its files in the folder. */
  public LocalEvaluator(Problem problem, int threads, @Nullable Path folder) {
    this.session = problem instanceof Simulator simulator ? simulator.open(folder) : null;
    this.problem = problem;
    this.threads = threads;
    this.pool = threads == 1 ? null : Executors.newFixedThreadPool(threads, LocalEvaluator::daemon);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "evaluation");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void evaluate(List<double[]> designs, Listener listener) {
    AtomicInteger next = new AtomicInteger();
    if (pool == null) {
      work(designs, next, listener);
      return;
    }
    List<Callable<Object>> workers = new ArrayList<>();
    for (int i = 0; i < Math.min(threads, designs.size()); i++) {
      workers.add(Executors.callable(() -> work(designs, next, listener)));
    }
    try {
      for (Future<Object> worker : pool.invokeAll(workers)) {
        worker.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunException("the run was interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault
          ? fault
          : new RunException("an evaluation failed", e);
    }
  }

  private void work(List<double[]> designs, AtomicInteger next, Listener listener) {
    int count = designs.size();
    int step = problem instanceof Batched batched ? step(count, batched.batchSize()) : 1;
    try {
      for (int from = next.getAndAdd(step); from < count; from = next.getAndAdd(step)) {
        if (problem instanceof Batched batched) {
          List<double[]> values =
              batched.evaluateAll(designs.subList(from, Math.min(count, from + step)));
          for (int i = 0; i < values.size(); i++) {
            listener.ended(from + i, Outcome.of(problem, values.get(i), ""));
          }
        } else {
          listener.ended(from, evaluateOne(designs.get(from)));
        }
      }
    } finally {
      // After a fault, the other threads finish what they hold and take no more.
      next.set(count);
    }
  }

  /** Equal batches, as large as allowed, whose number is a multiple of the threads. */
  private int step(int count, int largest) {
    int rounds = (count + threads * largest - 1) / (threads * largest);
    int batches = Math.max(1, rounds * threads);
    return Math.max(1, (count + batches - 1) / batches);
  }

  private Outcome evaluateOne(double[] design) {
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
  public void close() {
    if (session != null) {
      session.close();
    }
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
