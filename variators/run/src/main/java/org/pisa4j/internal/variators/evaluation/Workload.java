package org.pisa4j.internal.variators.evaluation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.pisa4j.internal.text.Durations;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.definition.Simulator;
import org.pisa4j.internal.variators.files.DesignCells;
import org.pisa4j.internal.variators.journal.Call;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Problem;

/** What the workers are doing, and how long designs take. Thread-safe. */
public final class Workload {
  private static final int RECENT = 200;
  private static final int FEWEST_TO_COMPARE = 3;
  private static final double FAR_LONGER = 5;
  private static final double SHORTEST_NAMED = 5;
  private static final double NANOS = 1e9;

  /** Below this many seconds a design, workers wait for the hand-over rather than each other. */
  private static final double QUICK = 0.005;

  private final Problem problem;
  private final Map<Long, Job> running = new HashMap<>();
  private final Set<Long> named = new HashSet<>();
  private final double[] recent = new double[RECENT];
  private long started;
  private long ended;
  private long begun;
  private double busy;

  /** The seconds in which any design was running, which leaves out the selector's turns. */
  private double active;

  private long activeSince;

  public Workload(Problem problem) {
    this.problem = problem;
  }

  synchronized Job start(Call call) {
    Job job = new Job(call, started++, System.nanoTime());
    begun = job.order() == 0 ? job.started() : begun;
    activeSince = running.isEmpty() ? job.started() : activeSince;
    running.put(job.order(), job);
    return job;
  }

  /** Returns the seconds that it took. */
  synchronized double end(Job job) {
    running.remove(job.order());
    named.remove(job.order());
    active += running.isEmpty() ? since(activeSince) : 0;
    double seconds = since(job.started());
    recent[(int) (ended++ % RECENT)] = seconds;
    busy += seconds;
    return seconds;
  }

  private static double since(long time) {
    return (double) (System.nanoTime() - time) / NANOS;
  }

  /** Infinite before any design has ended. */
  synchronized double meanSeconds() {
    return ended == 0 ? Double.POSITIVE_INFINITY : busy / (double) ended;
  }

  public synchronized int running() {
    return running.size();
  }

  /**
   * The seconds that so many more designs will take at the pace so far; NaN before any has ended.
   */
  public synchronized double secondsFor(long designs) {
    if (ended == 0) {
      return Double.NaN;
    }
    double elapsed = since(begun);
    double underWay = running.values().stream().mapToDouble(job -> since(job.started())).sum();
    double workers = (busy + underWay) / elapsed;
    return Math.max(0, busy / (double) ended * (double) designs - underWay) / workers;
  }

  /** The share of their time that the workers have waited; 0 where that is of no concern. */
  synchronized double idleShare(IntSupplier workers) {
    if (active < 1 || busy / (double) ended < QUICK) {
      return 0;
    }
    int count = workers.getAsInt();
    return count == 1 ? 0 : Math.max(0, 1 - busy / (count * active));
  }

  /** Warns once of each design that runs far longer than nine in ten others did. */
  public synchronized void nameLongRunners(Consumer<Call> naming) {
    if (ended < FEWEST_TO_COMPARE) {
      return;
    }
    double[] sorted = Arrays.stream(recent).limit(ended).sorted().toArray();
    double usual = sorted[(int) (0.9 * sorted.length)];
    for (Job job : running.values()) {
      double seconds = since(job.started());
      if (seconds > Math.max(SHORTEST_NAMED, FAR_LONGER * usual) && named.add(job.order())) {
        naming.accept(job.call());
        Notices.warn(
            "design "
                + job.call().number()
                + " has run for "
                + Durations.format(seconds)
                + ", where most take at most "
                + Durations.format(usual)
                + ": "
                + describe(job.design()));
      }
    }
  }

  private String describe(double[] design) {
    StringJoiner text = new StringJoiner(", ");
    DesignCells cells = DesignCells.of(Domain.allOf(problem));
    for (int v = 0; v < design.length; v++) {
      text.add(problem.variables().get(v).name() + " = " + cells.text(v, design[v]));
    }
    String folder = problem instanceof Simulator simulator ? simulator.folder(design) : "";
    return (folder.isEmpty() ? "" : "in " + folder + ", with ") + text;
  }
}
