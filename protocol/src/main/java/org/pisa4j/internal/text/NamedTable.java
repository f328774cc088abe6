package org.pisa4j.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pisa4j.internal.text.TableReader.Row;
import org.pisa4j.protocol.BadInputException;

/** A table as a spreadsheet saves it, whose columns are found by name in any letter case. */
public final class NamedTable {
  /** Semicolons first, so that "0,5" under a single heading is one number. */
  private static final List<Character> DELIMITERS = List.of(';', ',', '\t', ' ');

  private static final int MOST_LINES_ABOVE = 100;

  /** A line read as a header, which starts at this offset in the text. */
  private record Header(int line, int offset, char delimiter, List<String> cells) {
    int[] columns(List<String> names) {
      Map<String, Integer> places = new HashMap<>();
      for (int i = 0; i < cells.size(); i++) {
        places.putIfAbsent(fold(cells.get(i)), i);
      }
      return names.stream().mapToInt(name -> places.getOrDefault(fold(name), -1)).toArray();
    }
  }

  private final Path file;
  private final String text;
  private final Header header;
  private final DecimalMarks marks;

  /** The header is the first line that names all the variables. The file is only for messages. */
  public NamedTable(Path file, String text, List<String> variables) {
    this.file = file;
    this.text = text;
    header = findHeader(variables);
    marks = new DecimalMarks(file, header.delimiter() == ';');
  }

  public int headerLine() {
    return header.line();
  }

  /** The column of each name, or -1 for one that is absent. None may stand twice. */
  public int[] columns(List<String> names) {
    Set<String> wanted = names.stream().map(NamedTable::fold).collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    for (String cell : header.cells()) {
      if (wanted.contains(fold(cell)) && !seen.add(fold(cell))) {
        throw fault(header.line(), "the column " + Spelling.quote(cell) + " stands twice");
      }
    }
    return header.columns(names);
  }

  /** A finite number with either decimal mark; empty if the cell is, or holds anything else. */
  public OptionalDouble number(Row row, int column) {
    return marks.number(row.cell(column), row.line());
  }

  private Header findHeader(List<String> names) {
    int bestLine = 1;
    List<String> fewestMissing = names;
    for (int line = 1, offset = 0; line <= MOST_LINES_ABOVE && offset < text.length(); line++) {
      int end = text.indexOf('\n', offset) < 0 ? text.length() : text.indexOf('\n', offset);
      for (char delimiter : DELIMITERS) {
        Header next =
            new Header(line, offset, delimiter, cells(text.substring(offset, end), delimiter));
        // Split at blanks, a title such as "Trials of x and y" would name variables too.
        if (delimiter == ' ' && next.cells().size() != names.size()) {
          continue;
        }
        int[] columns = next.columns(names);
        List<String> missing =
            IntStream.range(0, columns.length)
                .filter(v -> columns[v] < 0)
                .mapToObj(names::get)
                .toList();
        if (missing.isEmpty()) {
          return next;
        } else if (missing.size() < fewestMissing.size()) {
          bestLine = line;
          fewestMissing = missing;
        }
      }
      offset = end + 1;
    }
    String name = Spelling.quote(fewestMissing.get(0));
    throw fault(
        bestLine, "expected a header that names every variable, but found no column " + name);
  }

  /** Without the apostrophe that {@link CsvText#guard} may have put first. */
  private static String fold(String name) {
    String bare = name.strip();
    return (bare.startsWith("'") ? bare.substring(1).strip() : bare).toLowerCase(Locale.ROOT);
  }

  private List<String> cells(String line, char delimiter) {
    List<Row> rows = new ArrayList<>();
    try {
      new TableReader(line, 1).csv(delimiter, true, rows::add, this::badQuote);
    } catch (BadInputException e) {
      // Text above the header need not be CSV.
    }
    return rows.isEmpty() ? List.of() : rows.get(0).cells();
  }

  /** All rows but comments, empty rows and repeated headers; then checks the decimal marks. */
  public void forEachRow(Consumer<Row> action) {
    int width = header.cells().size();
    Consumer<Row> filter =
        row -> {
          List<String> cells = row.cells();
          boolean comment = row.cell(0).startsWith("#") && cells.size() != width;
          if (comment || cells.equals(header.cells()) || cells.stream().allMatch(String::isEmpty)) {
            return;
          }
          if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            String hint =
                header.delimiter() == ','
                    ? "; decimal commas need semicolons between the cells"
                    : "";
            throw fault(
                row.line(),
                "expected " + width + " cells, as in the header, got " + cells.size() + hint);
          }
          action.accept(row);
        };
    new TableReader(text.substring(header.offset()), header.line())
        .csv(header.delimiter(), true, filter, this::badQuote);
    marks.check();
  }

  private BadInputException badQuote(int line) {
    return fault(line, "a quoted cell must end with a quote and a separator");
  }

  private BadInputException fault(int line, String message) {
    return BadInputException.at(file, line, message);
  }
}
