package org.pisa4j.internal.wire;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Restartable;
import org.pisa4j.internal.parameters.ConfigFile;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.wire.format.Unready;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Variator;

/** Makes a {@link Variator} a PISA process. */
public final class VariatorServer extends Server {
  private record OpenRun(Exchange exchange, Variator variator) {}

  private final ModuleFactory<Variator> factory;
  private @Nullable OpenRun run;
  private @Nullable Selection last;

  public VariatorServer(String base, Pace pace, ModuleFactory<Variator> factory) {
    super(base, Wire.Role.VARIATOR, pace, State.VARIATOR_STOPPED);
    this.factory = factory;
  }

  @Override
  void start() {
    factory.check();
    // A monitor that is already asking for a reset would throw the first population away.
    if (wire.sta.read() != State.RESET_VARIATOR) {
      wire.clearData();
      wire.sta.write(State.INITIALIZE);
    }
  }

  @Override
  Step act(int state) throws Unready {
    return switch (state) {
      case State.INITIALIZE ->
          run != null && last != null && run.variator() instanceof Restartable variator
              ? restart(run.exchange(), variator)
              : begin();
      case State.SELECTED -> run == null ? Step.NOT_MINE : vary(run);
      case State.STOP_VARIATOR, State.SELECTOR_STOPPED -> {
        finish();
        if (state == State.SELECTOR_STOPPED) {
          Notices.warn("the selector stopped before the budget was spent");
        }
        yield stop();
      }
      case State.RESET_VARIATOR -> {
        finish();
        factory.reset();
        yield answer(state, State.VARIATOR_RESET);
      }
      case State.SELECTOR_RESET -> {
        endRun();
        yield answer(state, State.INITIALIZE);
      }
      default -> Step.NOT_MINE;
    };
  }

  private Step begin() {
    endRun();
    Config config = ConfigFile.read(wire.cfg);
    Variator variator = factory.make(config);
    run = new OpenRun(new Exchange(wire, config, factory.shortValues()), variator);
    Newcomers first = run.variator().initialize();
    wire.clearData();
    run.exchange().write(first);
    return answer(State.INITIALIZE, State.INITIALIZED);
  }

  /** State 0 with no reset before it. A request that is repeated finds its answer written. */
  private Step restart(Exchange exchange, Restartable variator) throws Unready {
    if (!exchange.isOpening() || !wire.ini.holdsData()) {
      Optional<Newcomers> fresh = variator.restart();
      if (fresh.isEmpty()) {
        finish();
        return stop();
      }
      exchange.reopen();
      wire.clearData();
      exchange.write(fresh.get());
    }
    return answer(State.INITIALIZE, State.INITIALIZED);
  }

  private Step vary(OpenRun current) throws Unready {
    Selection selection = current.exchange().readSelection(true);
    waiter.answered();
    last = selection;
    Optional<Newcomers> next = current.variator().vary(selection);
    if (next.isEmpty()) {
      current.variator().finish(selection);
      endRun();
      return stop();
    }
    current.exchange().clearSelection();
    current.exchange().write(next.get());
    return answer(State.SELECTED, State.VARIED);
  }

  /** Under a monitor the last archive may be waiting in its file, or have been taken already. */
  private void finish() throws Unready {
    OpenRun current = run;
    if (current != null) {
      if (wire.arc.holdsData()) {
        last = current.exchange().readSelection(false);
      }
      if (last != null) {
        current.variator().finish(last);
      }
    }
    endRun();
  }

  @Override
  String wanted() {
    return run == null ? "0 or 11" : "2";
  }

  @Override
  boolean answerIsUnread() {
    return run != null && wire.var.holdsData();
  }

  @Override
  void endRun() {
    OpenRun ending = run;
    run = null;
    last = null;
    if (ending != null) {
      ending.variator().close();
    }
  }
}
