package org.pisa4j.internal.variators.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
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

  /** A line read as a header, with the column of each variable or -1. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Header(int line, int offset, char delimiter, List<String> cells, int[] columns) {
    long found() {
      return Arrays.stream(columns).filter(column -> column >= 0).count();
    }
  }

  private final Path file;
  private final List<Variable> variables;

  private DesignTable(Path file, List<Variable> variables) {
    this.file = file;
    this.variables = variables;
  }

  /** One or more designs, each within the bounds. */
  public static List<double[]> read(Path file, List<Variable> variables) {
    return parse(file, TextFiles.read(file, Limits.DATA_BYTES), variables);
  }

  /** Parses decoded text; the file is only named in messages. */
  public static List<double[]> parse(Path file, String text, List<Variable> variables) {
    DesignTable table = new DesignTable(file, variables);
    return table.rows(text, table.header(text));
  }

  private Header header(String text) {
    Header best = null;
    for (int line = 1, offset = 0; line <= MOST_LINES_ABOVE && offset < text.length(); line++) {
      int end = text.indexOf('\n', offset) < 0 ? text.length() : text.indexOf('\n', offset);
      for (char delimiter : DELIMITERS) {
        List<String> cells = cells(text.substring(offset, end), delimiter);
        Header next = new Header(line, offset, delimiter, cells, columns(cells));
        // Split at blanks, a title such as "Trials of x and y" would name variables too.
        if ((delimiter != ' ' || cells.size() == variables.size())
            && (best == null || next.found() > best.found())) {
          best = next;
        }
      }
      if (best != null && best.found() == variables.size()) {
        return distinct(best);
      }
      offset = end + 1;
    }
    int missing = 0;
    while (best != null && best.columns()[missing] >= 0) {
      missing++;
    }
    throw BadInputException.at(
        file,
        best == null ? 1 : best.line(),
        "expected a header that names every variable, but found no column "
            + Spelling.quote(variables.get(missing).name()));
  }

  private Header distinct(Header header) {
    Set<String> names = variables.stream().map(v -> fold(v.name())).collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    for (String cell : header.cells()) {
      if (names.contains(fold(cell)) && !seen.add(fold(cell))) {
        throw BadInputException.at(
            file, header.line(), "the column " + Spelling.quote(cell) + " stands twice");
      }
    }
    return header;
  }

  private int[] columns(List<String> cells) {
    Map<String, Integer> places = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      places.putIfAbsent(fold(cells.get(i)), i);
    }
    return variables.stream().mapToInt(v -> places.getOrDefault(fold(v.name()), -1)).toArray();
  }

  /** Without the apostrophe that {@link CsvText#guard} may have put first. */
  private static String fold(String name) {
    String bare = name.strip();
    return (bare.startsWith("'") ? bare.substring(1).strip() : bare).toLowerCase(Locale.ROOT);
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  private static List<String> cells(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
      Iterator<CSVRecord> records = parser.iterator();
      return records.hasNext() ? cells(records.next(), delimiter) : List.of();
    } catch (IOException | UncheckedIOException notAHeader) {
      return List.of();
    }
  }

  private static List<String> cells(CSVRecord record, char delimiter) {
    return record.stream()
        .map(String::strip)
        .filter(cell -> delimiter != ' ' || !cell.isEmpty())
        .toList();
  }

  private List<double[]> rows(String text, Header header) {
    DecimalMarks marks = new DecimalMarks(file, header.delimiter() == ';');
    List<double[]> designs = new ArrayList<>();
    long line = header.line();
    try (CSVParser parser =
        CSVParser.parse(text.substring(header.offset()), format(header.delimiter()))) {
      for (CSVRecord record : parser) {
        line = header.line() - 1 + parser.getCurrentLineNumber();
        List<String> cells = cells(record, header.delimiter());
        boolean comment =
            !cells.isEmpty()
                && cells.get(0).startsWith("#")
                && cells.size() != header.cells().size();
        if (!comment
            && !cells.equals(header.cells())
            && !cells.stream().allMatch(String::isEmpty)) {
          designs.add(design(header, cells, line, marks));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw BadInputException.at(
          file, line + 1, "a quoted cell must end with a quote and a separator");
    }
    marks.check();
    if (designs.isEmpty()) {
      throw BadInputException.at(
          file, header.line(), "expected designs below the header, found none");
    }
    return designs;
  }

  private double[] design(Header header, List<String> cells, long line, DecimalMarks marks) {
    int width = header.cells().size();
    if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
      throw BadInputException.at(
          file,
          line,
          "expected "
              + width
              + " cells, as in the header, got "
              + cells.size()
              + (header.delimiter() == ','
                  ? "; decimal commas need semicolons between the cells"
                  : ""));
    }
    double[] design = new double[variables.size()];
    for (int v = 0; v < design.length; v++) {
      Variable variable = variables.get(v);
      String cell = header.columns()[v] < cells.size() ? cells.get(header.columns()[v]) : "";
      design[v] = marks.number(cell, line).orElse(Double.NaN) + 0.0;
      if (variable.nearest(design[v]) != design[v]) {
        throw BadInputException.at(
            file,
            line,
            Spelling.quote(variable.name())
                + " must be a "
                + (variable.integer() ? "whole " : "")
                + "number from "
                + Numbers.plain(variable.lower())
                + " to "
                + Numbers.plain(variable.upper())
                + ", got "
                + Spelling.quote(cell));
      }
    }
    return design;
  }
}
