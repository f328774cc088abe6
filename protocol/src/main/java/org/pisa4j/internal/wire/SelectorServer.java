package org.pisa4j.internal.wire;

import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.parameters.ConfigFile;
import org.pisa4j.internal.wire.format.Unready;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Selector;

/** Makes a {@link Selector} a PISA process. */
public final class SelectorServer extends Server {
  /** A 6 written this shortly before our start is obeyed if nothing else comes for as long. */
  private static final long RECENT_MILLIS = 5000;

  private static final long SETTLED_MILLIS = 500;

  private record OpenRun(Exchange exchange, Selector selector) {}

  private final ModuleFactory<Selector> factory;
  private @Nullable OpenRun run;

  /** Whether the state may still be what a dead run left. */
  private boolean untouched = true;

  public SelectorServer(String base, Pace pace, ModuleFactory<Selector> factory) {
    super(base, Wire.Role.SELECTOR, pace, State.SELECTOR_STOPPED);
    this.factory = factory;
  }

  @Override
  void start() {
    factory.check();
  }

  @Override
  Step act(int state) throws Unready {
    if (state == State.VARIATOR_STOPPED || state == State.STOP_SELECTOR) {
      return untouched && isLeftOver(state) ? Step.NOT_MINE : stop();
    }
    untouched = false;
    if (state == State.INITIALIZED) {
      return begin();
    }
    if (state == State.VARIED && run != null) {
      Newcomers newcomers = run.exchange().readNewcomers();
      waiter.answered();
      run.exchange().write(run.selector().select(newcomers));
      return answer(state, State.SELECTED);
    }
    if (state == State.VARIATOR_RESET || state == State.RESET_SELECTOR) {
      endRun();
      return answer(state, State.SELECTOR_RESET);
    }
    return Step.NOT_MINE;
  }

  private boolean isLeftOver(int state) {
    long now = System.currentTimeMillis();
    long written = wire.sta.lastModified();
    // A partner that is replacing the old state shows a new time before it shows a new value.
    if (Math.abs(now - written) < SETTLED_MILLIS) {
      return true;
    }
    long age = ManagementFactory.getRuntimeMXBean().getStartTime() - written;
    boolean meantForUs =
        state == State.STOP_SELECTOR
            && age < RECENT_MILLIS
            && waiter.waited() > RECENT_MILLIS * Waiter.MILLISECOND;
    return age > 0 && !meantForUs;
  }

  private Step begin() throws Unready {
    wire.ini.read().requireData();
    Config config = ConfigFile.read(wire.cfg);
    Exchange exchange = new Exchange(wire, config);
    Newcomers first = exchange.readNewcomers();
    endRun();
    run = new OpenRun(exchange, factory.make(config));
    Selection selection = run.selector().select(first);
    if (wire.ini.holdsData()) {
      // What we read was left by a dead run, and a live variator has started meanwhile.
      return Step.ANSWERED;
    }
    exchange.write(selection);
    return answer(State.INITIALIZED, State.SELECTED);
  }

  @Override
  String wanted() {
    return run == null ? "1" : "3";
  }

  @Override
  boolean answerIsUnread() {
    return run != null && wire.arc.holdsData();
  }

  @Override
  void endRun() {
    OpenRun ending = run;
    run = null;
    if (ending != null) {
      ending.selector().close();
    }
  }
}
