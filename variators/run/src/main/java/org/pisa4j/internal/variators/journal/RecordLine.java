package org.pisa4j.internal.variators.journal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** A record as a line: the CRC-32 of the rest in hexadecimal, then a tab before each field. */
final class RecordLine {
  private static final int CRC_DIGITS = 8;
  private static final String ESCAPED = "\\\t\n\r\0";
  private static final String ESCAPES = "\\tnr0";

  private RecordLine() {}

  /** With its line feed. */
  static byte[] encode(List<String> fields) {
    StringBuilder text = new StringBuilder("0".repeat(CRC_DIGITS));
    for (String field : fields) {
      text.append('\t');
      for (int i = 0; i < field.length(); i++) {
        int escape = ESCAPED.indexOf(field.charAt(i));
        if (escape < 0) {
          text.append(field.charAt(i));
        } else {
          text.append('\\').append(ESCAPES.charAt(escape));
        }
      }
    }
    byte[] line = text.append('\n').toString().getBytes(StandardCharsets.UTF_8);
    byte[] crc = crc(line, line.length - 1).getBytes(StandardCharsets.US_ASCII);
    System.arraycopy(crc, 0, line, 0, CRC_DIGITS);
    return line;
  }

  /** The fields of a line without its line feed, or null if it is damaged. */
  static @Nullable List<String> decode(byte[] line) {
    // A copy to Windows and back may add carriage returns.
    int end = line.length > 0 && line[line.length - 1] == '\r' ? line.length - 1 : line.length;
    if (end <= CRC_DIGITS
        || !crc(line, end).equals(new String(line, 0, CRC_DIGITS, StandardCharsets.US_ASCII))) {
      return null;
    }
    String text = new String(line, CRC_DIGITS + 1, end - CRC_DIGITS - 1, StandardCharsets.UTF_8);
    if (text.indexOf('\\') < 0) {
      return Arrays.asList(text.split("\t", -1));
    }
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\t') {
        fields.add(field.toString());
        field.setLength(0);
      } else if (c != '\\') {
        field.append(c);
      } else if (++i < text.length() && ESCAPES.indexOf(text.charAt(i)) >= 0) {
        field.append(ESCAPED.charAt(ESCAPES.indexOf(text.charAt(i))));
      } else {
        return null;
      }
    }
    fields.add(field.toString());
    return fields;
  }

  private static String crc(byte[] line, int end) {
    CRC32 crc = new CRC32();
    crc.update(line, CRC_DIGITS, end - CRC_DIGITS);
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
