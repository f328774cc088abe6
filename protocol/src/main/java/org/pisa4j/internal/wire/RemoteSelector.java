package org.pisa4j.internal.wire;

import org.jspecify.annotations.Nullable;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Selector;

/** Stands in for a selector process, run after run. */
public final class RemoteSelector extends Remote {
  /**
   * Puts the base in order, so the process may be started before or after this.
   *
   * @param watch throws if a process that we started has died; null if they were started by hand
   */
  public RemoteSelector(String base, Pace pace, @Nullable Runnable watch) {
    super(base, Wire.Role.VARIATOR, pace, watch);
    askForReset();
  }

  /** With 9, not 10: a C selector can join its own last digit and our second one into 20. */
  private void askForReset() {
    wire.sta.write(State.VARIATOR_RESET);
  }

  /** Waits until the process is ready for a run. Closing that run resets the process again. */
  public Selector begin(Config config) {
    insist(State.VARIATOR_RESET, State.RESET_SELECTOR, State.SELECTOR_RESET);
    wire.clearData();
    Exchange exchange = new Exchange(wire, config);
    return new Selector() {
      @Override
      public Selection select(Newcomers newcomers) {
        int request = exchange.isOpening() ? State.INITIALIZED : State.VARIED;
        WireFile sent = exchange.newcomersFile();
        exchange.write(newcomers);
        Selection selection =
            turn(request, State.SELECTED, sent, () -> exchange.readSelection(true))
                .orElseThrow(() -> failure("stopped before the run was over"));
        exchange.clearSelection();
        return selection;
      }

      @Override
      public void close() {
        if (wire.sta.read() == State.SELECTED) {
          askForReset();
        }
      }
    };
  }
}
