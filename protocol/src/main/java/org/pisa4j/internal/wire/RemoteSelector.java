package org.pisa4j.internal.wire;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.wire.format.Unready;
import org.pisa4j.internal.wire.format.WireFile;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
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

  @Override
  boolean breaksOff(int state, @Nullable WireFile sent) {
    return state == State.INITIALIZE && sent != null && !sent.holdsData();
  }

  /** A selector that answers 9 with 0 took it for a restart within its run, and needs the 10. */
  @Override
  int repeated(int request, int state) {
    return request == State.VARIATOR_RESET && state == State.INITIALIZE
        ? State.RESET_SELECTOR
        : request;
  }

  public Selector begin(Config config) {
    return begin(config, false);
  }

  /**
   * Waits until the process is ready for a run. Closing that run resets the process again. Its
   * turns may throw {@link SelectorBreak}.
   */
  public Selector begin(Config config, boolean shortValues) {
    insist(State.VARIATOR_RESET, State.RESET_SELECTOR, State.SELECTOR_RESET);
    wire.clearData();
    return new Run(new Exchange(wire, config, shortValues));
  }

  private final class Run implements Selector {
    private final Exchange exchange;
    private int[] archive = {};

    Run(Exchange exchange) {
      this.exchange = exchange;
    }

    @Override
    public Selection select(Newcomers newcomers) {
      int request = exchange.isOpening() ? State.INITIALIZED : State.VARIED;
      WireFile sent = exchange.newcomersFile();
      exchange.write(newcomers);
      Selection selection =
          turn(request, State.SELECTED, sent, () -> exchange.readSelection(true))
              .orElseThrow(() -> hasStopped() ? ending() : restart(newcomers));
      exchange.clearSelection();
      archive = selection.archive();
      return selection;
    }

    private RuntimeException restart(Newcomers newcomers) {
      IntStream born = newcomers.individuals().stream().mapToInt(Individual::id);
      archive = IntStream.concat(IntStream.of(archive), born).toArray();
      exchange.reopen();
      return new SelectorBreak(archive, false);
    }

    /** One that has ended its search leaves an archive, and one that has failed does not. */
    private RuntimeException ending() {
      try {
        int[] last = exchange.readSelection(false).archive();
        noteEnd();
        return new SelectorBreak(last, true);
      } catch (Unready e) {
        return failure("stopped before the run was over");
      }
    }

    @Override
    public void close() {
      if (wire.sta.read() == State.SELECTED) {
        askForReset();
      }
    }
  }
}
