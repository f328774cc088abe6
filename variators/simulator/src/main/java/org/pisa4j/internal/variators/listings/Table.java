package org.pisa4j.internal.variators.listings;

import java.util.List;
import java.util.regex.Pattern;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.listings.Cells.Cell;

/** One column of a table so far. Its first row shows what a row looks like. */
final class Table {
  private static final Pattern HISTORY = Pattern.compile("(?i).*(iter|step|time|epoch|cycle).*|t");

  private static final Pattern TOTAL = Pattern.compile("(?i)(totals?|sum)\\b");

  private final Header header;
  private final String name;
  private final Summary rows;
  private final boolean adds;
  private final Summary.Keys keys = new Summary.Keys();
  private final Cells first;
  private final List<Integer> columns;
  private Cells previous;
  private List<Integer> previousColumns;

  Table(Header header, String name, Over over, Cells first) {
    this.header = header;
    this.name = name;
    this.first = first;
    rows = new Summary(over);
    adds = over == Over.SUM || over == Over.MEAN;
    columns = header.columns(first);
    previous = first;
    previousColumns = columns;
  }

  Header header() {
    return header;
  }

  Summary rows() {
    return rows;
  }

  Summary.Keys keys() {
    return keys;
  }

  /** Whether its first column counts time or iterations, so that a later one is the same table. */
  boolean isHistory() {
    return first.size() == header.words().size()
        && HISTORY.matcher(header.words().key().text()).matches();
  }

  boolean isFull(Cells row) {
    return row.size() == first.size() && row.numbers() >= first.numbers();
  }

  /** {@code apart} is whether an empty line or text stands between it and the last row. */
  boolean isRow(Cells row, boolean apart) {
    boolean even = row.size() == first.size();
    if (apart && (!row.hasNumber() || (!even && !row.key().isNumber()))) {
      return false;
    }
    if (isFull(row)) {
      return true;
    }
    if (Remarks.isMessage(row.line())) {
      return false;
    }
    boolean counted = row.key().isNumber();
    // A row that is damaged, or says that it failed, must not pass for a remark.
    if (!apart
        && (PrintedNumbers.ofRow(row.line(), 0, new double[0]) > 0
            || ((counted || (even && !first.key().isNumber()))
                && Remarks.statesFailure(row.line())))) {
      return true;
    }
    if (row.numbers() == 0) {
      return false;
    }
    if (even && row.delimiter() != Cells.BLANKS) {
      return true;
    }
    if (even && row.numbers() == first.numbers() - 1) {
      return counted || (!first.key().isNumber() && read(row, 0).isMissing());
    }
    if (apart) {
      return counted && row.numbers() == first.numbers() && !columns(row).isEmpty();
    }
    boolean labelled =
        !previous.key().isNumber()
            || previous.all().stream()
                .anyMatch(cell -> !cell.fillsNumber() && cell.distance(row.key()) < 0);
    int moreWords = row.size() - row.numbers() - (first.size() - first.numbers());
    return 2 * row.numbers() > first.numbers()
        && (counted
            ? moreWords < 2 || row.numbers() >= Math.max(2, first.numbers())
            : labelled && (!columns(row).isEmpty() || (moreWords < 2 && row.numbers() > 1)));
  }

  /** In a row of another length, the cell must line up with that of the row before. */
  private List<Integer> columns(Cells row) {
    if (row.size() == first.size()
        && (row.size() == header.words().size() || !row.hasPlaces() || linesUp(row, columns))) {
      return columns;
    }
    List<Integer> found = header.columns(row);
    if (row.size() == first.size()) {
      return found;
    }
    // The last cell of a short row may have been cut off.
    boolean cut =
        row.size() < previous.size()
            && found.contains(row.size() - 1)
            && !previousColumns.contains(previous.size() - 1);
    return !cut && linesUp(row, found) ? found : List.of();
  }

  private boolean linesUp(Cells row, List<Integer> found) {
    if (found.isEmpty() || previousColumns.isEmpty() || !row.hasPlaces()) {
      return false;
    }
    return row.get(found.get(0)).distance(previous.get(previousColumns.get(0))) < 0;
  }

  Reading read(Cells row, long number) {
    return read(row, columns(row), number);
  }

  private Reading read(Cells row, List<Integer> found, long number) {
    String line = row.line();
    if (found.isEmpty()) {
      return Reading.missing(
          number,
          line,
          "has "
              + Grammar.count(row.size(), "cell")
              + " and its header "
              + header.words().size()
              + ", so it is not clear which is "
              + Spelling.quote(name));
    }
    Cell cell = row.get(found.get(0));
    for (int other : found) {
      if (!row.get(other).text().equals(cell.text())) {
        return Reading.missing(
            number,
            line,
            "has several columns "
                + Spelling.quote(name)
                + "; give more of the heading, or a number");
      }
    }
    String text = header.delimiter() == ';' ? cell.text().replace(',', '.') : cell.text();
    if (PrintedNumbers.hasDecimalComma(text)) {
      return Reading.ofDecimalCommas(number, line);
    }
    return !text.isEmpty() && PrintedNumbers.end(text, 0) == text.length()
        ? Reading.at(PrintedNumbers.value(text, 0, text.length()), number, line)
        : Reading.missing(number, line, "has no number under " + Spelling.quote(name));
  }

  void add(Cells row, long number) {
    List<Integer> found = columns(row);
    rows.add(read(row, found, number));
    if (adds && isTotal(row) && !isTotal(first)) {
      rows.spoil(
          Reading.missing(
              number,
              row.line(),
              "may be the total of the rows above; take it with over = \"last\""));
    }
    keys.add(key(row));
    if (!found.isEmpty()) {
      previous = row;
      previousColumns = found;
    }
  }

  private static boolean isTotal(Cells row) {
    return TOTAL.matcher(row.key().text()).lookingAt();
  }

  /** NaN if it is no number. */
  static double key(Cells row) {
    Cell key = row.key();
    return key.isNumber() ? PrintedNumbers.value(key.text(), 0, key.text().length()) : Double.NaN;
  }

  /** Whether a row's first cell shows that it belongs to another table. */
  boolean startsAgain(Cells row) {
    String key = first.key().text();
    return keys.fallsTo(key(row))
        || (row.key().text().equals(key)
            && (previous.equals(first) || !previous.key().text().equals(key)));
  }
}
