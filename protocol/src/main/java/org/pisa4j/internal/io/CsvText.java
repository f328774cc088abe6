package org.pisa4j.internal.io;

import org.pisa4j.internal.text.Numbers;

/** Builds CSV with exact numbers and with text that a spreadsheet will not run as a formula. */
public final class CsvText {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final StringBuilder out = new StringBuilder();
  private boolean rowStarted;

  /** A user's text as it stands in a cell: behind an apostrophe if it looks like a formula. */
  public static String guard(String text) {
    String bare = text.stripLeading();
    return !bare.isEmpty() && FORMULA_STARTS.indexOf(bare.charAt(0)) >= 0 ? "'" + text : text;
  }

  /** The text that {@link #guard} made this cell from. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && guard(cell.substring(1)).equals(cell) ? cell.substring(1) : cell;
  }

  public CsvText text(String text) {
    String cell = guard(text);
    // A semicolon or tab splits cells in some spreadsheets, so it is quoted too.
    boolean quoted = cell.chars().anyMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
    return cell(quoted ? "\"" + cell.replace("\"", "\"\"") + "\"" : cell);
  }

  public CsvText texts(String... texts) {
    for (String text : texts) {
      text(text);
    }
    return this;
  }

  public CsvText number(double value) {
    return cell(Numbers.plain(value));
  }

  public CsvText numbers(double[] values) {
    for (double value : values) {
      number(value);
    }
    return this;
  }

  public CsvText endRow() {
    out.append('\n');
    rowStarted = false;
    return this;
  }

  private CsvText cell(String cell) {
    out.append(rowStarted ? "," : "").append(cell);
    rowStarted = true;
    return this;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
