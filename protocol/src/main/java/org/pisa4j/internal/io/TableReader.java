package org.pisa4j.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pisa4j.protocol.BadInputException;

/**
 * Cuts decoded text into numbered rows of cells, and hands them over one at a time.
 *
 * @param firstLine the number that the text's first line has in its file
 */
public record TableReader(String text, int firstLine) {
  /** A row with the line on which it ends. A blank line has no cells, and nor has a comment. */
  public record Row(int line, List<String> cells, String comment) {
    /** Empty if the column is -1, or the row ends before it. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  /**
   * As CSV, where cells may be quoted and empty lines are no rows.
   *
   * @param trim whether blanks around cells are dropped, and several blanks are one delimiter
   * @param badQuote makes the exception for a malformed quoted cell, from its line
   */
  public void csv(
      char delimiter, boolean trim, Consumer<Row> rows, IntFunction<BadInputException> badQuote) {
    CSVFormat.Builder format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter);
    int line = firstLine;
    try (CSVParser parser = CSVParser.parse(text, format.setIgnoreSurroundingSpaces(trim).get())) {
      for (CSVRecord record : parser) {
        line = firstLine - 1 + (int) parser.getCurrentLineNumber();
        List<String> cells = record.toList();
        if (trim) {
          cells.replaceAll(String::strip);
          cells.removeIf(cell -> delimiter == ' ' && cell.isEmpty());
        }
        rows.accept(new Row(line, cells, ""));
      }
    } catch (IOException | UncheckedIOException e) {
      throw badQuote.apply(line + 1);
    }
  }
}
