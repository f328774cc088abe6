package org.pisa4j.internal.wire;

import java.util.concurrent.locks.LockSupport;
import org.pisa4j.internal.wire.format.Unready;

/** The loop of a PISA process: it acts on the state's present value, never on a change of it. */
abstract class Server implements AutoCloseable {
  /** A state that comes before its data is not this far ahead of it. */
  static final long REPEAT_AFTER = 250 * Waiter.MILLISECOND;

  enum Step {
    NOT_MINE,
    ANSWERED,
    ENDED
  }

  final Wire wire;
  final Waiter waiter;
  private final int stopped;
  private final double poll;
  private int lastRequest = State.NONE;
  private int lastReply = State.NONE;

  Server(String base, Wire.Role role, Pace pace, int stopped) {
    this.wire = new Wire(base, role);
    this.waiter = new Waiter(wire, pace, true);
    this.stopped = stopped;
    this.poll = pace.poll();
  }

  /** Checks what can be checked before the partner is there. */
  abstract void start();

  abstract Step act(int state) throws Unready;

  /** The states waited for now, in words. */
  abstract String wanted();

  /** Whether the partner has yet to take the data of the last answer. */
  abstract boolean answerIsUnread();

  abstract void endRun();

  /**
   * Serves run after run until told to stop. After a fault it tells the partner, which then ends.
   */
  public final void serve() {
    boolean ended = false;
    try {
      start();
      waiter.restart();
      while (!ended) {
        ended = look();
      }
    } finally {
      if (!ended) {
        leave();
      }
    }
  }

  private boolean look() {
    int state = wire.sta.read();
    try {
      Step step = act(state);
      if (step != Step.NOT_MINE) {
        waiter.restart();
        return step == Step.ENDED;
      }
      waiter.forgive();
    } catch (Unready fault) {
      long lasted = waiter.tolerate(fault);
      // A partner that repeats a request may have overwritten our answer to it.
      if (lasted > REPEAT_AFTER
          && fault.kind() == Unready.Kind.ABSENT
          && state == lastRequest
          && answerIsUnread()) {
        wire.sta.answer(state, lastReply);
        waiter.restart();
      }
    }
    waiter.pause(wanted(), state);
    return false;
  }

  final Step answer(int request, int reply) {
    lastRequest = request;
    lastReply = reply;
    wire.sta.answer(request, reply);
    return Step.ANSWERED;
  }

  final Step stop() {
    wire.sta.write(stopped);
    return Step.ENDED;
  }

  private void leave() {
    try {
      wire.sta.write(stopped);
      // A 5 that nobody takes would end the next C selector as it starts; a 7 is harmless.
      double deadline = (double) System.nanoTime() + Math.min(5, 1 + 2 * poll) * Waiter.SECOND;
      while (wire.sta.read() == State.VARIATOR_STOPPED && (double) System.nanoTime() < deadline) {
        LockSupport.parkNanos(Waiter.MILLISECOND);
      }
      wire.sta.answer(State.VARIATOR_STOPPED, State.SELECTOR_STOPPED);
    } catch (RuntimeException e) {
      // The fault that brought us here is the one to report.
    }
  }

  @Override
  public final void close() {
    try {
      endRun();
    } finally {
      wire.close();
    }
  }
}
