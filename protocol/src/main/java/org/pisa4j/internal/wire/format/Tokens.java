package org.pisa4j.internal.wire.format;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.zip.CRC32;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;

/** Reads the words of a data file straight from its bytes. */
public final class Tokens {
  private static final int MOST_DIGITS = 18;
  private static final int LONGEST_WORD = 1000;

  private final Path file;
  private final byte[] bytes;
  private final int length;

  /** The word last read is bytes[start, at). */
  private int start;

  private int at;
  private boolean heldHex;

  public Tokens(Path file, byte[] bytes, int length) {
    this.file = file;
    this.bytes = bytes;
    this.length = length;
    this.at = afterByteOrderMark(bytes, length);
  }

  public static int afterByteOrderMark(byte[] bytes, int length) {
    return length >= 3 && bytes[0] == (byte) 0xef && bytes[1] == (byte) 0xbb ? 3 : 0;
  }

  public static boolean isBlank(byte b) {
    return b >= 0 && b <= ' ';
  }

  /** Whether the file is empty or starts with the word 0. */
  boolean isCleared() {
    int i = skipBlanks(at);
    while (i < length && bytes[i] == '0') {
      i++;
    }
    return i == length || isBlank(bytes[i]);
  }

  public void requireData() throws Unready {
    if (isCleared()) {
      throw new Unready(Unready.Kind.ABSENT, file + ": holds no data");
    }
  }

  /** Refuses a count that the rest of the file cannot hold, before anything is allocated for it. */
  void requireRoom(long words, String what) throws Unready {
    if (words > (length - at) / 2) {
      throw fault(Unready.Kind.CUT_SHORT, "the file is too short for its count of " + what);
    }
  }

  long whole(String what, long least, long most) throws Unready {
    next(what);
    boolean negative = bytes[start] == '-';
    int first = negative || bytes[start] == '+' ? start + 1 : start;
    long value = 0;
    for (int i = first; i < at; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9 || (i - first >= MOST_DIGITS && value > Long.MAX_VALUE / 10 - 1)) {
        throw unexpected(what);
      }
      value = 10 * value + digit;
    }
    value = negative ? -value : value;
    if (first == at || value < least || value > most) {
      throw unexpected(what + " from " + least + " to " + most);
    }
    return value;
  }

  int id() throws Unready {
    return (int) whole("an id", Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** A named whole number of a side file. */
  long field(String name, long least, long most) throws Unready {
    keyword(name);
    return whole("a whole number", least, most);
  }

  double number(String what) throws Unready {
    next(what);
    byte last = bytes[at - 1];
    if (last >= '0' && last <= '9') {
      try {
        return JavaDoubleParser.parseDouble(bytes, start, at - start);
      } catch (NumberFormatException e) {
        return unusualNumber(what);
      }
    }
    return unusualNumber(what);
  }

  private double unusualNumber(String what) throws Unready {
    OptionalDouble value = Numbers.parseOutput(word());
    if (value.isEmpty()) {
      throw unexpected(what);
    }
    return value.getAsDouble();
  }

  /** Finite numbers that fill the rest of a line; a row that is {@code fresh} starts a new one. */
  double[] row(int width, boolean fresh) throws Unready {
    double[] row = new double[width];
    for (int i = 0; i < width; i++) {
      if ((i > 0 || !fresh) && lineEnds() && skipBlanks(at) < length) {
        throw malformed("expected " + width + " values, one for each variable, got " + i);
      }
      row[i] = nextIsHex() ? HexNumbers.read(bytes, start) : number("a finite number");
      if (!Double.isFinite(row[i])) {
        throw unexpected("a finite number");
      }
    }
    if (!lineEnds()) {
      throw malformed("expected " + width + " values, one for each variable, got more");
    }
    return row;
  }

  /** Reads the next word if it has the mark and the length of one of the {@link HexNumbers}. */
  private boolean nextIsHex() {
    int from = skipBlanks(at);
    int to = from + HexNumbers.LENGTH;
    if (to >= length || bytes[from] != HexNumbers.MARK || !isBlank(bytes[to])) {
      return false;
    }
    start = from;
    at = to;
    heldHex = true;
    return true;
  }

  /** Whether any of the {@link HexNumbers} has been read. */
  public boolean heldHex() {
    return heldHex;
  }

  private boolean lineEnds() {
    int i = at;
    while (i < length && bytes[i] != '\n' && isBlank(bytes[i])) {
      i++;
    }
    return i == length || bytes[i] == '\n';
  }

  void keyword(String word) throws Unready {
    if (!accept(word)) {
      next("'" + word + "'");
      throw unexpected("'" + word + "'");
    }
  }

  /** Reads the next word if it is this one. */
  boolean accept(String word) {
    int from = skipBlanks(at);
    int to = from + word.length();
    if (!startsWith(from, word) || (to < length && !isBlank(bytes[to]))) {
      return false;
    }
    start = from;
    at = to;
    return true;
  }

  /** Reads END. Old bytes may follow it directly. */
  void end() throws Unready {
    int from = skipBlanks(at);
    if (!startsWith(from, "END")) {
      keyword("END");
    }
    start = from;
    at = from + 3;
  }

  /** The CRC-32 of all that has been read. */
  public long crc() {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, at);
    return crc.getValue();
  }

  private boolean startsWith(int from, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (from + i >= length || bytes[from + i] != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private int skipBlanks(int from) {
    int i = from;
    while (i < length && isBlank(bytes[i])) {
      i++;
    }
    return i;
  }

  private void next(String what) throws Unready {
    int i = skipBlanks(at);
    if (i == length) {
      throw fault(Unready.Kind.CUT_SHORT, "expected " + what + ", but the file ends");
    }
    start = i;
    while (i < length && !isBlank(bytes[i])) {
      i++;
    }
    at = i;
  }

  private String word() {
    return at - start > LONGEST_WORD
        ? new String(bytes, start, LONGEST_WORD, StandardCharsets.UTF_8) + "..."
        : new String(bytes, start, at - start, StandardCharsets.UTF_8);
  }

  Unready unexpected(String what) {
    String word = word();
    // The last word of a file that is still being written may itself be incomplete.
    boolean cut = at == length && !word.equals("END");
    return fault(
        cut ? Unready.Kind.CUT_SHORT : Unready.Kind.MALFORMED,
        "expected " + what + ", got " + Spelling.quote(word));
  }

  /** A fault at the word last read. */
  Unready malformed(String message) {
    return fault(at == length ? Unready.Kind.CUT_SHORT : Unready.Kind.MALFORMED, message);
  }

  private Unready fault(Unready.Kind kind, String message) {
    int line = 1;
    for (int i = 0; i < start; i++) {
      line += bytes[i] == '\n' ? 1 : 0;
    }
    return new Unready(kind, file + ":" + line + ": " + message);
  }
}
