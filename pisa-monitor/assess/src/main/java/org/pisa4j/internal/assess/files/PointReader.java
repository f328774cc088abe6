package org.pisa4j.internal.assess.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.io.Table;
import org.pisa4j.internal.io.TableReader.Row;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.problem.Objective;

/** Reads runs of points from a table; docs/files.md lists the forms that it takes. */
final class PointReader {
  /** Squared distances between values of this size still fit a double. */
  private static final double LARGEST = 1e100;

  /** How pandas writes a whole value among real ones. */
  private static final Pattern WHOLE_REAL = Pattern.compile("\\d\\.0(?!\\d)");

  private static final int LEAST_ROWS_TO_COUNT = 4;

  private final Table table;
  private final PointColumns columns;
  private final List<Objective> objectives;
  private final Caveats caveats;
  private final RunCollector runs;
  private final Feasibility feasibility;
  private final SelectorRows selectorRows;

  /** For each objective, whether the file holds it negated, as our front.txt may. */
  private final boolean[] negated;

  private final LeftOut failed = new LeftOut("failed, with a value that is missing or not finite");
  private final LeftOut infeasible = new LeftOut("infeasible");
  private int skippedLine;
  private int rows;

  /** The rows that give no point, for one reason. */
  private final class LeftOut {
    private final String reason;
    private int firstLine;
    private int count;

    LeftOut(String reason) {
      this.reason = reason;
    }

    void add(Row row) {
      firstLine = count++ == 0 ? row.line() : firstLine;
    }

    void report() {
      if (count > 0) {
        caveats.add(
            firstLine, "left out " + count + " of " + Grammar.count(rows, "row") + " as " + reason);
      }
    }
  }

  private PointReader(Table table, PointColumns columns, ColumnChoice choice, boolean stored) {
    this.table = table;
    this.columns = columns;
    objectives = columns.described();
    caveats = new Caveats(table.file());
    runs = new RunCollector(table, caveats);
    feasibility = new Feasibility(table, columns, choice, caveats);
    selectorRows = new SelectorRows(table, columns, choice);
    negated = new boolean[objectives.size()];
    for (int j = 0; stored && j < negated.length; j++) {
      negated[j] = choice.recorded().get(columns.objectives().get(j)).maximised();
    }
  }

  static List<RunResult> parse(Path file, String text) {
    return parse(file, text, ColumnChoice.NONE, false).runs();
  }

  static PointFile parse(Path file, String text, ColumnChoice asked, boolean referenceSet) {
    Table table = Table.ofNumbers(file, text);
    if (table.width() == 0) {
      Caveats caveats = new Caveats(file);
      RunCollector runs = new RunCollector(table, caveats);
      table.forEachLine(runs::between);
      return new PointFile(List.of(), false, runs.finish(), List.of(), Map.of(), true, caveats);
    }
    boolean stored = !asked.recorded().isEmpty() && table.headings().isEmpty();
    if (stored) {
      table = table.headed(asked.recorded().stream().map(Objective::name).toList());
    }
    boolean fits = asked.fits(table);
    ColumnChoice choice = fits ? asked : asked.asRecorded();
    PointColumns columns = new PointColumns(table, MoeaHeader.of(text), choice, referenceSet);
    PointReader reader = new PointReader(table, columns, choice, stored);
    if (!fits) {
      reader.caveats.add(
          "--columns does not fit this run, so it keeps its own objectives, whatever --maximise says");
    }
    reader.checkFirstRow(text, choice);
    table.forEachLine(reader::take);
    return new PointFile(
        reader.objectives,
        columns.hasHeader(),
        reader.finish(),
        reader.runs.labels(),
        reader.feasibility.limited(),
        fits,
        reader.caveats);
  }

