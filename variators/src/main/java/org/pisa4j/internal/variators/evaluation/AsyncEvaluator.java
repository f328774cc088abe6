package org.pisa4j.internal.variators.evaluation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.journal.Digest;
import org.pisa4j.protocol.RunException;

/** Gives each worker a design as soon as it is free, and leaves designs running between turns. */
public final class AsyncEvaluator implements AutoCloseable {
  private record Ended(Job job, @Nullable Outcome outcome, @Nullable Throwable fault) {}

  private final RunEvaluator run;
  private final long budget;
  private final ExecutorService pool = Workers.newPool();
  private final BlockingQueue<Ended> endings = new LinkedBlockingQueue<>();

  /** For each running design, the later places at which it was asked for again. */
  private final Map<Digest, List<Long>> running = new HashMap<>();

  private final Map<Digest, double[]> pending = new LinkedHashMap<>();

  private long asked;
  private boolean closing;
  private @Nullable Throwable fault;

  /** The run has spent so much of its budget already. */
  public AsyncEvaluator(RunEvaluator run, long spent, long budget) {
    this.run = run;
    this.asked = spent;
    this.budget = budget;
  }

  /**
   * Starts the proposals, and returns what has ended by the time that a worker is free again. At
   * the end of the budget it waits for all.
   *
   * @param more proposes further designs, while workers are free and too few have ended
   * @param fewest designs to return
   */
  public List<Scored> evaluate(List<double[]> proposals, Supplier<double[]> more, int fewest) {
    Deque<double[]> waiting = new ArrayDeque<>(proposals);
    List<Scored> ended = new ArrayList<>();
    while (true) {
      for (Ended next = endings.poll(); next != null; next = endings.poll()) {
        take(next, ended);
      }
      boolean open = !closing && asked < budget;
      if (open && running.size() < run.bare().workers()) {
        if (waiting.isEmpty() && ended.size() >= fewest) {
          return ended;
        }
        start(waiting.isEmpty() ? more.get() : waiting.remove(), ended);
      } else if (running.isEmpty()) {
        Workers.rethrow(fault);
        run.requireNoStop();
        return ended;
      } else {
        take(awaitOne(), ended);
      }
    }
  }

  /** The designs that have started, and have not been returned. */
  public List<double[]> pending() {
    return List.copyOf(pending.values());
  }

  private void start(double[] design, List<Scored> ended) {
    long place = asked++;
    Digest key = Digest.of(design);
    List<Long> repeats = running.get(key);
    if (repeats != null) {
      repeats.add(place);
      return;
    }
    Outcome known = run.find(key);
    if (known != null) {
      repeat(design, place, known, ended);
      return;
    }
    Job job = run.start(design, place);
    if (job == null) {
      closing = true;
    } else {
      running.put(key, new ArrayList<>());
      pending.put(key, design);
      pool.execute(() -> work(job));
    }
  }

  private void repeat(double[] design, long place, Outcome outcome, List<Scored> ended) {
    run.answered(design, place, outcome, false);
    ended.add(new Scored(design, outcome));
  }

  private void work(Job job) {
    try {
      Outcome outcome = run.bare().evaluateOne(job.design());
      run.end(job, outcome);
      endings.add(new Ended(job, outcome, null));
    } catch (RuntimeException | Error e) {
      endings.add(new Ended(job, null, e));
    }
  }

  private Ended awaitOne() {
    try {
      return endings.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunException("the run was interrupted", e);
    }
  }

  private void take(Ended next, List<Scored> ended) {
    double[] design = next.job().design();
    List<Long> repeats = Objects.requireNonNull(running.remove(Digest.of(design)));
    pending.remove(Digest.of(design));
    Outcome outcome = next.outcome();
    if (outcome == null) {
      fault = fault == null ? next.fault() : fault;
      closing = true;
    } else {
      run.tellOfFirstFailure(outcome);
      ended.add(new Scored(design, outcome));
      repeats.forEach(place -> repeat(design, place, outcome, ended));
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
