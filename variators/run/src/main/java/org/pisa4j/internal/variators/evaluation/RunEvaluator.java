package org.pisa4j.internal.variators.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.process.Jvm;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.definition.Simulator;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.RunException;

/**
 * Evaluates for one run: only the designs that are new, each once, and only while the simulator
 * works and there is time.
 */
public final class RunEvaluator implements AutoCloseable {
  /** Hears of every design that the run asks for, as soon as its outcome is known. Thread-safe. */
  @FunctionalInterface
  public interface Observer {
    /** A design is fresh if it has just been evaluated. */
    void ended(Scored scored, boolean fresh);
  }

  private final Evaluator evaluator;
  private final @Nullable EvaluationCache cache;
  private final Observer observer;
  private final BooleanSupplier stop;
  private final Workload workload;
  private final StartWatch startWatch;
  private final OutageWatch outageWatch;
  private final String listing;
  private final long firstPlace;
  private volatile boolean stopped;
  private boolean toldOfFailure;

  /**
   * Takes over the evaluator and the journal.
   *
   * @param stop asked before each design
   */
  public RunEvaluator(
      Evaluation settings,
      long budget,
      Workload workload,
      Evaluator evaluator,
      @Nullable JournalCache journal,
      Observer observer,
      BooleanSupplier stop) {
    this.evaluator = evaluator;
    this.observer = observer;
    this.stop = stop;
    this.workload = workload;
    Problem problem = workload.problem();
    boolean remembers = problem.slow() || settings.async();
    cache = journal != null ? journal : remembers ? new RecentCache(problem) : null;
    listing = journal == null ? "" : "; see " + journal.failuresFile();
    double[] sound =
        journal == null
            ? null
            : journal
                .journal()
                .lastSuccess()
                .map(one -> one.entry().design())
                .filter(
                    design ->
                        problem instanceof Simulator
                            ? journal.scoring().hasChoices(design)
                            : journal.scoring().isAllowed(design))
                .orElse(null);
    List<double[]> lastFailures =
        journal == null
            ? List.of()
            : journal.journal().lastFailures().stream().map(one -> one.entry().design()).toList();
    long allowed = Math.min(settings.firstFailures(), Math.max(StartWatch.FIRST, budget));
    startWatch = new StartWatch(evaluator, sound == null ? allowed : 0, listing);
    firstPlace = journal == null || journal.journal().size() == 0 ? 0 : journal.journal().spent();
    outageWatch = new OutageWatch(evaluator, settings.outageFailures(), sound, lastFailures);
  }

  /**
   * The outcomes in the order of the designs.
   *
   * @param place how many evaluations the run has asked for before these
   * @throws StoppedException if not all of them could start
   */
  public Outcome[] evaluate(List<double[]> designs, long place) {
    Outcome[] outcomes = new Outcome[designs.size()];
    if (cache == null) {
      evaluator.evaluate(designs, new Uncached(designs, place, outcomes));
    } else {
      new Turn(designs, place, outcomes).run();
    }
    requireNoStop();
    Arrays.stream(outcomes).forEach(this::tellOfFirstFailure);
    return outcomes;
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

  void tellOfFirstFailure(Outcome outcome) {
    if (!toldOfFailure && outcome instanceof Outcome.Failed failure) {
      toldOfFailure = true;
      Notices.warn("a design failed, and the run goes on without it: " + failure.cause() + listing);
    }
  }

  void requireNoStop() {
    outageWatch.requireNoOutage();
    if (stopped) {
      throw new StoppedException();
    }
  }

  private boolean mayStart() {
    if (stop.getAsBoolean()) {
      stopped = true;
    }
    return !stopped;
  }

  synchronized @Nullable Outcome find(double[] design) {
    return cache == null ? null : cache.find(design);
  }

  /** Null if no design may start any more. */
  @Nullable Job start(double[] design, long place) {
    if (!checkForOutage() || !mayStart()) {
      return null;
    }
    synchronized (this) {
      return workload.start(design, place, cache == null ? 0 : cache.starting());
    }
  }

  void end(Job job, Outcome outcome) {
    synchronized (this) {
      double seconds = workload.end(job);
      if (outcome instanceof Outcome.Failed && Jvm.isEnding()) {
        throw new RunException("the run was stopped");
      }
      if (cache != null) {
        cache.add(job, outcome, seconds);
      }
      outageWatch.ended(job, outcome);
    }
    answered(job.design(), job.place(), outcome, true);
    checkForOutage();
  }

  /** Outside the lock, so that designs in flight are stored while a probe runs. */
  private boolean checkForOutage() {
    boolean works = outageWatch.check();
    if (!works && cache != null) {
      synchronized (this) {
        cache.forget(outageWatch.takeBlameless());
      }
    }
    return works;
  }

  void answered(double[] design, long place, Outcome outcome, boolean fresh) {
    observer.ended(new Scored(design, outcome), fresh);
    if (place >= firstPlace) {
      startWatch.ended(place - firstPlace, outcome);
    }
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
    try (cache) {
      if (cache == null) {
        evaluator.close();
      } else {
        cache.end(evaluator);
      }
    }
  }

  /** For a problem that is quicker to evaluate than to look up. */
  private final class Uncached implements Evaluator.Listener {
    private final List<double[]> designs;
    private final long place;
    private final Outcome[] outcomes;

    Uncached(List<double[]> designs, long place, Outcome[] outcomes) {
      this.designs = designs;
      this.place = place;
      this.outcomes = outcomes;
    }

    @Override
    public boolean starting(int index) {
      return mayStart();
    }

    @Override
    public void ended(int index, Outcome outcome) {
      outcomes[index] = outcome;
      answered(designs.get(index), place + index, outcome, true);
    }
  }

  private final class Turn implements Evaluator.Listener {
    private final List<double[]> designs;
    private final long place;
    private final Outcome[] outcomes;

    /** For each new design, its indices in the turn. */
    private final List<List<Integer>> indices = new ArrayList<>();

    private final Map<Integer, Job> jobs = new ConcurrentHashMap<>();

    Turn(List<double[]> designs, long place, Outcome[] outcomes) {
      this.designs = designs;
      this.place = place;
      this.outcomes = outcomes;
    }

    void run() {
      Map<Digest, List<Integer>> fresh = new LinkedHashMap<>();
      for (int i = 0; i < designs.size(); i++) {
        Outcome known = find(designs.get(i));
        if (known == null) {
          fresh.computeIfAbsent(Digest.of(designs.get(i)), unused -> new ArrayList<>()).add(i);
        } else {
          outcomes[i] = known;
          answered(designs.get(i), place + i, known, false);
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
      same.forEach(i -> outcomes[i] = outcome);
      end(Objects.requireNonNull(jobs.remove(index)), outcome);
      same.stream().skip(1).forEach(i -> answered(designs.get(i), place + i, outcome, false));
    }
  }
}
