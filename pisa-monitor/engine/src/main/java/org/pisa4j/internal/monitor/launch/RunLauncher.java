package org.pisa4j.internal.monitor.launch;

import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.io.FileUtils;
import org.pisa4j.internal.monitor.configuration.PisaModule;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.monitor.relay.Loop;
import org.pisa4j.internal.variators.run.ProblemVariator;
import org.pisa4j.internal.wire.Pace;
import org.pisa4j.internal.wire.RemoteSelector;
import org.pisa4j.internal.wire.RemoteVariator;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Variator;

/**
 * Makes one run after another. Processes are kept between runs, and reset. One thread at a time.
 */
public final class RunLauncher implements AutoCloseable {
  private final Path folder;
  private final boolean inProcess;
  private final ModuleFolder<RemoteVariator> variators;
  private final ModuleFolder<RemoteSelector> selectors;

  /**
   * Starts nothing yet.
   *
   * @param folder for the processes' files; it is removed at the end
   * @param inProcess whether our own modules run in this JVM
   * @param timeout seconds that a process may take to answer
   */
  public RunLauncher(Path folder, boolean inProcess, double timeout) {
    this.folder = folder;
    this.inProcess = inProcess;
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

  /** Where a foreign variator leaves its files. */
  public Path variatorFolder() {
    return variators.folder();
  }

  /**
   * Returns the evaluations spent. After a fault no process is left, and the launcher can be used
   * again.
   *
   * @param forSelector changes what the selector sees
   */
  public long run(
      RunConfiguration run, UnaryOperator<Newcomers> forSelector, Loop.Observer observer) {
    Loop loop = run.loop();
    try {
      Supplier<Variator> variation = startVariator(run.variator(), loop.config());
      try (Selector selection = startSelector(run.selector(), loop.config());
          Variator begun = variation.get()) {
        return loop.run(
            begun, newcomers -> selection.select(forSelector.apply(newcomers)), observer);
      }
    } catch (RuntimeException e) {
      try {
        throw variators.failure().or(selectors::failure).orElse(e);
      } finally {
        variators.kill();
        selectors.kill();
      }
    }
  }

  /** In two steps, so that both processes start at once. */
  private Supplier<Variator> startVariator(PisaModule module, Config config) {
    if (inProcess && module instanceof PisaModule.OwnVariator own) {
      return () -> ProblemVariator.open(own.configuration());
    }
    RemoteVariator remote = variators.start(module, config);
    return () -> {
      Variator variator = remote.begin(config, false);
      variators.prepare(module, config);
      return variator;
    };
  }

  private Selector startSelector(PisaModule module, Config config) {
    if (inProcess && module instanceof PisaModule.OwnSelector own) {
      return own.create(config);
    }
    Selector selector = selectors.start(module, config).begin(config);
    selectors.prepare(module, config);
    return selector;
  }

  @Override
  public void close() {
    try {
      variators.stop();
    } finally {
      selectors.stop();
      FileUtils.deleteQuietly(folder.toFile());
    }
  }
}
