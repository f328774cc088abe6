package org.pisa4j.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.ByteOrderMark;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.protocol.BadInputException;

/** The one place where a file that people type or save becomes text. */
public final class TextFiles {
  private static final ByteOrderMark[] MARKS = {
    ByteOrderMark.UTF_32LE,
    ByteOrderMark.UTF_32BE,
    ByteOrderMark.UTF_8,
    ByteOrderMark.UTF_16LE,
    ByteOrderMark.UTF_16BE
  };

  /** What people hand over in place of a table, by its first bytes. */
  private static final Map<String, String> BINARY =
      Map.of(
          "\037\213", "gzip; unpack it",
          "\3757zXZ", "xz; unpack it",
          "PK\3\4", "a zip archive, as .xlsx, .ods and .npz are; save the table as CSV",
          "\320\317\021\340", "an .xls workbook; save the table as CSV",
          "\223NUMPY", "numpy's binary format; write it with savetxt",
          "PAR1\025", "Parquet; save the table as CSV",
          "\211HDF", "HDF5; save the table as CSV",
          "SQLite f", "an SQLite database; save the table as CSV");

  /** Bytes, text and what is parsed from it are all held at once. */
  private static final int HEAP_PER_BYTE = 12;

  private TextFiles() {}

  /** A file's text, with "\n" for every kind of line end. See {@link #decode}. */
  public static String read(Path file, int mostBytes) {
    return decode(file, bytes(file, mostBytes));
  }

  public static byte[] bytes(Path file, int mostBytes) {
    int most = affordable(mostBytes);
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = Files.size(file) > most ? null : in.readNBytes(most + 1);
      if (bytes == null || bytes.length > most) {
        throw tooLarge(file, mostBytes);
      }
      return bytes;
    } catch (IOException e) {
      throw IoFaults.cannotRead(file, e);
    }
  }

  /** The stated limit, or less where the heap could not hold such a file. */
  public static int affordable(int mostBytes) {
    return (int) Math.min(mostBytes, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
  }

  public static BadInputException tooLarge(Path file, int mostBytes) {
    int most = affordable(mostBytes);
    return new BadInputException(
        file
            + ": is larger than the limit of "
            + (most >> 20)
            + " MB"
            + (most < mostBytes ? " for this heap; raise -Xmx in JAVA_OPTS" : ""));
  }

  /**
   * Decodes by the byte-order mark; without one as UTF-16 if the first character shows it, as UTF-8
   * if that is valid, and else as Windows-1252.
   *
   * @param file named in messages
   */
  public static String decode(Path file, byte[] bytes) {
    refuseBinary(file, bytes);
    for (ByteOrderMark mark : MARKS) {
      if (startsWith(bytes, mark)) {
        Charset charset = Charset.forName(mark.getCharsetName());
        return tidy(file, new String(bytes, mark.length(), bytes.length - mark.length(), charset));
      }
    }
    if (bytes.length >= 2 && bytes.length % 2 == 0 && (bytes[0] == 0) != (bytes[1] == 0)) {
      Charset charset = bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
      return tidy(file, new String(bytes, charset));
    }
    String text;
    try {
      text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      text = tidy(file, new String(bytes, Charset.forName("windows-1252")));
      warnOfOtherCodePage(file, text);
      return text;
    }
    return tidy(file, text);
  }

  private static void refuseBinary(Path file, byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1);
    BINARY.forEach(
        (signature, kind) -> {
          if (start.startsWith(signature)) {
            throw BadInputException.at(file, 1, "expected a text file, found " + kind);
          }
        });
  }

  /** Western words seldom have two accents in a row, but every other script read this way does. */
  private static void warnOfOtherCodePage(Path file, String text) {
    int line = 1;
    for (int i = 1; i < text.length(); i++) {
      line += text.charAt(i - 1) == '\n' ? 1 : 0;
      if (text.charAt(i - 1) > 127 && text.charAt(i) > 127) {
        Notices.warn(
            file
                + ":"
                + line
                + ": is not UTF-8, and was read as Windows-1252; if names look wrong, save it as UTF-8");
        return;
      }
    }
  }

  private static boolean startsWith(byte[] bytes, ByteOrderMark mark) {
    for (int i = 0; i < mark.length(); i++) {
      if (i >= bytes.length || (bytes[i] & 0xff) != mark.get(i)) {
        return false;
      }
    }
    return true;
  }

  private static String tidy(Path file, String raw) {
    String text = raw.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    // Pasting brings no-break spaces, joining files inner marks, and DOS tools a last Ctrl-Z.
    text = text.replace('\u00a0', ' ').replace("\ufeff", "");
    if (text.endsWith("\u001a")) {
      text = text.substring(0, text.length() - 1);
    }
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        line++;
        lineStart = i + 1;
      } else if (c == 0) {
        throw BadInputException.at(file, line, "expected a text file, found a NUL byte");
      } else if (i - lineStart >= Limits.LINE_CHARS) {
        throw BadInputException.at(
            file,
            line,
            "the line is longer than the limit of " + Limits.LINE_CHARS + " characters");
      }
    }
    return text;
  }
}
