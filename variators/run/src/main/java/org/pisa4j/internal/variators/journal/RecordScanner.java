package org.pisa4j.internal.variators.journal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import org.apache.commons.io.function.IOFunction;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.journal.RecordFile.Place;
import org.pisa4j.protocol.BadInputException;

/** Reads a journal's bytes once, and refuses all damage but a torn last record. */
final class RecordScanner {
  static final String MAGIC = "pisa4j-journal ";
  static final char FORMAT = '3';
  private static final int LONGEST_LINE = 64 << 20;

  private final Path file;
  private final BiPredicate<Place, List<String>> reader;
  private char format = FORMAT;
  private long end;

  /** The reader returns false for a record that makes no sense. */
  RecordScanner(Path file, BiPredicate<Place, List<String>> reader) {
    this.file = file;
    this.reader = reader;
  }

  /** With no lock, which is safe since records are only appended. */
  static void peek(Path file, BiPredicate<Place, List<String>> reader) {
    try (InputStream in = Files.newInputStream(file)) {
      new RecordScanner(file, reader).scan(in::read);
    } catch (IOException e) {
      throw IoFaults.cannotRead(file, e);
    }
  }

  /** Returns the end of the last whole record. */
  long scan(IOFunction<byte[], Integer> source) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] chunk = new byte[1 << 16];
    long number = 1;
    try {
      for (int count = source.apply(chunk); count >= 0; count = source.apply(chunk)) {
        int from = 0;
        for (int i = 0; i < count; i++) {
          if (chunk[i] == '\n') {
            line.write(chunk, from, i - from);
            take(number++, line.toByteArray());
            line.reset();
            from = i + 1;
          }
        }
        line.write(chunk, from, count - from);
        if (line.size() > (number == 1 ? chunk.length : LONGEST_LINE)) {
          throw number == 1 ? foreign() : damaged(number);
        }
      }
    } catch (IOException e) {
      throw IoFaults.cannotRead(file, e);
    }
    // A power cut can leave zeros in place of what was being written.
    String torn = line.toString(StandardCharsets.ISO_8859_1).replace("\0", "");
    if (number == 1 && !MAGIC.startsWith(torn) && !isKnown(torn)) {
      throw foreign();
    }
    return end;
  }

  char format() {
    return format;
  }

  private static boolean isKnown(String firstLine) {
    return firstLine.matches(MAGIC + "[1-" + FORMAT + "]");
  }

  private void take(long number, byte[] line) {
    if (number == 1) {
      checkVersion(new String(line, StandardCharsets.ISO_8859_1).stripTrailing());
    } else {
      List<String> fields = RecordLine.decode(line);
      if (fields == null || !reader.test(new Place(end, line.length), fields)) {
        throw damaged(number);
      }
    }
    end += line.length + 1;
  }

  private void checkVersion(String line) {
    if (!line.startsWith(MAGIC)) {
      throw foreign();
    }
    if (!isKnown(line)) {
      String found = Spelling.quote(line.substring(MAGIC.length()));
      throw BadInputException.at(
          file,
          1,
          "the journal has format "
              + found
              + ", and this release reads only formats 1 to "
              + FORMAT);
    }
    format = line.charAt(MAGIC.length());
  }

  private BadInputException foreign() {
    return BadInputException.at(
        file, 1, "is not a pisa4j journal, or its start is damaged; nothing was changed");
  }

  private BadInputException damaged(long line) {
    return BadInputException.at(
        file,
        line,
        "the journal is damaged, and nothing was changed. Restore it from a copy"
            + (line > 2 ? ", or delete that line to go on without it" : ""));
  }
}
