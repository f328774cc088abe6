package org.pisa4j.internal.monitor.launch;

import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.io.FileUtils;
import org.pisa4j.internal.monitor.relay.Loop;
import org.pisa4j.internal.parameters.Selectors;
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
   * Returns the evaluations spent. After a fault no process is left, and the stage can be used
   * again.
   *
   * @param lens changes what the selector sees
   */
  public long run(
      PisaModule variator,
      PisaModule selector,
      Loop loop,
      UnaryOperator<Newcomers> lens,
      Loop.Observer observer) {
    try {
      Supplier<Variator> variation = seatVariator(variator, loop.config());
      try (Selector selection = seatSelector(selector, loop.config());
          Variator begun = variation.get()) {
        return loop.run(begun, newcomers -> selection.select(lens.apply(newcomers)), observer);
      }
    } catch (RuntimeException e) {
      try {
        throw variators.blame().or(selectors::blame).orElse(e);
      } finally {
        variators.kill();
        selectors.kill();
      }
    }
  }

  /** In two steps, so that both processes start at once. */
  private Supplier<Variator> seatVariator(PisaModule player, Config config) {
    if (inProcess && player instanceof PisaModule.OwnVariator own) {
      return () -> ProblemVariator.open(config, own.settings());
    }
    RemoteVariator remote = variators.take(player, config);
    return () -> {
      Variator variator = remote.begin(config, false);
      variators.prepare(player, config);
      return variator;
    };
  }

  private Selector seatSelector(PisaModule player, Config config) {
    if (inProcess && player instanceof PisaModule.OwnSelector own) {
      return Selectors.create(own.provider(), config, own.settings());
    }
    Selector selector = selectors.take(player, config).begin(config);
    selectors.prepare(player, config);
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
