package org.pisa4j.internal.wire;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.wire.format.Unready;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;

/**
 * Passes the time between two looks at a state file. It sleeps for a fixed share of the time waited
 * so far, so a quick partner is answered in microseconds and a slow one costs a look per poll.
 */
final class Waiter {
  static final long MILLISECOND = 1_000_000;
  static final long SECOND = 1000 * MILLISECOND;

  /** Waits this short are spun through, since waking from sleep would add a large share to them. */
  private static final long QUICK = MILLISECOND;

  private static final long NOTE_AFTER = 5 * SECOND;
  private static final long MALFORMED_FOR = 2 * SECOND;
  private static final long CUT_SHORT_FOR = 5 * SECOND;

  private final Wire wire;
  private final long poll;
  private final double timeout;
  private final boolean noting;
  private final Set<String> noted = new HashSet<>();
  private long since = System.nanoTime();
  private long typical = 4 * QUICK;
  private @Nullable Unready fault;
  private long faultSince;

  Waiter(Wire wire, Pace pace, boolean noting) {
    this.wire = wire;
    this.poll = (long) (pace.poll() * SECOND);
    this.timeout = pace.timeout();
    this.noting = noting;
  }

  /** A new wait begins. */
  void restart() {
    since = System.nanoTime();
    fault = null;
  }

  /** The partner has answered; its speed sets how the next wait starts. */
  void answered() {
    typical += (Math.min(waited(), 4 * typical) - typical) / 4;
    typical = Math.max(typical, QUICK / 8);
  }

  long waited() {
    return System.nanoTime() - since;
  }

  /**
   * Notes that the state announces data that is not usable.
   *
   * @return for how long the same fault has been seen
   * @throws BadInputException once a file has stayed wrong for too long to be in the making
   */
  long tolerate(Unready seen) {
    if (fault == null || !fault.text().equals(seen.text())) {
      fault = seen;
      faultSince = System.nanoTime();
    }
    long lasted = System.nanoTime() - faultSince;
    if ((seen.kind() == Unready.Kind.MALFORMED && lasted > MALFORMED_FOR)
        || (seen.kind() == Unready.Kind.CUT_SHORT && lasted > CUT_SHORT_FOR)) {
      throw new BadInputException(seen.text());
    }
    return lasted;
  }

  /** The state no longer announces the data that was not usable. */
  void forgive() {
    fault = null;
  }

  /**
   * Lets a little time pass.
   *
   * @param wanted the states waited for, in words
   * @param state what the file holds
   */
  @SuppressWarnings(
      "ThreadPriorityCheck") // On a busy machine the partner needs the core that we spin on.
  void pause(String wanted, int state) {
    long waited = waited();
    if (waited > timeout * SECOND) {
      throw new RunException(
          "gave up after " + Numbers.plain(timeout) + " s of " + describe(wanted, state));
    }
    if (waited > NOTE_AFTER && noted.add(wanted)) {
      if (noting) {
        System.err.println(describe(wanted, state));
      } else {
        wire.advice(state).ifPresent(Notices::warn);
      }
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new RunException("interrupted while " + describe(wanted, state));
    }
    if (typical < QUICK && waited < QUICK) {
      Thread.yield();
    } else {
      LockSupport.parkNanos(Math.max(1, Math.min(poll, Math.max(waited / 8, typical / 32))));
    }
  }

  private String describe(String wanted, int state) {
    if (fault != null) {
      return "waiting for the data of state "
          + state
          + " in "
          + wire.sta.path()
          + "; "
          + fault.text();
    }
    return "waiting for state "
        + wanted
        + " in "
        + wire.sta.path()
        + (state < 0 ? ", which holds no state" : ", which holds " + state)
        + wire.advice(state).map(advice -> "; " + advice).orElse("");
  }
}
