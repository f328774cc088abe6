package org.pisa4j.internal.variators.evaluation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.protocol.RunException;

/**
 * Gives each worker a design as soon as it is free, also while the selector has its turn, and
 * leaves designs running between turns.
 */
public final class AsyncEvaluator implements AutoCloseable {
  /** A running design, with the later places at which it was asked for again. */
  private record Running(Job job, List<Long> repeats) {}

  private final RunEvaluator run;
  private final long budget;
  private final ExecutorService pool = Workers.newPool();
  private final Deque<double[]> waiting = new ArrayDeque<>();
  private final Map<Digest, Running> running = new LinkedHashMap<>();
  private final List<Scored> ended = new ArrayList<>();
  private long asked;
  private long returned = System.nanoTime();
  private double turnSeconds;
  private volatile boolean closing;
  private @Nullable Throwable fault;

  /** The run has spent so much of its budget already. */
  public AsyncEvaluator(RunEvaluator run, long spent, long budget) {
    this.run = run;
    this.asked = spent;
    this.budget = budget;
  }

  /** The designs that have been proposed, and have not been returned. */
  public synchronized List<double[]> pending() {
    return Stream.of(
            ended.stream().map(Scored::design),
            running.values().stream().map(one -> one.job().design()),
            waiting.stream())
        .flatMap(designs -> designs)
        .toList();
  }

  /** How many more designs would keep all workers busy through the selector's next turn. */
  public synchronized int wanted() {
    return Math.max(0, run.bare().workers() - running.size() + 2 * reserve() - waiting.size());
  }

  /** The designs that should be waiting when a turn begins. None, if designs take far longer. */
  private int reserve() {
    int workers = run.bare().workers();
    return (int) Math.min(workers, 2 * turnSeconds * workers / run.meanSeconds());
  }

  /**
   * Lines up the proposals, and returns what has ended by the time that more are needed. At the end
   * of the budget it waits for all.
   *
   * @param more proposes further designs, while workers are free and too few have ended
   * @param fewest designs to return
   */
  public synchronized List<Scored> evaluate(
      List<double[]> proposals, Supplier<double[]> more, int fewest) {
    turnSeconds = (double) (System.nanoTime() - returned) / 1e9;
    waiting.addAll(proposals);
    while (true) {
      dispatch();
      boolean open = !closing && asked + waiting.size() < budget;
      boolean free = running.size() < run.bare().workers();
      if (open && ended.size() >= fewest && (free || waiting.size() < reserve())) {
        return takeEnded();
      } else if (open && free) {
        waiting.add(more.get());
      } else if (running.isEmpty()) {
        Workers.rethrow(fault);
        run.requireNoStop();
        return takeEnded();
      } else {
        try {
          wait();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new RunException("the run was interrupted", e);
        }
      }
    }
  }

  private List<Scored> takeEnded() {
    List<Scored> taken = List.copyOf(ended);
    ended.clear();
    run.tellOfFirstFailure(taken);
    returned = System.nanoTime();
    return taken;
  }

  private void dispatch() {
    try {
      while (!closing
          && asked < budget
          && !waiting.isEmpty()
          && running.size() < run.bare().workers()) {
        start(waiting.remove(), asked++);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  /** Those in flight still end, and are stored. */
  private void fail(Throwable cause) {
    fault = fault == null ? cause : fault;
    closing = true;
  }

  private void start(double[] design, long place) {
    Digest key = Digest.of(design);
    Running twin = running.get(key);
    Scored known = twin == null ? run.find(design) : null;
    if (twin != null) {
      twin.repeats().add(place);
    } else if (known != null) {
      ended.add(run.answered(known, place, false));
    } else {
      Job job = run.start(design, place);
      if (job == null) {
        closing = true;
      } else {
        pool.execute(() -> work(job));
        running.put(key, new Running(job, new ArrayList<>()));
      }
    }
  }

  private void work(Job job) {
    try {
      end(job, run.end(job, run.bare().evaluateOne(job.design())));
    } catch (RuntimeException | Error e) {
      abandon(job, e);
    }
  }

  private synchronized void end(Job job, Scored scored) {
    Running done = Objects.requireNonNull(running.remove(Digest.of(job.design())));
    ended.add(scored);
    done.repeats().forEach(place -> ended.add(run.answered(scored, place, false)));
    dispatch();
    notifyAll();
  }

  private synchronized void abandon(Job job, Throwable cause) {
    running.remove(Digest.of(job.design()));
    fail(cause);
    notifyAll();
  }

  @Override
  public void close() {
    closing = true;
    pool.shutdownNow();
  }
}
