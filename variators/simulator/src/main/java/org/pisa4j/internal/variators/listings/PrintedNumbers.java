package org.pisa4j.internal.variators.listings;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pisa4j.internal.text.Numbers;

/**
 * Finds numbers in a line as programs print them. {@code nan}, {@code inf} and the asterisks of a
 * Fortran field that overflowed count as numbers, so that the next one is never read in their
 * place.
 */
final class PrintedNumbers {
  private static final List<String> NOT_FINITE = List.of("infinity", "inf", "nan");

  /** As C's %a prints a number. */
  private static final Pattern HEXADECIMAL =
      Pattern.compile("(?i)0x[0-9a-f]++(\\.[0-9a-f]*+)?p[+-]?\\d++");

  private static final Pattern WITH_DECIMAL_COMMA =
      Pattern.compile("[-+]?\\d++,\\d++(?:[eEdD][-+]?\\d++)?");
  private static final Pattern OTHER_SEPARATORS = Pattern.compile("[\\s;|]+");

  private PrintedNumbers() {}

  /** Where a number that starts at an index ends; that index if none starts there. */
  static int end(String line, int start) {
    int first = isSign(at(line, start)) ? start + 1 : start;
    if ((at(line, first + 1) | ' ') == 'x' && line.charAt(first) == '0') {
      Matcher hexadecimal = HEXADECIMAL.matcher(line).region(first, line.length());
      if (hexadecimal.lookingAt()) {
        return hexadecimal.end();
      }
    }
    int whole = digits(line, first);
    boolean point = at(line, whole) == '.';
    int end = point ? digits(line, whole + 1) : whole;
    if (end - first == (point ? 1 : 0)) {
      return notFiniteEnd(line, start, first);
    }
    if (at(line, end) == '#' && line.startsWith("1.#", first)) {
      return first + 3;
    }
    char next = at(line, end);
    if (next == 'e' || next == 'E' || next == 'd' || next == 'D') {
      int exponent = isSign(at(line, end + 1)) ? end + 2 : end + 1;
      return digits(line, exponent) > exponent ? digits(line, exponent) : end;
    }
    // Fortran drops the letter before an exponent of three digits.
    boolean bare =
        end > whole + 1
            && isSign(next)
            && digits(line, end + 1) == end + 4
            && at(line, end + 4) != '.';
    return bare ? end + 4 : end;
  }

  private static int notFiniteEnd(String line, int start, int first) {
    int end = first;
    while (at(line, end) == '*') {
      end++;
    }
    if (end - first >= 3) {
      return end;
    }
    if ("inIN".indexOf(at(line, first)) < 0) {
      return start;
    }
    for (String word : NOT_FINITE) {
      if (line.regionMatches(true, first, word, 0, word.length())
          && !isWordPart(at(line, first + word.length()))) {
        return first + word.length();
      }
    }
    return start;
  }

  static double value(String line, int start, int end) {
    // Most rows start with a count, which needs none of the general forms.
    if (end - start < 10 && digits(line, start) == end) {
      return Integer.parseInt(line, start, end, 10);
    }
    return Numbers.parseOutput(line.substring(start, end)).orElse(Double.NaN);
  }

  /** Whether a cell is such as 1,5. */
  static boolean hasDecimalComma(String cell) {
    return cell.indexOf(',') > 0 && WITH_DECIMAL_COMMA.matcher(cell).matches();
  }

  /** Whether a row is such as "1,5 2,5", where something other than commas parts the cells. */
  static boolean hasDecimalCommas(String row) {
    if (row.indexOf(',') < 0 || row.indexOf('.') >= 0) {
      return false;
    }
    List<String> cells = OTHER_SEPARATORS.splitAsStream(row).filter(c -> !c.isEmpty()).toList();
    return cells.size() > 1
        && cells.stream().noneMatch(cell -> cell.endsWith(","))
        && cells.stream().anyMatch(PrintedNumbers::hasDecimalComma);
  }

  /**
   * The K-th number, from 1, of a line that holds only numbers. Fields may touch, as in {@code
   * 1.0E+00-2.0E+00}, and brackets may hold several.
   *
   * @param value takes that number, if the line has so many
   * @return how many numbers it holds; 0 if it holds anything else
   */
  static int ofRow(String line, int column, double[] value) {
    int count = 0;
    boolean real = false;
    int i = 0;
    int opened = 0;
    while (i < line.length()) {
      char c = line.charAt(i);
      // "(1) (2)" numbers the columns.
      if (isSeparator(c)
          || c == '('
          || c == '['
          || ((c == ')' || c == ']') && count > opened + 1)) {
        opened = c == '(' || c == '[' ? count : opened;
        i++;
        continue;
      }
      int end = end(line, i);
      if (end == i || at(line, end) == '.') {
        return 0;
      }
      real |= line.charAt(end - 1) != '*';
      if (++count == column) {
        value[0] = value(line, i, end);
      }
      i = end;
    }
    // A line of asterisks alone is a rule.
    return real ? count : 0;
  }

  /** Of a line that holds only numbers. */
  static double first(String row) {
    int start = 0;
    while (end(row, start) == start) {
      start++;
    }
    return value(row, start, end(row, start));
  }

  private static boolean isSeparator(char c) {
    return c <= ' ' || c == ',' || c == ';' || c == '|';
  }

  private static int digits(String line, int from) {
    int end = from;
    while (end < line.length() && isDigit(line.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isSign(char c) {
    return c == '-' || c == '+' || c == '\u2212';
  }

  static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  /** A blank beyond the line's end. */
  static char at(String line, int index) {
    return index < line.length() ? line.charAt(index) : ' ';
  }
}
