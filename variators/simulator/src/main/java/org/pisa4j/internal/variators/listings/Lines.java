package org.pisa4j.internal.variators.listings;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/** Cuts a file of any size into lines, which end in LF, CR or CRLF. Not thread-safe. */
final class Lines {
  private static final int LONGEST = 1 << 20;

  /** The end of a longer line's piece is moved back this far at most, to spare a word. */
  private static final int LONGEST_WORD = 4096;

  private static final Charset WESTERN = Charset.forName("windows-1252");

  private final List<Search> searches;
  private byte[] buffer = new byte[1 << 16];
  private long number = 1;
  private boolean cut;

  private Lines(List<Search> searches) {
    this.searches = searches;
  }

  static void read(Path file, List<Search> searches) throws IOException {
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setInputStream(Files.newInputStream(file))
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get()) {
      boolean wide = in.hasBOM() && !in.hasBOM(ByteOrderMark.UTF_8);
      new Lines(searches)
          .read(
              wide
                  ? ReaderInputStream.builder()
                      .setReader(new InputStreamReader(in, in.getBOMCharsetName()))
                      .setCharset(StandardCharsets.UTF_8)
                      .get()
                  : in);
    }
  }

  private void read(InputStream in) throws IOException {
    int held = 0;
    boolean afterReturn = false;
    for (int count = in.read(buffer);
        count >= 0;
        count = in.read(buffer, held, buffer.length - held)) {
      int start = 0;
      int end = held + count;
      for (int i = held; i < end; i++) {
        byte next = buffer[i];
        if (next == '\n' || next == '\r') {
          if (!afterReturn || next == '\r') {
            hand(start, i, true);
          }
          start = i + 1;
        }
        afterReturn = next == '\r';
      }
      if (end - start == LONGEST) {
        start = lastBreak();
        hand(0, start, false);
      }
      held = end - start;
      System.arraycopy(buffer, start, buffer, 0, held);
      buffer = held == buffer.length ? Arrays.copyOf(buffer, 2 * held) : buffer;
    }
    if (held > 0) {
      hand(0, held, true);
    }
  }

  private int lastBreak() {
    for (int i = LONGEST; i > LONGEST - LONGEST_WORD; i--) {
      if (" \t,;".indexOf(buffer[i - 1]) >= 0) {
        return i;
      }
    }
    return LONGEST;
  }

  private void hand(int from, int to, boolean ends) {
    String line = new String(buffer, from, to - from, StandardCharsets.UTF_8);
    if (line.indexOf('\ufffd') >= 0) {
      line = new String(buffer, from, to - from, WESTERN);
    }
    for (Search search : searches) {
      search.take(line, number, ends && !cut);
    }
    cut = !ends;
    number += ends ? 1 : 0;
  }
}
