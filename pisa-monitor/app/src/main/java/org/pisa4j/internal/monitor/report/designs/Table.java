package org.pisa4j.internal.monitor.report.designs;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pisa4j.internal.io.CsvText;
import org.pisa4j.internal.io.TableReader;
import org.pisa4j.internal.io.TableReader.Row;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;

/** A table of designs that a run wrote, by its columns. */
public final class Table {
  private final List<Quantity> columns = new ArrayList<>();

  private Table() {}

  /** Reads {@code front.csv}, in which every design has all of its objectives. */
  static Table ofFront(Path file, RunRecord run) {
    Table table = parse(file, TextFiles.read(file, Limits.DATA_BYTES), run);
    for (Quantity.Goal goal : table.all(Quantity.Goal.class)) {
      for (int row = 0; row < table.size(); row++) {
        if (!Double.isFinite(goal.cells().get(row))) {
          throw BadInputException.at(file, row + 2, expectedNumber(goal));
        }
      }
    }
    return table;
  }

  /** Reads {@code evaluations.csv}, to which a row may just be being added. */
  static Table ofEvaluations(Path file, RunRecord run) {
    byte[] bytes = TextFiles.bytes(file, Limits.DATA_BYTES);
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] != '\n') {
      end--;
    }
    // A cause may hold any character, so the checks on a user's file do not apply.
    return parse(file, new String(bytes, 0, end, StandardCharsets.UTF_8), run);
  }

  private static Table parse(Path file, String text, RunRecord run) {
    Table table = new Table();
    new TableReader(text, 1)
        .csv(
            ',',
            false,
            row -> table.take(file, row, run),
            line -> BadInputException.at(file, line, "is not as solve wrote it"));
    if (table.columns.isEmpty()) {
      throw BadInputException.at(file, 1, "expected a header, as solve wrote it");
    }
    return table;
  }

  private void take(Path file, Row row, RunRecord run) {
    if (columns.isEmpty()) {
      columns.addAll(Headings.read(file, row.cells().stream().map(CsvText::unguard).toList(), run));
      return;
    }
    // A column for the model's version may have been added since the header was written.
    if (row.cells().size() < columns.size() - 1) {
      throw BadInputException.at(
          file,
          row.line(),
          "expected " + columns.size() + " cells between commas, as solve wrote them");
    }
    for (int k = 0; k < columns.size(); k++) {
      Quantity column = columns.get(k);
      column.cells().add(row.cell(k));
      if (column.cells().isNamed()
          && (column instanceof Quantity.Goal || column instanceof Quantity.Condition)) {
        throw BadInputException.at(file, row.line(), expectedNumber(column));
      }
    }
  }

  private static String expectedNumber(Quantity column) {
    return "expected a number for " + Spelling.quote(column.name()) + ", as solve wrote it";
  }

  public int size() {
    return columns.get(0).cells().size();
  }

  public List<Quantity> columns() {
    return columns;
  }

  /** The columns of one kind, in the table's order. */
  public <T extends Quantity> List<T> all(Class<T> kind) {
    return columns.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public Optional<Cells> note(Quantity.Topic topic) {
    return all(Quantity.Note.class).stream()
        .filter(note -> note.topic() == topic)
        .map(Quantity::cells)
        .findFirst();
  }

  /** The objectives of some rows, with maximised ones negated. */
  public double[][] points(int[] rows) {
    List<Quantity.Goal> goals = all(Quantity.Goal.class);
    double[][] points = new double[rows.length][goals.size()];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < goals.size(); k++) {
        points[i][k] = goals.get(k).minimised(rows[i]);
      }
    }
    return points;
  }

  /** A row's variables as text, which is equal for the same design in another table. */
  List<String> design(int row) {
    return all(Quantity.Input.class).stream().map(input -> input.cells().text(row)).toList();
  }
}
