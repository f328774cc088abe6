package org.pisa4j.internal.variators.listings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.TableReader;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;

/**
 * A named column of the last table that has it. A table ends at another header of its width, or at
 * text after an empty line. Its own header may come again, as on a new page.
 */
final class TableSearch implements Search {
  private static final char BLANKS = ' ';
  private static final List<Character> DELIMITERS = List.of(';', ',', '|', '\t', BLANKS);

  private record Header(char delimiter, List<String> cells, int column) {}

  private final String name;
  private final Over over;
  private final @Nullable Marker marker;
  private boolean marked;
  private @Nullable Header header;

  /** Of the present table; empty until its first row shows that the header was one. */
  private Summary rows;

  /** A line with the name in the midst of a table. It is a header if a row of its own follows. */
  private @Nullable Header candidate;

  private @Nullable Summary last;
  private int numbersInARow;
  private int linesBeforeRows;
  private boolean afterGap;

  TableSearch(String name, Over over, @Nullable Marker marker) {
    this.name = name;
    this.over = over;
    this.marker = marker;
    marked = marker == null;
    rows = new Summary(over);
  }

  @Override
  public void take(String line, long number, boolean whole) {
    if (marker != null && marker.endOfLast(line) >= 0) {
      marked = true;
      header = null;
      candidate = null;
      last = null;
    }
    if (!marked || !whole) {
      return;
    }
    if (isRule(line)) {
      afterGap |= line.isBlank();
      return;
    }
    Header offered = candidate;
    candidate = null;
    if (header == null || !takeRow(header, line, number)) {
      if (offered != null && hasNumberUnder(offered, line)) {
        begin(offered);
        takeRow(offered, line, number);
      } else {
        takeText(line);
      }
    }
    afterGap = false;
  }

  /** Blank, or drawn with dashes and the like. */
  private static boolean isRule(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) > ' ' && "-=_+|#:,;".indexOf(line.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  private boolean takeRow(Header table, String line, long number) {
    char delimiter =
        table.delimiter() == '\t' && line.indexOf('\t') < 0 ? BLANKS : table.delimiter();
    List<String> cells = cells(line, delimiter);
    // A spreadsheet's error, such as #DIV/0!, starts no comment.
    if (line.stripLeading().startsWith("#")
        && !cells.isEmpty()
        && !cells.get(0).matches("#[A-Z/0]+[!?]|#N/A")) {
      return false;
    }
    if (cells.size() != table.cells().size()) {
      boolean damaged =
          !rows.isEmpty() && !afterGap && PrintedNumbers.ofRow(line, 0, new double[0]) > 0;
      if (damaged) {
        rows.add(
            Reading.missing(
                number,
                "has "
                    + Grammar.count(cells.size(), "cell")
                    + ", and its header "
                    + table.cells().size()));
      }
      return damaged;
    }
    if (delimiter == ';') {
      cells.replaceAll(cell -> cell.replace(',', '.'));
    }
    if (PrintedNumbers.hasDecimalComma(cells.get(table.column()))) {
      rows.add(Reading.ofDecimalCommas(number));
      last = rows;
      return true;
    }
    int numbers = 0;
    for (String cell : cells) {
      boolean plain = !cell.isEmpty() && PrintedNumbers.end(cell, 0) == cell.length();
      numbers += plain || PrintedNumbers.hasDecimalComma(cell) ? 1 : 0;
    }
    OptionalDouble value = PrintedNumbers.ofCell(cells.get(table.column()));
    // Between blanks, a sentence may have as many words as a row has cells.
    boolean isRow =
        delimiter == BLANKS
            ? (rows.isEmpty()
                ? value.isPresent()
                : numbers > 0 && numbers >= numbersInARow - (value.isPresent() ? 0 : 1))
            : numbers > 0;
    if (isRow) {
      numbersInARow = rows.isEmpty() ? numbers : numbersInARow;
      rows.add(
          value.isPresent()
              ? Reading.at(value.getAsDouble(), number, line)
              : Reading.missing(number, "has no number under " + Spelling.quote(name)));
      last = rows;
    }
    return isRow;
  }

  private void takeText(String line) {
    Header next = asHeader(line);
    Header present = header;
    if (next != null && next.equals(present)) {
      return;
    }
    boolean wide =
        present != null && cells(line, present.delimiter()).size() == present.cells().size();
    // One line of units may stand under a header. A remark between rows may hold the name.
    boolean goesOn =
        present != null
            && (rows.isEmpty() ? next == null && linesBeforeRows++ == 0 : !afterGap && !wide);
    if (goesOn && next != null) {
      candidate = next;
    } else if (!goesOn) {
      begin(next);
    }
  }

  private static boolean hasNumberUnder(Header header, String line) {
    List<String> cells = cells(line, header.delimiter());
    return cells.size() == header.cells().size()
        && PrintedNumbers.ofCell(cells.get(header.column())).isPresent();
  }

  private void begin(@Nullable Header next) {
    header = next;
    rows = new Summary(over);
    linesBeforeRows = 0;
  }

  private @Nullable Header asHeader(String line) {
    if (!line.toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT))) {
      return null;
    }
    String bare = line.replaceFirst("^\\s*[#%]+\\s*", "");
    for (char delimiter : DELIMITERS) {
      if (delimiter == BLANKS || bare.indexOf(delimiter) >= 0) {
        List<String> cells = cells(bare, delimiter);
        int column =
            cells.contains(name)
                ? cells.indexOf(name)
                : IntStream.range(0, cells.size())
                    .filter(i -> cells.get(i).equalsIgnoreCase(name))
                    .findFirst()
                    .orElse(-1);
        if (column >= 0) {
          return new Header(delimiter, cells, column);
        }
      }
    }
    return null;
  }

  private static List<String> cells(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    if (line.indexOf('"') >= 0) {
      try {
        new TableReader(delimiter == BLANKS ? line.strip().replace('\t', ' ') : line, 1)
            .csv(
                delimiter, true, row -> cells.addAll(row.cells()), at -> new BadInputException(""));
        return cells;
      } catch (BadInputException strayQuote) {
        cells.clear();
      }
    }
    String bare = delimiter == '\t' ? line.stripTrailing() : line;
    int start = 0;
    for (int i = 0; i <= bare.length(); i++) {
      if (i == bare.length()
          || (delimiter == BLANKS ? bare.charAt(i) <= ' ' : bare.charAt(i) == delimiter)) {
        if (i > start || delimiter != BLANKS) {
          cells.add(bare.substring(start, i).strip());
        }
        start = i + 1;
      }
    }
    return cells;
  }

  @Override
  public Reading result() {
    if (marker != null && !marked) {
      return marker.absent();
    }
    return last == null
        ? Reading.missing("no table in it has numbers under " + Spelling.quote(name))
        : last.result();
  }
}
