package org.pisa4j.internal.io;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;

/**
 * Reads a table's numbers with either decimal mark, and refuses a table that leaves the mark in
 * doubt.
 */
final class DecimalMarks {
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private static final Pattern MAYBE_RANGE = Pattern.compile("\\d+[.,]\\d{1,2}-\\d{3}");

  static final Pattern GROUPED = Pattern.compile("[+-]?\\d{1,3}([.,'\\h]\\d{3})+([.,]\\d+)?");

  private final Path file;
  private boolean commaIsCertain;
  private long pointLine;
  private long commaLine;
  private String commaCell = "";

  /** Spreadsheets separate cells by semicolons just where the comma is the decimal mark. */
  DecimalMarks(Path file, boolean semicolons) {
    this.file = file;
    commaIsCertain = semicolons;
  }

  OptionalDouble number(String cell, long line) {
    OptionalDouble value = Numbers.parseOutput(cell.replace(',', '.'));
    if (value.isPresent() && !Double.isFinite(value.getAsDouble())) {
      return OptionalDouble.empty();
    }
    int sign = cell.length() - "-100".length();
    if (value.isPresent()
        && sign > 0
        && cell.charAt(sign) == '-'
        && MAYBE_RANGE.matcher(cell).matches()) {
      Notices.warn(
          file
              + ":"
              + line
              + ": read "
              + Spelling.quote(cell)
              + " as Fortran writes "
              + Numbers.plain(value.getAsDouble()));
    }
    if (value.isPresent() && cell.contains(",")) {
      commaIsCertain |= !MAYBE_THOUSANDS.matcher(cell).matches();
      if (commaLine == 0) {
        commaLine = line;
        commaCell = cell;
      }
    } else if (value.isPresent() && pointLine == 0 && cell.contains(".")) {
      pointLine = line;
    }
    return value;
  }

  /** After the last cell. */
  void check() {
    if (commaLine > 0 && (pointLine > 0 || !commaIsCertain)) {
      throw BadInputException.at(
          file,
          commaLine,
          Spelling.quote(commaCell)
              + (pointLine > 0
                  ? " has a comma, and line " + pointLine + " a point"
                  : " may have a decimal comma or a thousands separator")
              + "; use one decimal mark, and no thousands separators");
    }
  }
}
