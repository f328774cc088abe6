package org.pisa4j.internal.process;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Ends processes and their descendants: by SIGTERM, and by SIGKILL after a grace. A JVM of ours
 * among them has a reaper, which knows its children's grace, so those are left to that reaper.
 */
public final class Termination {
  private static final int MOST_SWEEPS = 20;
  private static final long LONGEST_PAUSE_MILLIS = 50;

  /** For a launcher to hear from its controller that the job is cancelled. */
  private static final Duration CANCELLING = Duration.ofSeconds(10);

  /** Longer than any reaper works. */
  static final Duration REAPING = Child.LONGEST_GRACE.plusMinutes(1);

  private final Collection<ProcessHandle> roots;
  private final DescendantMark mark;

  /** Parents come first, so that a script hears the signal before it sees its command end. */
  private final Set<ProcessHandle> found = new LinkedHashSet<>();

  private final Map<ProcessHandle, DescendantMark> reapers = new HashMap<>();

  private Termination(Collection<ProcessHandle> roots, DescendantMark mark) {
    this.roots = roots;
    this.mark = mark;
  }

  static void end(Collection<ProcessHandle> roots, DescendantMark mark, Duration grace) {
    Termination termination = new Termination(roots, mark);
    List<ProcessHandle> running = termination.running();
    if (!running.isEmpty()) {
      // What they start from here on is their cleaning up, and gets no SIGTERM.
      terminate(running);
      await(termination::allEnded, grace);
      termination.kill();
    }
    if (!termination.reapers.isEmpty()) {
      await(() -> termination.reapers.keySet().stream().noneMatch(Termination::runs), REAPING);
      termination.reapers.clear();
      termination.kill();
    }
  }

  private static void terminate(List<ProcessHandle> processes) {
    if (Host.IS_WINDOWS) {
      // There destroy() kills at once, and taskkill asks a program to close.
      processes.forEach(process -> Host.ask("taskkill", "/PID", "" + process.pid()));
    } else if (Scheduler.INSTALLED.isPresent()) {
      Scheduler.INSTALLED.get().terminate(processes);
    } else {
      processes.forEach(ProcessHandle::destroy);
    }
  }

  private boolean allEnded() {
    return found.stream().noneMatch(Termination::runs) && running().isEmpty();
  }

  private void kill() {
    List<ProcessHandle> launchers = running().stream().filter(Scheduler::launches).toList();
    // On SIGTERM a launcher kills its tasks, which may be on other machines.
    launchers.forEach(ProcessHandle::destroy);
    await(() -> launchers.stream().noneMatch(Termination::runs), CANCELLING);
    // Until none is left, since one may start another while we look.
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      List<ProcessHandle> left = running();
      if (left.isEmpty()) {
        return;
      }
      left.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private List<ProcessHandle> running() {
    roots.forEach(this::addTree);
    List<ProcessHandle> marked = mark.marked();
    marked.forEach(this::noteReaper);
    for (ProcessHandle one : marked) {
      if (!reapers.containsKey(one)
          && reapers.values().stream().noneMatch(theirs -> theirs.isOn(one))) {
        found.add(one);
      }
    }
    return found.stream().filter(Termination::runs).toList();
  }

  private void addTree(ProcessHandle process) {
    if (process.isAlive()) {
      found.add(process);
      List<ProcessHandle> children = process.children().toList();
      children.forEach(this::noteReaper);
      if (children.stream().noneMatch(reapers::containsKey)) {
        children.forEach(this::addTree);
      }
    }
  }

  private void noteReaper(ProcessHandle process) {
    Reaper.markServedBy(process).ifPresent(theirs -> reapers.put(process, theirs));
  }

  /** A zombie counts as alive, but has no command. */
  public static boolean runs(ProcessHandle process) {
    if (!process.isAlive()) {
      return false;
    }
    ProcessHandle.Info info = process.info();
    return info.command().isPresent() || info.commandLine().isPresent();
  }

  /** Time in which we are suspended does not count, and an interrupt is kept for later. */
  static void await(BooleanSupplier condition, Duration limit) {
    boolean interrupted = false;
    long pause = 1;
    for (long left = limit.toMillis(); left > 0 && !condition.getAsBoolean(); left -= pause) {
      pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
      try {
        TimeUnit.MILLISECONDS.sleep(pause);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
