package org.pisa4j.internal.io;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** A line of a table's text, from the offset of its start to that of its line break. */
record TextLine(String text, int number, int start, int end) {
  /** As a delimiter, any run of blanks and tabs. */
  static final char BLANKS = ' ';

  /** The cells of a row, and its last line: a quoted cell may hold line breaks. */
  record Cells(List<String> values, TextLine last) {
    /** Without the empty cells that a spreadsheet leaves at the end. */
    List<String> filled() {
      int width = values.size();
      while (width > 0 && values.get(width - 1).isEmpty()) {
        width--;
      }
      return values.subList(0, width);
    }
  }

  static TextLine first(String text) {
    return at(text, 1, 0);
  }

  private static TextLine at(String text, int number, int start) {
    int end = text.indexOf('\n', start);
    return new TextLine(text, number, start, end < 0 ? Math.max(start, text.length()) : end);
  }

  boolean exists() {
    return start < text.length();
  }

  TextLine next() {
    return at(text, number + 1, end + 1);
  }

  /** The first line from this one on that is neither blank nor a comment. */
  TextLine skipComments() {
    TextLine line = this;
    while (line.exists() && (line.content().isEmpty() || line.isComment())) {
      line = line.next();
    }
    return line;
  }

  String content() {
    return exists() ? text.substring(start, end).strip() : "";
  }

  /** So is a rule of dashes, as a printed table has under its header. */
  boolean isComment() {
    String content = content();
    return content.startsWith("#")
        || content.startsWith("//")
        || (content.startsWith("---") && content.chars().allMatch(c -> c == '-' || c <= ' '));
  }

  /** Without the '#' that numpy puts before a header. */
  TextLine uncommented() {
    boolean marked = content().startsWith("#");
    return marked ? new TextLine(text, number, text.indexOf('#', start) + 1, end) : this;
  }

  /** Without a comment that follows a number. */
  TextLine beforeComment() {
    String content = content();
    int hash = content.indexOf('#');
    String before = content.substring(0, Math.max(0, hash)).strip();
    boolean afterNumber =
        !before.isEmpty()
            && "0123456789.".indexOf(before.charAt(before.length() - 1)) >= 0
            && !content.startsWith("1.#", hash - 2)
            && content.indexOf('"') < 0;
    return afterNumber ? new TextLine(text, number, start, text.indexOf('#', start)) : this;
  }

  /** The row that starts here. It has no cells if the line is blank, or a quote is malformed. */
  Cells cells(char delimiter) {
    String content = content();
    if (content.isEmpty()) {
      return new Cells(List.of(), this);
    }
    return content.indexOf('"') < 0 ? new Cells(split(delimiter), this) : quoted(delimiter);
  }

  private List<String> split(char delimiter) {
    List<String> cells = new ArrayList<>();
    for (int i = start, from = start; i <= end; i++) {
      if (i == end
          || (delimiter == BLANKS
              ? Character.isWhitespace(text.charAt(i))
              : text.charAt(i) == delimiter)) {
        if (delimiter != BLANKS || i > from) {
          cells.add(text.substring(from, i).strip());
        }
        from = i + 1;
      }
    }
    return cells;
  }

  private Cells quoted(char delimiter) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    try (StringReader rest = new StringReader(text)) {
      if (rest.skip(start) < start) {
        return new Cells(List.of(), this);
      }
      CSVParser parser = CSVParser.parse(rest, format);
      List<String> cells = new ArrayList<>(parser.iterator().next().toList());
      cells.replaceAll(String::strip);
      cells.removeIf(cell -> delimiter == BLANKS && cell.isEmpty());
      TextLine last = this;
      for (long line = 1; line < parser.getCurrentLineNumber(); line++) {
        last = last.next();
      }
      return new Cells(cells, last);
    } catch (IOException | UncheckedIOException malformed) {
      return new Cells(List.of(), this);
    }
  }
}
