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
import java.util.Optional;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/** Cuts a file of any size into lines, which end in LF, CR or CRLF. Not thread-safe. */
public final class Lines {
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
    Charset wide = wideCharset(file).orElse(null);
    try (InputStream raw = Files.newInputStream(file)) {
      InputStream narrow =
          wide == null
              ? raw
              : ReaderInputStream.builder()
                  .setReader(new InputStreamReader(raw, wide))
                  .setCharset(StandardCharsets.UTF_8)
                  .get();
      new Lines(searches).read(BOMInputStream.builder().setInputStream(narrow).get());
    }
  }

  /** A file's UTF-16, known by its mark, or by the zero in every second byte of Latin text. */
  public static Optional<Charset> wideCharset(Path file) throws IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(1024);
    }
    int little = 0;
    int big = 0;
    for (int i = 0; i + 1 < start.length; i += 2) {
      little += start[i] != 0 && start[i + 1] == 0 ? 1 : 0;
      big += start[i] == 0 && start[i + 1] != 0 ? 1 : 0;
    }
    int mark = start.length < 2 ? 0 : (start[0] & 0xFF) << 8 | (start[1] & 0xFF);
    int enough = start.length / 8;
    if (mark == 0xFFFE || (little > enough && little > 4 * big)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return mark == 0xFEFF || (big > enough && big > 4 * little)
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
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
