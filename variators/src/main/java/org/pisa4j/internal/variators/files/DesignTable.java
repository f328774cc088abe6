package org.pisa4j.internal.variators.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pisa4j.internal.text.CsvText;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.text.TableReader;
import org.pisa4j.internal.text.TableReader.Row;
import org.pisa4j.internal.text.TextFiles;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.BadInputException;

/**
 * A table of designs as a spreadsheet saves it. The header names the variables; other columns are
 * ignored.
 */
public final class DesignTable {
  /** Semicolons first, so that "0,5" under a single heading is one number. */
  private static final List<Character> DELIMITERS = List.of(';', ',', '\t', ' ');

  private static final int MOST_LINES_ABOVE = 100;

  /** A line read as a header, which starts at this offset in the text. */
  private record Header(int line, int offset, char delimiter, List<String> cells) {
    /** The column of each name, or -1, which {@link Row#cell} reads as empty. */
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

  /** Finds the first line that has all these names. */
  private DesignTable(Path file, String text, List<String> names) {
    this.file = file;
    this.text = text;
    header = findHeader(names);
    marks = new DecimalMarks(file, header.delimiter() == ';');
    Set<String> wanted = names.stream().map(DesignTable::fold).collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    for (String cell : header.cells()) {
      if (wanted.contains(fold(cell)) && !seen.add(fold(cell))) {
        throw fault(header.line(), "the column " + Spelling.quote(cell) + " stands twice");
      }
    }
  }

  /** One or more designs, each within the bounds. */
  public static List<double[]> read(Path file, List<Variable> variables) {
    return parse(file, TextFiles.read(file, Limits.DATA_BYTES), variables);
  }

  /** Parses decoded text; the file is only named in messages. */
  public static List<double[]> parse(Path file, String text, List<Variable> variables) {
    List<String> names = variables.stream().map(Variable::name).toList();
    DesignTable table = new DesignTable(file, text, names);
    int[] columns = table.header.columns(names);
    List<double[]> designs = new ArrayList<>();
    table.forEachRow(row -> designs.add(table.design(row, variables, columns)));
    if (designs.isEmpty()) {
      throw table.fault(table.header.line(), "expected designs below the header, found none");
    }
    return designs;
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
    List<String> cells = new ArrayList<>();
    try {
      new TableReader(line, 1)
          .csv(delimiter, true, row -> cells.addAll(row.cells()), this::badQuote);
      return cells;
    } catch (BadInputException notAHeader) {
      return List.of();
    }
  }

  /** All rows but comments, empty rows and repeated headers; then checks the decimal marks. */
  private void forEachRow(Consumer<Row> action) {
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

  private double[] design(Row row, List<Variable> variables, int[] columns) {
    double[] design = new double[variables.size()];
    for (int v = 0; v < design.length; v++) {
      Variable variable = variables.get(v);
      String cell = row.cell(columns[v]);
      design[v] = marks.number(cell, row.line()).orElse(Double.NaN) + 0.0;
      if (variable.nearest(design[v]) != design[v]) {
        String kind = variable.integer() ? "a whole number" : "a number";
        String range = Numbers.plain(variable.lower()) + " to " + Numbers.plain(variable.upper());
        String rule = Spelling.quote(variable.name()) + " must be " + kind + " from " + range;
        throw fault(row.line(), rule + ", got " + Spelling.quote(cell));
      }
    }
    return design;
  }

  private BadInputException badQuote(int line) {
    return fault(line, "a quoted cell must end with a quote and a separator");
  }

  private BadInputException fault(int line, String message) {
    return BadInputException.at(file, line, message);
  }
}
