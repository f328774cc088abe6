package org.pisa4j.internal.wire;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.wire.format.Unready;
import org.pisa4j.internal.wire.format.WireFile;
import org.pisa4j.protocol.RunException;

/** The asking end of a base: it sets a state, and waits for the process behind it to answer. */
public abstract class Remote implements AutoCloseable {
  /** Far longer than any state or data file stays wrong while its writer is at work. */
  private static final long ASTRAY_FOR = 20 * Waiter.SECOND;

  private static final long DISMISSAL = 2 * Waiter.SECOND;

  interface Reader<T> {
    T read() throws Unready;
  }

  final Wire wire;
  private final String partner;
  private final Waiter waiter;
  private final @Nullable Runnable watch;
  private final int stopping;
  private final int stopped;
  private int lastReply = State.NONE;

  /**
   * Claims the base.
   *
   * @param watch throws if a process that we started has died; null beside processes started by
   *     hand, where a long wait is told to the user instead
   */
  Remote(String base, Wire.Role role, Pace pace, @Nullable Runnable watch) {
    boolean ofVariator = role == Wire.Role.SELECTOR;
    this.wire = new Wire(base, role);
    this.partner = ofVariator ? "variator" : "selector";
    this.waiter = new Waiter(wire, pace, watch == null);
    this.watch = watch;
    this.stopping = ofVariator ? State.STOP_VARIATOR : State.STOP_SELECTOR;
    this.stopped = stopping + 1;
  }

  /**
   * One turn, whose data is written already.
   *
   * @param sent the data that goes with the request
   * @return empty if the partner stopped or broke off instead
   */
  final <T> Optional<T> turn(int request, int reply, @Nullable WireFile sent, Reader<T> reader) {
    wire.sta.write(request);
    waiter.restart();
    String wanted = Integer.toString(reply);
    long astraySince = -1;
    while (true) {
      int state = wire.sta.read();
      if (state == reply) {
        try {
          T answer = reader.read();
          waiter.answered();
          lastReply = reply;
          return Optional.of(answer);
        } catch (Unready fault) {
          retry(fault, request, sent);
        }
      } else if (isStop(state) || breaksOff(state, sent)) {
        return Optional.empty();
      } else if (state >= 0 && state == lastReply) {
        // It answered a repeated request twice, and the second answer overwrote this request.
        wire.sta.answer(state, request);
      }
      boolean astray = state >= 0 && state != request && state != reply && state != stopping;
      astraySince = !astray ? -1 : astraySince < 0 ? waiter.waited() : astraySince;
      if (astray && waiter.waited() - astraySince > ASTRAY_FOR) {
        throw failure("went to state " + state + " where " + reply + " was due");
      }
      pause(wanted, state);
    }
  }

  /** Whether the partner has taken what was sent, and will not answer it. */
  boolean breaksOff(int state, @Nullable WireFile sent) {
    return false;
  }

  /** The request as it is repeated to a partner that has gone to this state. */
  int repeated(int request, int state) {
    return request;
  }

  private void retry(Unready fault, int request, @Nullable WireFile sent) {
    long lasted = waiter.tolerate(fault);
    if (lasted > ASTRAY_FOR) {
      throw failure("announced data that never came; " + fault.text());
    }
    if (lasted > Server.REPEAT_AFTER
        && fault.kind() == Unready.Kind.ABSENT
        && sent != null
        && sent.holdsData()) {
      wire.sta.write(request);
      waiter.forgive();
    }
  }

  /**
   * Waits for the reply to a request that is set already, and repeats the request if it gets lost.
   *
   * @param passing a state that the partner may show on its way
   */
  final void insist(int request, int passing, int reply) {
    waiter.restart();
    String wanted = Integer.toString(reply);
    for (int state = wire.sta.read(); state != reply; state = wire.sta.read()) {
      if (isStop(state)) {
        if (reply == stopped) {
          break;
        }
        throw failure("stopped when it was asked to reset");
      }
      if (state != request && state != passing && state != State.EMPTY) {
        wire.sta.answer(state, repeated(request, state));
      }
      pause(wanted, state);
    }
    lastReply = reply;
  }

  private boolean isStop(int state) {
    if (state == State.VARIATOR_STOPPED && stopped == State.VARIATOR_STOPPED) {
      return true;
    }
    return state == State.SELECTOR_STOPPED;
  }

  private void pause(String wanted, int state) {
    if (watch != null) {
      try {
        watch.run();
      } catch (RuntimeException died) {
        // It may have answered just before it ended.
        if (wire.sta.read() == state) {
          throw died;
        }
        return;
      }
    }
    waiter.pause(wanted, state);
  }

  final RunException failure(String what) {
    return new RunException("the " + partner + " at " + wire.sta.path() + " " + what);
  }

  /** Tells the partner to end, and waits until it says that it has. */
  public final void stop() {
    if (lastReply != stopped) {
      wire.sta.write(stopping);
      insist(stopping, stopping, stopped);
    }
  }

  /** The partner has ended by itself, and in good order. */
  final void noteEnd() {
    lastReply = stopped;
  }

  /** Whether it is known to have ended in good order. */
  public final boolean hasEnded() {
    return lastReply == stopped;
  }

  public final boolean hasStopped() {
    return isStop(wire.sta.read());
  }

  /** Tells the partner to end, and does not wait for it. */
  public final void dismiss() {
    int state = wire.sta.read();
    if (!isStop(state)) {
      wire.sta.write(stopping);
    } else if (state == State.VARIATOR_STOPPED) {
      wire.sta.write(State.SELECTOR_STOPPED);
    }
  }

  @Override
  public final void close() {
    wire.close();
  }

  /**
   * As {@link #dismiss}, and for a moment repeats the request, which the partner's answer to an
   * earlier one may overwrite.
   */
  public final void dismissFirmly() {
    dismiss();
    long begun = System.nanoTime();
    while (!hasStopped() && System.nanoTime() - begun < DISMISSAL) {
      LockSupport.parkNanos(DISMISSAL / 200);
      int state = wire.sta.read();
      if (state >= 0 && state != stopping && !isStop(state)) {
        wire.sta.answer(state, stopping);
      }
    }
  }
}
