package org.pisa4j.internal.variators.programs;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The last bytes that a program printed on one stream. Not thread-safe. */
final class OutputTail {
  private final int capacity;

  /** One char per byte, since a read may end inside a character. */
  private final StringBuilder bytes = new StringBuilder();

  private boolean overflowed;
  private boolean afterReturn;
  private int scanned;
  private long total;
  private boolean ended;

  OutputTail(int capacity) {
    this.capacity = capacity;
  }

  void add(byte[] chunk, int length) {
    total += length;
    bytes.append(new String(chunk, 0, length, StandardCharsets.ISO_8859_1));
    if (bytes.length() > 2 * capacity) {
      drop(bytes.length() - capacity);
      overflowed = true;
    }
  }

  /** The bytes printed so far. */
  long total() {
    return total;
  }

  void end() {
    ended = true;
  }

  /** Whether every process that could print has closed the stream. */
  boolean hasEnded() {
    return ended;
  }

  /** Whether the start of what was printed is lost. */
  boolean overflowed() {
    return overflowed;
  }

  /** Takes the first line, if it is whole. It may end in LF, CR, CRLF or CR CR LF. */
  @Nullable String takeLine() {
    while (afterReturn && !bytes.isEmpty()) {
      char first = bytes.charAt(0);
      afterReturn = first == '\r';
      drop(isLineEnd(first) ? 1 : 0);
    }
    for (; scanned < bytes.length(); scanned++) {
      if (isLineEnd(bytes.charAt(scanned))) {
        String line = decode(bytes.substring(0, scanned));
        afterReturn = bytes.charAt(scanned) == '\r';
        drop(scanned + 1);
        return line;
      }
    }
    return null;
  }

  /** The last line that is not blank, or null if there is none or its start is lost. */
  @Nullable String lastLine() {
    String text = text().stripTrailing();
    int start = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    return text.isEmpty() || (start == 0 && overflowed) ? null : text.substring(start);
  }

  String text() {
    return decode(bytes.toString());
  }

  void clear() {
    drop(bytes.length());
    overflowed = false;
  }

  private void drop(int count) {
    bytes.delete(0, count);
    scanned = 0;
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private static String decode(String raw) {
    return new String(raw.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
  }
}
