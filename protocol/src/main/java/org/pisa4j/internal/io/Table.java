package org.pisa4j.internal.io;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pisa4j.internal.io.TableReader.Row;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.text.Units;
import org.pisa4j.protocol.BadInputException;

/**
 * A table as a spreadsheet or a program saves it: the one reader of design tables, tables of
 * results and point files. Columns are found by name in any letter case.
 */
public final class Table {
  /** How spreadsheets, R, pandas, C and Fortran write a value that is missing or an error. */
  private static final Pattern NO_VALUE =
      Pattern.compile(
          "(?i)|[-+]?(nan(\\(ind\\))?|inf|infinity|1\\.#[A-Z]+0*)|<?n/?a>?|null|none|#[A-Z/0]+[!?]?|\\*{3,}");

  private static final Pattern ROW_START = Pattern.compile("#[A-Z/0-9]+[!?]?");

  private static final Pattern NESTED = Pattern.compile("\\s*+(\\{\\s*+\"|\\[\\s*+[\\[{])");

  private final Path file;
  private final TableLayout layout;
  private final DecimalMarks marks;

  private Table(Path file, TableLayout layout) {
    this.file = file;
    this.layout = layout;
    marks = new DecimalMarks(file, layout.delimiter() == ';');
  }

  /** The header is the first line that names all the variables. The file is only for messages. */
  public static Table withColumns(Path file, String text, List<String> variables) {
    return new Table(file, TableLayout.byNames(file, rows(file, text), variables));
  }

  /** A table whose columns are not known beforehand, and which may have no header. */
  public static Table ofNumbers(Path file, String text) {
    return new Table(file, TableLayout.byNumbers(file, rows(file, text)));
  }

  private static String rows(Path file, String text) {
    if (NESTED.matcher(text).lookingAt()) {
      throw BadInputException.at(
          file, 1, "expected a table, found JSON or a printed array; save it as CSV");
    }
    return text.replace('\r', '\n');
  }

  /** A table with no header, under the headings that its columns are known to have. */
  public Table headed(List<String> headings) {
    if (headings.size() != width()) {
      throw fault(headerLine(), "expected " + headings.size() + " values, got " + width());
    }
    return new Table(
        file, new TableLayout(layout.delimiter(), headings, width(), headerLine(), layout.body()));
  }

  /** Equal for two headings that name the same thing. */
  public static String bareName(String heading) {
    return TableLayout.bareName(heading);
  }

  public static boolean isNoValue(String cell) {
    return NO_VALUE.matcher(cell).matches();
  }

  /** Whether a cell that is no number would be one without its thousands separators. */
  private static boolean isGrouped(String cell) {
    return Numbers.parse(cell.replace(',', '.')).isEmpty()
        && DecimalMarks.GROUPED.matcher(cell).matches();
  }

  /** A cell that was refused, for the end of a message. */
  public static String quote(String cell) {
    return Spelling.quote(cell) + (isGrouped(cell) ? ", which has thousands separators" : "");
  }

  public Path file() {
    return file;
  }

  /** The line of the header, or else of the first row. */
  public int headerLine() {
    return layout.line();
  }

  /** Empty if there is no header. Row names have the heading "". */
  public List<String> headings() {
    return layout.headings();
  }

  /** If so, it may as well be a remark that has as many words as there are columns. */
  public boolean headerIsComment() {
    return !headings().isEmpty() && layout.body().number() <= headerLine();
  }

  /** The number of columns; 0 if there is no row. */
  public int width() {
    return layout.width();
  }

  /** The first row as it was written. */
  public String firstRow() {
    return layout.body().skipComments().beforeComment().content();
  }

  public List<String> firstCells() {
    return cells(layout.body().skipComments()).values();
  }

  public boolean hasCommasBetweenCells() {
    return layout.delimiter() == ',';
  }

  /** The column of each name, or -1 for one that is absent. None may stand twice. */
  public int[] columns(List<String> names) {
    Set<String> wanted = names.stream().map(TableLayout::fold).collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    for (String cell : headings()) {
      if (wanted.contains(TableLayout.fold(cell)) && !seen.add(TableLayout.fold(cell))) {
        throw fault(headerLine(), "the column " + Spelling.quote(cell) + " stands twice");
      }
    }
    int[] columns = layout.columns(names);
    for (int i = 0; i < columns.length; i++) {
      String name = TableLayout.fold(names.get(i));
      if (!seen.contains(name)
          && headings().stream()
                  .filter(cell -> TableLayout.fold(Units.withoutUnit(cell)).equals(name))
                  .count()
              > 1) {
        throw fault(headerLine(), "the column " + Spelling.quote(names.get(i)) + " stands twice");
      }
    }
    return columns;
  }

