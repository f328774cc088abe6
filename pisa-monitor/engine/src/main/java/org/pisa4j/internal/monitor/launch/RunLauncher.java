package org.pisa4j.internal.monitor.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.configuration.PisaModule;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.monitor.relay.Loop;
import org.pisa4j.internal.variators.evaluation.StoppedException;
import org.pisa4j.internal.variators.run.ProblemVariator;
import org.pisa4j.internal.variators.run.RunStatus;
import org.pisa4j.internal.wire.Pace;
import org.pisa4j.internal.wire.RemoteSelector;
import org.pisa4j.internal.wire.RemoteVariator;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Variator;

/**
 * Makes one run after another. Our processes are kept between runs, and reset. One thread at a
 * time.
 */
public final class RunLauncher implements AutoCloseable {
  private final Path folder;
  private final Placement placement;
  private final ModuleFolder<RemoteVariator> variators;
  private final ModuleFolder<RemoteSelector> selectors;
  private volatile @Nullable ProblemVariator local;
  private volatile @Nullable RunStatus lastStatus;

  /**
   * Starts nothing yet.
   *
   * @param folder for the processes' files; it is removed at the end
   * @param timeout seconds that a process may take to answer
   */
  public RunLauncher(Path folder, Placement placement, double timeout) {
    this.folder = folder;
    this.placement = placement;
    Pace pace = new Pace(ModuleProcess.POLL, timeout);
    variators =
        new ModuleFolder<>("variator", folder, base -> new RemoteVariator(base, pace, this::watch));
    selectors =
        new ModuleFolder<>("selector", folder, base -> new RemoteSelector(base, pace, this::watch));
  }

  private void watch() {
    variators.requireAlive();
    selectors.requireAlive();
  }

  /** How the present or last run is doing; empty unless our own variator has told. Thread-safe. */
  public synchronized Optional<RunStatus> status() {
    ProblemVariator variator = local;
    Optional<RunStatus> now =
        variator == null ? RunStatus.read(statusFile()) : Optional.of(variator.status());
    now.ifPresent(status -> lastStatus = status);
    return Optional.ofNullable(lastStatus);
  }

  private Path statusFile() {
    return folder.resolve(ModuleFolder.STATUS);
  }

  private synchronized void forgetStatus() {
    local = null;
    lastStatus = null;
    FileUtils.deleteQuietly(statusFile().toFile());
  }

  /** For a shutdown hook: has our variator write the result of all that it knows. */
  public void leaveResult() {
    ProblemVariator variator = local;
    if (variator == null) {
      variators.terminate();
    } else {
      variator.leaveResult();
    }
  }

  /** For a shutdown hook: ends the processes, and removes their files. */
  public void abandon() {
    variators.terminate();
    selectors.terminate();
    // The run's own thread may still write there, but not into a folder that is gone.
    for (int tries = 0; tries < 3 && Files.exists(folder); tries++) {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  /** Where a foreign variator leaves its files. */
  public Path variatorFolder() {
    return variators.folder();
  }

  /**
   * Returns the evaluations spent. After a fault no process is left, and the launcher can be used
   * again.
   *
   * @param forSelector changes what the selector sees
   * @throws StoppedException if the time was up first
   */
  public long run(
      RunConfiguration run, UnaryOperator<Newcomers> forSelector, Loop.Observer observer) {
    Loop loop = run.loop();
    forgetStatus();
    try {
      Supplier<Variator> variation = startVariator(run.variator(), loop.config());
      try (Selector selection = startSelector(run.selector(), loop.config());
          Variator begun = variation.get()) {
        return loop.run(
            begun, newcomers -> selection.select(forSelector.apply(newcomers)), observer);
      }
    } catch (RuntimeException e) {
      try {
        Optional<RuntimeException> failure = variators.failure();
        if (failure.isEmpty() && status().filter(RunStatus::stopped).isPresent()) {
          throw new StoppedException();
        }
        throw failure.or(selectors::failure).orElse(e);
      } finally {
        variators.kill();
        selectors.kill();
      }
    }
  }

  /** In two steps, so that both processes start at once. */
  private Supplier<Variator> startVariator(PisaModule module, Config config) {
    if (placement != Placement.APART && module instanceof PisaModule.OwnVariator own) {
      return () -> {
        ProblemVariator variator = ProblemVariator.open(own.configuration());
        local = variator;
        return variator;
      };
    }

    RemoteVariator remote = variators.start(module, config);
    return () -> {
      Variator variator = remote.begin(config, false);
      variators.prepare(module, config);
      return variator;
    };
  }

  private Selector startSelector(PisaModule module, Config config) {
    if (placement == Placement.BOTH_HERE && module instanceof PisaModule.OwnSelector own) {
      return own.create(config);
    }
    boolean shortValues =
        module instanceof PisaModule.Foreign foreign && foreign.needs().shortValues();
    Selector selector = selectors.start(module, config).begin(config, shortValues);
    selectors.prepare(module, config);
    return selector;
  }

  @Override
  public void close() {
    try {
      variators.stop();
    } finally {
      selectors.stop();
      status();
      FileUtils.deleteQuietly(folder.toFile());
    }
  }
}