  private void checkFirstRow(String text, ColumnChoice choice) {
    int line = table.headerLine();
    if (table.hasCommasBetweenCells()
        && table.headings().isEmpty()
        && choice.objectives().isEmpty()
        && text.lines()
            .noneMatch(row -> !row.startsWith("#") && (row.contains(".") || row.contains("\"")))) {
      throw table.fault(
          line,
          "a comma here could be a decimal comma or stand between values;"
              + " if it stands between them, add a header or give --columns");
    }
    if (!PointColumns.startsAsPandas(table)) {
      return;
    }
    String row = Spelling.quote(table.firstRow());
    if (choice.countsFromZero()) {
      skippedLine = line;
    } else if (WHOLE_REAL.matcher(text).find() && hasOneRowOfWholeNumbers(text)) {
      skippedLine = line;
      caveats.add(
          line,
          row
              + " is taken as the header that pandas writes; if it is a point, give it decimal points");
    } else {
      caveats.add(
          line,
          row
              + " is taken as a point; if it is the header that pandas writes, give --columns "
              + table.firstRow().replaceAll("[;\t]", ","));
    }
  }

  private static boolean hasOneRowOfWholeNumbers(String text) {
    return text.lines().filter(row -> !row.isBlank() && !row.contains(".")).count() == 1;
  }

  private void take(Row row) {
    if (row.cells().isEmpty()) {
      runs.between(row);
      return;
    }
    if (row.line() == skippedLine || !selectorRows.takes(row)) {
      return;
    }
    rows++;
    double[] point = new double[objectives.size()];
    boolean finite = true;
    for (int j = 0; j < point.length; j++) {
      double value = number(row, columns.objectives().get(j));
      point[j] = objectives.get(j).minimised(negated[j] ? 0.0 - value : value);
      finite &= Double.isFinite(point[j]);
    }
    boolean counts = finite && feasibility.isMet(row);
    if (!counts) {
      (finite ? infeasible : failed).add(row);
    }
    String label = columns.run() < 0 ? null : row.cell(columns.run());
    if (label != null && label.isEmpty()) {
      throw table.fault(
          row.line(), "expected the row's run in column " + columns.name(columns.run()));
    }
    runs.take(row.line(), label, counts ? point : null);
  }

  /** NaN for a failed evaluation. */
  private double number(Row row, int column) {
    if (column >= row.cells().size()) {
      throw table.fault(row.line(), "the row ends before column " + columns.name(column));
    }
    String cell = row.cell(column);
    double value = table.number(row, column).orElse(Double.NaN);
    if (Double.isNaN(value) && !Table.isNoValue(cell) && Numbers.parseOutput(cell).isEmpty()) {
      throw table.fault(
          row.line(),
          ("expected a number, got " + Table.quote(cell) + " in column " + columns.name(column))
              + "; if that is no objective, choose those with --columns");
    }
    if (Math.abs(value) > LARGEST) {
      throw table.fault(row.line(), Spelling.quote(cell) + " is beyond the limit of 1e100");
    }
    return value;
  }

  private List<RunResult> finish() {
    selectorRows.check(caveats);
    List<RunResult> all = runs.finish();
    failed.report();
    infeasible.report();
    if (all.size() > 1
        && columns.run() < 0
        && !table.headings().isEmpty()
        && !table.headerIsComment()) {
      warn(
          table.headerLine(),
          "the lines between its rows part this table into " + all.size() + " runs");
    }
    if (columns.takesAll() && objectives.size() > 2 && all.size() == 1) {
      for (int column : new int[] {0, objectives.size() - 1}) {
        if (countsUp(all.get(0).points(), column)) {
          warn(
              table.headerLine(),
              "column "
                  + columns.name(column)
                  + " counts up, and is taken as an objective; if it numbers rows or runs, give --columns or --run-column");
        }
      }
    }
    return all;
  }

  private static boolean countsUp(List<double[]> points, int column) {
    return points.size() >= LEAST_ROWS_TO_COUNT
        && (points.get(0)[column] == 0 || points.get(0)[column] == 1)
        && points.get(points.size() - 1)[column] > points.get(0)[column]
        && IntStream.range(1, points.size())
            .mapToDouble(i -> points.get(i)[column] - points.get(i - 1)[column])
            .allMatch(step -> step == 0 || step == 1);
  }

  private void warn(int line, String message) {
    Notices.warn(table.file() + ":" + line + ": " + message);
  }
}