  /**
   * The unit of a column's cells: its quantity's, or else the one in its heading.
   *
   * @throws BadInputException if those two differ
   */
  public String unit(int column, String name, String own) {
    String heading = headings().get(column);
    String written =
        bareName(heading).equals(TableLayout.fold(name)) ? "" : Units.ofHeading(heading);
    if (!own.isEmpty() && !written.isEmpty() && !Units.areAlike(own, written)) {
      throw fault(
          headerLine(),
          "the column "
              + Spelling.quote(heading)
              + " must be in "
              + Spelling.quote(own)
              + ", as the problem has it; no unit is converted");
    }
    return own.isEmpty() ? written : own;
  }

  /** A finite number with either decimal mark; empty if the cell is, or holds anything else. */
  public OptionalDouble number(Row row, int column) {
    return number(row.cell(column), row);
  }

  /** Likewise, of some text from a row. */
  public OptionalDouble number(String cell, Row row) {
    return marks.number(cell, row.line());
  }

  /** All rows but comments, empty rows and repeated headers; then checks the decimal marks. */
  public void forEachRow(Consumer<Row> action) {
    forEachLine(
        row -> {
          if (!row.cells().isEmpty()) {
            action.accept(row);
          }
        });
  }

  /** As {@link #forEachRow}, with blank lines too. All else that is no row comes as a comment. */
  public void forEachLine(Consumer<Row> action) {
    for (TextLine line = layout.body(); line.exists(); line = line.next()) {
      String content = line.content();
      if (content.isEmpty() || isComment(line)) {
        action.accept(new Row(line.number(), List.of(), content));
        continue;
      }
      TextLine.Cells cells = cells(line);
      if (cells.values().isEmpty()) {
        throw fault(line.number(), "a quoted cell must end with a quote and a separator");
      }
      line = cells.last();
      if (cells.filled().isEmpty() || cells.filled().equals(headings())) {
        action.accept(new Row(line.number(), List.of(), content));
      } else {
        checkWidth(cells, line.number());
        action.accept(new Row(line.number(), cells.values(), ""));
      }
    }
    marks.check();
  }

  /** A row of a spreadsheet may start with "#N/A", or with a label such as "#3". */
  private boolean isComment(TextLine line) {
    if (!line.isComment()) {
      return false;
    }
    List<String> cells = line.cells(layout.delimiter()).values();
    return headings().isEmpty()
        || layout.delimiter() == TextLine.BLANKS
        || cells.size() != width()
        || line.number() <= headerLine()
        || !ROW_START.matcher(cells.get(0)).matches();
  }

  /** A '#' starts a comment only behind the last cell, and a number at that. */
  private TextLine.Cells cells(TextLine line) {
    TextLine data = line.beforeComment();
    List<String> cut =
        data.end() == line.end() ? List.of() : data.cells(layout.delimiter()).values();
    boolean complete =
        cut.size() >= Math.max(1, width())
            && Numbers.parseOutput(cut.get(cut.size() - 1).replace(',', '.')).isPresent();
    return complete ? new TextLine.Cells(cut, line) : line.cells(layout.delimiter());
  }

  /** Between blanks an empty cell cannot be seen, so a short row would shift its columns. */
  private void checkWidth(TextLine.Cells cells, int line) {
    int got = cells.values().size();
    boolean mayBeShort = layout.delimiter() != TextLine.BLANKS && !headings().isEmpty();
    if (cells.filled().size() > width() || (got < width() && !mayBeShort)) {
      String expected =
          headings().isEmpty() ? " values as on line " + headerLine() : " cells, as in the header";
      String hint =
          hasCommasBetweenCells() && got > width()
              ? "; decimal commas need semicolons between the cells"
              : "";
      throw fault(line, "expected " + width() + expected + ", got " + got + hint);
    }
  }

  public BadInputException fault(int line, String message) {
    return BadInputException.at(file, line, message);
  }
}
