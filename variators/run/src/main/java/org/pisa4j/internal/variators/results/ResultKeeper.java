package org.pisa4j.internal.variators.results;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.evaluation.JournalCache;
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
  private final @Nullable JournalCache journal;
  private final int size;
  private final boolean regional;
  private final boolean filled;

  /** Null for a quick problem with no journal, whose result is just the selector's. */
  private final @Nullable Nondominated known;

  private boolean repaired;
  private Front earlier = Front.EMPTY;
  private volatile Front written = Front.EMPTY;
  private @Nullable List<Scored> chosen;
  private volatile boolean outdated;
  private long nextRefresh;

  /**
   * Writes nothing yet.
   *
   * @param folder for the front's files, or null for none
   * @param repaired whether the final result may hold better designs than the selector chose
   * @param regional whether only a part of the front is wanted, which only the selector can tell
   * @param filled whether room in the final result goes to non-dominated designs that the selector
   *     dropped
   */
  public ResultKeeper(
      Problem problem,
      @Nullable Path folder,
      @Nullable JournalCache journal,
      int size,
      boolean repaired,
      boolean regional,
      boolean filled) {
    this.filled = filled;
    this.regional = regional;
    this.problem = problem;
    this.objectives = List.copyOf(problem.objectives());
    this.folder = folder;
    this.journal = journal;
    this.size = size;
    this.repaired = repaired;
    known = journal != null || problem.slow() ? new Nondominated() : null;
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
    repaired = true;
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
      Front front = selected();
      if (known == null) {
        write(front, true);
      } else if (regional && !front.members().isEmpty()) {
        write(repair(known).improve(front), true);
      } else {
        write(repair(known).cover(front, known.members()), !regional);
      }
    }
  }

  /** Writes the result that the selector's last choice leads to. */
  public synchronized void finish(List<Scored> result) {
    chosen = result;
    write(selected(), true);
  }

  private Front selected() {
    if (chosen == null) {
      return earlier;
    }
    Front own = Front.of(chosen, objectives);
    if (known == null || !repaired) {
      return own;
    }
    FrontRepair repair = new FrontRepair(known.members(), Math.max(size, own.members().size()));
    Front improved = repair.improve(own);
    Front front =
        earlier.members().isEmpty() ? improved : repair.cover(earlier, improved.members());
    return filled ? repair.fillRoom(front) : front;
  }

  private FrontRepair repair(Nondominated all) {
    return new FrontRepair(all.members(), size);
  }

  /** Writes a result that is settled. */
  public synchronized void restore(List<Scored> result) {
    write(Front.of(result, objectives), true);
  }

  /** A front that is binding is one that later legs may not fall behind. */
  private void write(Front front, boolean binding) {
    long begun = System.nanoTime();
    // The journal comes first, so that no file shows a front which a later leg would not know.
    if (journal != null && known != null) {
      if (binding) {
        journal
            .journal()
            .noteResult(front.members().stream().map(Front.Member::variables).toList());
      }
      journal
          .tables()
          .writeNondominated(known.members().stream().map(Front.Member::scored).toList());
    }
    if (folder != null) {
      front.write(folder, problem);
    }
    written = front;
    outdated = false;
    nextRefresh =
        System.nanoTime() + Math.max(REFRESH_NANOS, WRITING_SHARE * (System.nanoTime() - begun));
  }

  /** The result as last written. */
  public Front front() {
    return written;
  }
}
