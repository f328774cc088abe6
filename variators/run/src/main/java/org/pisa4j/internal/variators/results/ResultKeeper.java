package org.pisa4j.internal.variators.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.definition.Simulator;
import org.pisa4j.internal.variators.history.JournalHistory;
import org.pisa4j.internal.variators.history.RunHistory;
import org.pisa4j.internal.variators.values.ColumnNames;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;

/** Keeps a run's result, and its files current. Thread-safe. */
public final class ResultKeeper {
  private static final long REFRESH_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** Writing a large result takes no more than one part in so many of the time. */
  private static final int WRITING_SHARE = 20;

  private final Problem problem;
  private final List<Objective> objectives;
  private final @Nullable Path folder;
  private final RunHistory history;

  /** A published algorithm's {@code front.csv} keeps its bytes, and so gains no column. */
  private final boolean numbered;

  /** Null for a quick problem with no journal, whose result is just the selector's. */
  private final @Nullable Nondominated known;

  private ResultRule rule;
  private Front earlier = Front.EMPTY;
  private volatile Front written = Front.EMPTY;
  private @Nullable List<Scored> chosen;
  private volatile boolean outdated;
  private long nextRefresh;

  /** Writes nothing yet. The folder takes the front's files. */
  public ResultKeeper(Problem problem, @Nullable Path folder, RunHistory history, ResultRule rule) {
    this.problem = problem;
    this.objectives = List.copyOf(problem.objectives());
    this.folder = folder;
    this.history = history;
    this.rule = rule;
    numbered = rule.repaired();
    known = history instanceof JournalHistory || problem.slow() ? new Nondominated() : null;
    nextRefresh = System.nanoTime() + (problem.slow() ? 0 : REFRESH_NANOS);
  }

  /** A fresh design outdates the files. Until one comes, a replay leaves them as they are. */
  public void add(Scored scored, boolean fresh) {
    if (known != null) {
      synchronized (this) {
        Front.Member member = Front.Member.of(scored, objectives);
        if (member != null) {
          known.add(member);
        }
        outdated |= fresh && scored.outcome() instanceof Outcome.Evaluated;
      }
    }
  }

  /** From now on, no result is worse than this one. */
  public synchronized void goOnFrom(List<Scored> result) {
    earlier = Front.of(result, objectives);
    rule = rule.goingOn();
    chosen = null;
  }

  /** The selector's result after a turn. */
  public synchronized void choose(List<Scored> result) {
    chosen = result;
    outdated |= known == null;
  }

  public synchronized void outdate() {
    outdated = true;
  }

  /** Writes the result so far, if it is outdated and was not written a moment ago. */
  public synchronized void refresh() {
    if (System.nanoTime() - nextRefresh > 0) {
      flush();
    }
  }

  /** Writes the result so far if it is outdated. It has the designs of a turn that is not over. */
  public synchronized void flush() {
    if (outdated) {
      Front front = atTheEnd();
      // Without a design from the region, a later leg must not be held to those outside it.
      boolean binding = !rule.regional() || !front.members().isEmpty();
      write(known == null ? front : rule.soFar(front, known.members()), binding);
    }
  }

  /** Writes the result that the selector's last choice leads to. */
  public synchronized void finish(List<Scored> result) {
    chosen = result;
    write(atTheEnd(), true);
  }

  private Front atTheEnd() {
    Front own = chosen == null ? null : Front.of(chosen, objectives);
    return known == null
        ? Objects.requireNonNullElse(own, earlier)
        : rule.atTheEnd(own, earlier, known.members());
  }

  /** Writes a result that is settled. */
  public synchronized void restore(List<Scored> result) {
    write(Front.of(result, objectives), true);
  }

  /** A front that is binding is one that later legs may not fall behind. */
  private void write(Front front, boolean binding) {
    long begun = System.nanoTime();
    // The journal comes first, so that no file shows a front which a later leg would not know.
    if (history instanceof JournalHistory journal && known != null) {
      if (binding) {
        journal.noteResult(front.members().stream().map(Front.Member::scored).toList());
      }
      journal.writeNondominated(known.members().stream().map(Front.Member::scored).toList());
    }
    if (folder != null) {
      front.write(folder, problem, addedColumns());
    }
    written = front;
    outdated = false;
    nextRefresh =
        System.nanoTime() + Math.max(REFRESH_NANOS, WRITING_SHARE * (System.nanoTime() - begun));
  }

  private List<Front.Added> addedColumns() {
    List<String> own = ColumnNames.of(problem);
    List<Front.Added> added = new ArrayList<>();
    if (problem instanceof Simulator simulator && simulator.hasFolders()) {
      added.add(new Front.Added("folder", member -> member.values().folder()));
    }
    if (history instanceof JournalHistory journal && journal.counts().versions() > 1) {
      added.add(
          new Front.Added(
              ColumnNames.added(ColumnNames.VERSION, own),
              member -> "" + journal.version(member.variables())));
    }
    if (numbered) {
      added.add(
          new Front.Added(
              ColumnNames.added(ColumnNames.NUMBER, own), member -> "" + member.number()));
    }
    return added;
  }

  /** The result as last written. */
  public Front front() {
    return written;
  }
}
