package org.pisa4j.internal.variators.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.process.Jvm;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.history.RunHistory;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.protocol.RunException;

/**
 * Evaluates for one run: only the designs that are new, each once, and only while the simulator
 * works and there is time.
 */
public final class RunEvaluator implements AutoCloseable {
  /** Hears of every design that the run asks for, as soon as its outcome is known. Thread-safe. */
  public interface Observer {
    /** A design is fresh if it has just been evaluated. */
    void ended(Scored scored, boolean fresh);

    /** Asked before each design starts. */
    boolean isOver();
  }

  private final Evaluator evaluator;
  private final RunHistory history;
  private final RunHistory.Inherited inherited;
  private final Observer observer;
  private final Workload workload;
  private final StartWatch startWatch;
  private final OutageWatch outageWatch;
  private volatile boolean stopped;
  private boolean toldOfFailure;

  /** Takes over the evaluator. */
  public RunEvaluator(
      Evaluation settings,
      long budget,
      Workload workload,
      Evaluator evaluator,
      RunHistory history,
      Observer observer) {
    this.evaluator = evaluator;
    this.history = history;
    this.observer = observer;
    this.workload = workload;
    inherited = history.inherited();
    long allowed = Math.min(settings.firstFailures(), Math.max(StartWatch.FIRST, budget));
    startWatch = new StartWatch(inherited.sound() == null ? allowed : 0, inherited.listing());
    outageWatch = new OutageWatch(evaluator, settings.outageFailures(), inherited);
  }

  /**
   * The designs with their outcomes, in their order.
   *
   * @param place how many evaluations the run has asked for before these
   * @throws StoppedException if not all of them could start
   */
  public List<Scored> evaluate(List<double[]> designs, long place) {
    Scored[] ended = new Scored[designs.size()];
    if (history.looksUp()) {
      new Turn(designs, place, ended).run();
    } else {
      evaluator.evaluate(designs, new Uncached(designs, place, ended));
    }
    requireNoStop();
    List<Scored> all = Arrays.asList(ended);
    tellOfFirstFailure(all);
    return all;
  }

  /** To be called when the budget is spent. */
  public void requireNoLateOutage() {
    outageWatch.lastDesignEnded();
    checkForOutage();
    requireNoStop();
  }

  /** Whether failures were dropped for an outage. */
  public boolean hadOutage() {
    return outageWatch.isDown();
  }

  void tellOfFirstFailure(List<Scored> designs) {
    for (Scored design : designs) {
      if (!toldOfFailure && design.outcome() instanceof Outcome.Failed failure) {
        toldOfFailure = true;
        Notices.warn(
            "design "
                + design.number()
                + " failed, and the run goes on without it: "
                + failure.cause()
                + (failure.folder().isEmpty() ? "" : "; its folder is " + failure.folder())
                + inherited.listing());
      }
    }
  }

  void requireNoStop() {
    outageWatch.requireNoOutage();
    if (stopped) {
      throw new StoppedException();
    }
  }

  private boolean mayStart() {
    if (observer.isOver()) {
      stopped = true;
    }
    return !stopped;
  }

  @Nullable Scored find(double[] design) {
    return history.find(design);
  }

  /** Null if no design may start any more. */
  @Nullable Job start(double[] design, long place) {
    return checkForOutage() && mayStart() ? workload.start(history.begin(design, place)) : null;
  }

  Scored end(Job job, Outcome outcome) {
    // The watch for outages must see the calls in the order in which the history has them.
    synchronized (this) {
      double seconds = workload.end(job);
      if (outcome instanceof Outcome.Failed && Jvm.isEnding()) {
        throw new RunException("the run was stopped");
      }
      history.end(job.call(), outcome, seconds);
      outageWatch.ended(job, outcome);
    }
    Scored scored =
        answered(new Scored(job.call().number(), job.design(), outcome), job.call().place(), true);
    checkForOutage();
    return scored;
  }

  /** Outside the lock, so that designs in flight are stored while a probe runs. */
  private boolean checkForOutage() {
    boolean works = outageWatch.check();
    if (!works) {
      synchronized (this) {
        history.forget(outageWatch.takeBlameless());
      }
    }
    return works;
  }

  Scored answered(Scored scored, long place, boolean fresh) {
    observer.ended(scored, fresh);
    if (place >= inherited.spent()) {
      startWatch.ended(place - inherited.spent(), scored);
    }
    return scored;
  }

  double meanSeconds() {
    return workload.meanSeconds();
  }

  public Evaluator bare() {
    return evaluator;
  }

  /** The share of their time that the workers have waited for each other. */
  public double idleShare() {
    return workload.idleShare(evaluator::workers);
  }

  @Override
  public void close() {
    history.whileEnding(evaluator::close);
  }

  /** For a problem that is quicker to evaluate than to look up. */
  private final class Uncached implements Evaluator.Listener {
    private final List<double[]> designs;
    private final long place;
    private final Scored[] ended;

    Uncached(List<double[]> designs, long place, Scored[] ended) {
      this.designs = designs;
      this.place = place;
      this.ended = ended;
    }

    @Override
    public boolean starting(int index) {
      return mayStart();
    }

    @Override
    public void ended(int index, Outcome outcome) {
      ended[index] =
          answered(new Scored(place + index + 1, designs.get(index), outcome), place + index, true);
    }
  }

  private final class Turn implements Evaluator.Listener {
    private final List<double[]> designs;
    private final long place;
    private final Scored[] ended;

    /** For each new design, its indices in the turn. */
    private final List<List<Integer>> indices = new ArrayList<>();

    private final Map<Integer, Job> jobs = new ConcurrentHashMap<>();

    Turn(List<double[]> designs, long place, Scored[] ended) {
      this.designs = designs;
      this.place = place;
      this.ended = ended;
    }

    void run() {
      Map<Digest, List<Integer>> fresh = new LinkedHashMap<>();
      for (int i = 0; i < designs.size(); i++) {
        Scored known = find(designs.get(i));
        if (known == null) {
          fresh.computeIfAbsent(Digest.of(designs.get(i)), unused -> new ArrayList<>()).add(i);
        } else {
          ended[i] = answered(known, place + i, false);
        }
      }
      indices.addAll(fresh.values());
      if (!indices.isEmpty()) {
        evaluator.evaluate(indices.stream().map(same -> designs.get(same.get(0))).toList(), this);
      }
    }

    @Override
    public boolean starting(int index) {
      int first = indices.get(index).get(0);
      Job job = start(designs.get(first), place + first);
      if (job != null) {
        jobs.put(index, job);
      }
      return job != null;
    }

    @Override
    public void ended(int index, Outcome outcome) {
      List<Integer> same = indices.get(index);
      Scored scored = end(Objects.requireNonNull(jobs.remove(index)), outcome);
      ended[same.get(0)] = scored;
      same.stream().skip(1).forEach(i -> ended[i] = answered(scored, place + i, false));
    }
  }
}
