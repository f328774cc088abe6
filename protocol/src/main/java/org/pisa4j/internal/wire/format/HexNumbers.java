package org.pisa4j.internal.wire.format;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A double as '#' and its 64 bits in hexadecimal. Between two ends that agree on it in the file
 * {@code hex}, it saves the decimal conversion of every gene, which is most of a turn's work.
 */
public final class HexNumbers {
  static final byte MARK = '#';
  static final int LENGTH = 17;
  public static final String OFFERED = "offered";
  public static final String ACCEPTED = "accepted";

  private static final byte[] DIGITS = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);
  private static final byte[] VALUES = new byte[256];

  static {
    Arrays.fill(VALUES, (byte) -1);
    for (byte value = 0; value < DIGITS.length; value++) {
      VALUES[DIGITS[value]] = value;
    }
  }

  private HexNumbers() {}

  static void write(double value, byte[] bytes, int start) {
    long bits = Double.doubleToRawLongBits(value);
    bytes[start] = MARK;
    for (int at = start + LENGTH - 1; at > start; at--, bits >>>= 4) {
      bytes[at] = DIGITS[(int) bits & 15];
    }
  }

  /** Of the word that begins with the mark at {@code start}; NaN if it has a wrong digit. */
  static double read(byte[] bytes, int start) {
    long bits = 0;
    int all = 0;
    for (int at = start + 1; at < start + LENGTH; at++) {
      int digit = VALUES[bytes[at] & 255];
      all |= digit;
      bits = (bits << 4) | digit;
    }
    return all < 0 ? Double.NaN : Double.longBitsToDouble(bits);
  }

  /** Writes one end's word of the agreement. */
  public static void say(String word, DataWriter out, long crc, WireFile file) {
    SideFormat.head(out, crc).put(word).put("\nEND").writeTo(file);
  }

  /** Whether the other end has written this word in this turn. */
  public static boolean says(WireFile file, String word, long crc) {
    try {
      Tokens in = file.read();
      SideFormat.readHead(in, crc);
      return in.accept(word);
    } catch (Unready notSpoken) {
      return false;
    }
  }
}
