package org.pisa4j.internal.variators.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.protocol.RunException;

/** Threads that each take a batch's next share as soon as they are free. */
public final class Workers implements AutoCloseable {
  private static final long RECOUNT_MILLIS = 200;

  private final ExecutorService pool = newPool();

  static ExecutorService newPool() {
    return Executors.newCachedThreadPool(Workers::daemon);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "evaluation");
    thread.setDaemon(true);
    return thread;
  }

  /** Designs on their way to workers, in shares of equal size. Thread-safe. */
  public static final class Batch {
    private final List<double[]> designs;
    private final int share;
    private final Function<List<double[]>, List<Outcome>> evaluation;
    private final Evaluator.Listener listener;
    private int next;
    private volatile boolean stopped;

    public Batch(
        List<double[]> designs,
        int share,
        Function<List<double[]>, List<Outcome>> evaluation,
        Evaluator.Listener listener) {
      this.designs = designs;
      this.share = share;
      this.evaluation = evaluation;
      this.listener = listener;
    }

    /** Evaluates in the caller's thread until no share is left. */
    void work() {
      try {
        for (Range range = take(); range.from() < range.to(); range = take()) {
          List<Outcome> outcomes = evaluation.apply(designs.subList(range.from(), range.to()));
          for (int i = 0; i < outcomes.size(); i++) {
            listener.ended(range.from() + i, outcomes.get(i));
          }
        }
      } finally {
        // After a fault, the other threads finish what they hold and take no more.
        stopped = true;
      }
    }

    private synchronized Range take() {
      int from = next;
      int end = Math.min(designs.size(), from + share);
      while (next < end && !stopped) {
        boolean starts = false;
        try {
          starts = listener.starting(next);
        } finally {
          if (starts) {
            next++;
          } else {
            stopped = true;
          }
        }
      }
      return new Range(from, next);
    }
  }

  private record Range(int from, int to) {}

  /** The size of equal shares, as large as allowed, whose number is a multiple of the workers. */
  public static int share(int designs, int workers, int largest) {
    long round = (long) workers * largest;
    long shares = Math.max(1, (designs + round - 1) / round * workers);
    return (int) Math.max(1, (designs + shares - 1) / shares);
  }

  /**
   * Returns, or throws the first fault, once every share that started has ended.
   *
   * @param count asked again and again, since a cluster may grow
   */
  public void run(Batch batch, IntSupplier count) {
    CompletionService<@Nullable Void> threads = new ExecutorCompletionService<>(pool);
    int shares = (batch.designs.size() + batch.share - 1) / batch.share;
    List<Future<?>> started = new ArrayList<>();
    int ended = 0;
    Throwable fault = null;
    while (ended < started.size() || (started.isEmpty() && shares > 0)) {
      int most = Math.min(shares, count.getAsInt());
      while (started.size() < most) {
        started.add(threads.submit(batch::work, null));
      }
      try {
        Future<?> thread = threads.poll(RECOUNT_MILLIS, TimeUnit.MILLISECONDS);
        if (thread != null) {
          ended++;
          thread.get();
        }
      } catch (ExecutionException e) {
        fault = fault == null ? e.getCause() : fault;
      } catch (InterruptedException e) {
        batch.stopped = true;
        started.forEach(thread -> thread.cancel(true));
        Thread.currentThread().interrupt();
        throw new RunException("the run was interrupted", e);
      }
    }
    rethrow(fault);
  }

  /** Throws a worker's fault, if there is one, in the caller's thread. */
  static void rethrow(@Nullable Throwable fault) {
    if (fault instanceof Error error) {
      throw error;
    }
    if (fault != null) {
      throw fault instanceof RuntimeException ours
          ? ours
          : new RunException("an evaluation failed", fault);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
