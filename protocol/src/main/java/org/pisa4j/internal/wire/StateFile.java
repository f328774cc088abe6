package org.pisa4j.internal.wire;

import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.pisa4j.internal.wire.format.Tokens;
import org.pisa4j.internal.wire.format.WireFile;

/** The {@code sta} file. */
final class StateFile {
  /** Empty for longer than this, it was left so by a program that died, or made with touch. */
  private static final long LONGEST_REWRITE = 1_000_000_000L;

  private final WireFile file;
  private final byte[] head = new byte[32];

  StateFile(String name) {
    file = new WireFile(name);
  }

  Path path() {
    return file.path();
  }

  long lastModified() {
    return file.lastModified();
  }

  /** The first number in the file, or {@link State#EMPTY} or {@link State#NONE}. */
  int read() {
    int length = file.peek(head);
    if (length <= 0) {
      return length == 0 ? State.EMPTY : State.NONE;
    }
    int at = Tokens.afterByteOrderMark(head, length);
    while (at < length && Tokens.isBlank(head[at])) {
      at++;
    }
    int start = at;
    int value = 0;
    for (; at < length && !Tokens.isBlank(head[at]); at++) {
      int digit = head[at] - '0';
      value = 10 * value + digit;
      if (digit < 0 || digit > 9 || value > State.SELECTOR_RESET) {
        return State.NONE;
      }
    }
    return at > start ? value : State.NONE;
  }

  /** Writes a state, whatever is there. */
  void write(int state) {
    settle();
    put(state);
  }

  /** Answers a request, unless another has taken its place meanwhile. */
  void answer(int request, int reply) {
    int now = settle();
    if (now == request || now < 0) {
      put(reply);
    }
  }

  /** A write into an empty file would be mixed with the digits that are on their way. */
  private int settle() {
    long start = System.nanoTime();
    int state = read();
    while (state == State.EMPTY && System.nanoTime() - start < LONGEST_REWRITE) {
      LockSupport.parkNanos(50_000);
      state = read();
    }
    return state;
  }

  private void put(int state) {
    int length = 0;
    if (state >= 10) {
      head[length++] = '1';
    }
    head[length++] = (byte) ('0' + state % 10);
    head[length++] = '\n';
    file.write(head, length, false);
  }
}
