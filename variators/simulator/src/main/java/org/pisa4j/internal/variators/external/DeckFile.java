package org.pisa4j.internal.variators.external;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.variators.formulas.Placeholders;
import org.pisa4j.internal.variators.listings.Lines;
import org.pisa4j.protocol.BadInputException;

/** A file with placeholders, read line by line. All bytes around them stay as they are. */
final class DeckFile {
  /** Takes a line that may hold placeholders, with its line end, and returns what replaces it. */
  @FunctionalInterface
  interface Editor {
    String edit(String line, long number);
  }

  private DeckFile() {}

  static void edit(Path from, OutputStream to, Editor editor) throws IOException {
    Charset charset = charset(from);
    try (Reader in = new InputStreamReader(Files.newInputStream(from), charset);
        Writer out = new BufferedWriter(new OutputStreamWriter(to, charset))) {
      StringBuilder line = new StringBuilder();
      char[] chunk = new char[1 << 14];
      long number = 1;
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        int start = 0;
        for (int i = 0; i < count; i++) {
          if (chunk[i] == '\n') {
            out.write(
                edited(
                    line.append(chunk, start, i + 1 - start).toString(),
                    number++,
                    charset,
                    editor));
            line.setLength(0);
            start = i + 1;
          }
        }
        if (line.append(chunk, start, count - start).length() > Limits.LINE_CHARS) {
          throw BadInputException.at(
              from,
              number,
              "the line is longer than the limit of " + Limits.LINE_CHARS + " characters");
        }
      }
      out.write(edited(line.toString(), number, charset, editor));
    }
  }

  static boolean isUtf16(Path file) throws IOException {
    return !charset(file).equals(StandardCharsets.ISO_8859_1);
  }

  /** One char for each byte, unless the file is UTF-16. */
  private static Charset charset(Path file) throws IOException {
    return Lines.wideCharset(file).orElse(StandardCharsets.ISO_8859_1);
  }

  private static String edited(String raw, long number, Charset charset, Editor editor) {
    if (!Placeholders.mayHold(raw)) {
      return raw;
    }
    if (!charset.equals(StandardCharsets.ISO_8859_1)) {
      return editor.edit(raw, number);
    }
    byte[] bytes = raw.getBytes(charset);
    String text = new String(bytes, StandardCharsets.UTF_8);
    return Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)
        ? new String(editor.edit(text, number).getBytes(StandardCharsets.UTF_8), charset)
        : editor.edit(raw, number);
  }
}
