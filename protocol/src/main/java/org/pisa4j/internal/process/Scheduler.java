package org.pisa4j.internal.process;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * A batch system. Its launcher is our child, but the tasks run elsewhere, so no signal of ours
 * reaches them. Found by {@link ServiceLoader}, also in the {@link Reaper}.
 */
public interface Scheduler {
  /** The one on the class path, if there is one. */
  Optional<Scheduler> INSTALLED = ServiceLoader.load(Scheduler.class).findFirst();

  /** Whether a command's first word starts its launcher. */
  boolean isLauncher(String program);

  /** Sends SIGTERM to each process, but for a launcher to its tasks. */
  void terminate(List<ProcessHandle> processes);

  /** Runs one of its tools, which ending our children leaves alone. Returns its status. */
  static int runTool(ProcessBuilder builder, Duration patience) throws IOException {
    DescendantMark.erase(builder.environment());
    Process process = builder.start();
    Termination.await(() -> !process.isAlive(), patience);
    if (process.isAlive()) {
      process.destroyForcibly();
      throw new IOException("it gave no answer");
    }
    return process.exitValue();
  }

  static boolean launches(String program) {
    return INSTALLED.filter(scheduler -> scheduler.isLauncher(program)).isPresent();
  }

  /** Also where a script or {@code env} has replaced itself by the launcher. */
  static boolean launches(ProcessHandle process) {
    return process.info().command().filter(Scheduler::launches).isPresent();
  }
}
