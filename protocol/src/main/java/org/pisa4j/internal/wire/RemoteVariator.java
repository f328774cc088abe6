package org.pisa4j.internal.wire;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Restartable;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Variator;

/** Stands in for a variator process, run after run. */
public final class RemoteVariator extends Remote {
  /**
   * Puts the base in order, so the process may be started before or after this.
   *
   * @param watch throws if a process that we started has died; null if they were started by hand
   */
  public RemoteVariator(String base, Pace pace, @Nullable Runnable watch) {
    super(base, Wire.Role.SELECTOR, pace, watch);
    wire.sta.write(State.RESET_VARIATOR);
  }

  /**
   * Waits until the process is ready for a run. Its parameter file may then be rewritten, up to the
   * call of {@link Variator#initialize}.
   *
   * @param last whether finishing the run stops the process rather than resetting it
   */
  public Variator begin(Config config, boolean last) {
    awaitReset();
    Exchange exchange = new Exchange(wire, config);
    return new Restartable() {
      @Override
      public Newcomers initialize() {
        wire.clearData();
        return turn(State.INITIALIZE, State.INITIALIZED, null, exchange::readNewcomers)
            .orElseThrow(() -> failure("stopped before it made a first population"));
      }

      @Override
      public Optional<Newcomers> vary(Selection selection) {
        exchange.write(selection);
        return turn(State.SELECTED, State.VARIED, wire.arc, exchange::readNewcomers);
      }

      @Override
      public Optional<Newcomers> restart() {
        exchange.reopen();
        wire.clearData();
        return turn(State.INITIALIZE, State.INITIALIZED, null, exchange::readNewcomers);
      }

      @Override
      public void finish(Selection selection) {
        if (wire.sta.read() == State.VARIATOR_STOPPED) {
          return;
        }
        exchange.write(selection);
        if (last) {
          stop();
        } else {
          wire.sta.write(State.RESET_VARIATOR);
          awaitReset();
          wire.arc.clear();
        }
      }
    };
  }

  private void awaitReset() {
    insist(State.RESET_VARIATOR, State.RESET_VARIATOR, State.VARIATOR_RESET);
  }
}
