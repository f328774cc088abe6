package org.pisa4j.internal.variators.run;

import java.nio.file.Path;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.process.ShutdownHook;
import org.pisa4j.internal.process.Ticker;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.evaluation.RunEvaluator;
import org.pisa4j.internal.variators.evaluation.Workload;
import org.pisa4j.internal.variators.history.RunCounts;
import org.pisa4j.internal.variators.history.RunHistory;
import org.pisa4j.internal.variators.results.ResultKeeper;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.protocol.RunException;

/** Follows a run's evaluations, and keeps its counts, its status and its files current. */
final class RunProgress implements RunEvaluator.Observer, AutoCloseable {
  private static final long PAUSE_MILLIS = 200;

  private final VariatorConfiguration configuration;
  private final RunControl control;
  private final RunHistory history;
  private final ResultKeeper results;
  private final Workload workload;

  private final Ticker ticker;
  private @Nullable ShutdownHook hook;
  private volatile @Nullable RuntimeException fault;
  private final long begun = System.nanoTime();
  private volatile boolean retrying;
  private volatile boolean stopped;
  private volatile double idleShare;
  private volatile boolean closed;

  RunProgress(
      VariatorConfiguration configuration,
      RunControl control,
      RunHistory history,
      ResultKeeper results,
      Workload workload) {
    this.configuration = configuration;
    this.control = control;
    this.history = history;
    this.results = results;
    this.workload = workload;
    ticker = new Ticker("upkeep", PAUSE_MILLIS, () -> attempt(this::refresh));
  }

  void start() {
    ticker.start();
    hook = ShutdownHook.add("last result", () -> attempt(this::leave));
  }

  /** A fault is kept for the run's own thread. */
  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException e) {
      fault = e;
    }
  }

  /** Other tries at failures, which do not count against the budget. */
  void retrying(Runnable tries) {
    retrying = true;
    tries.run();
    retrying = false;
  }

  @Override
  public void ended(Scored scored, boolean fresh) {
    results.add(scored, fresh);
    ObjLongConsumer<Scored> listener = control.listener();
    if (listener == null && !retrying) {
      history.tally().add(scored);
      return;
    }
    synchronized (control) {
      long count = retrying ? history.tally().evaluations() : history.tally().add(scored);
      if (listener != null && fresh) {
        listener.accept(scored, count);
      }
    }
  }

  @Override
  public boolean isOver() {
    RuntimeException thrown = fault;
    if (thrown != null) {
      throw thrown;
    }
    return control.cancelled().getAsBoolean() || secondsToLimit() <= 0;
  }

  private double secondsToLimit() {
    double limit = configuration.evaluation().timeLimit();
    return Double.isInfinite(limit) ? limit : limit - (double) (System.nanoTime() - begun) / 1e9;
  }

  RunStatus status() {
    RunCounts counts = history.counts();
    long left = Math.max(0, configuration.budget() - counts.evaluations());
    double seconds = workload.secondsFor(left);
    if (!history.looksUp() && counts.evaluations() > 0) {
      seconds =
          (double) (System.nanoTime() - begun)
              / 1e9
              * (double) left
              / (double) counts.evaluations();
    }
    return new RunStatus(
        counts,
        workload.running(),
        results.front().members().size(),
        Math.min(seconds, Math.max(0, secondsToLimit())),
        idleShare,
        stopped);
  }

  private synchronized void refresh() {
    if (!closed) {
      results.refresh();
      workload.nameLongRunners(history::keepNumber);
      publish();
    }
  }

  /** The run is over, with its budget spent or not. */
  synchronized void end(boolean early, double idle) {
    stopped = early;
    idleShare = idle;
    leave();
  }

  /** Brings every file up to date, since the run may not get another chance. */
  synchronized void leave() {
    if (!closed) {
      results.flush();
      history.settle();
      publish();
    }
  }

  private void publish() {
    Path file = configuration.legs().monitor().status();
    if (file != null) {
      status().write(file);
    }
  }

  /** After a fault it leaves the result if it can; the fault is the one to report. */
  @Override
  public void close() {
    // An interrupt would close the files that are being written.
    boolean interrupted = Thread.interrupted();
    ShutdownHook added = hook;
    try (added) {
      ticker.close();
      leave();
    } catch (RunException e) {
      Notices.warn("the result is not current: " + e.getMessage());
    } finally {
      closed = true;
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
