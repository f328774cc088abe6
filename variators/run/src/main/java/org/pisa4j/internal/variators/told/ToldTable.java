package org.pisa4j.internal.variators.told;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.pisa4j.internal.io.Table;
import org.pisa4j.internal.io.TableReader;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.files.DesignCells;
import org.pisa4j.internal.variators.files.DesignTable;
import org.pisa4j.internal.variators.space.DesignRules;
import org.pisa4j.internal.variators.space.SearchSpace;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.internal.variators.values.ColumnNames;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.BadInputException;

/** A table of results as a spreadsheet saves it. Columns are found by name, and others ignored. */
public final class ToldTable {
  private static final String FAILURE = "failure";
  private static final String VIOLATION = "violation";
  private static final double WHOLE_NUMBERS_SHARE = 0.05;

  private final Path file;
  private final List<String> names;
  private final Problem problem;
  private final List<Domain> domains;
  private final DesignCells cells;
  private final int variables;
  private final Table table;

  private ToldTable(Path file, Problem problem) {
    this.file = file;
    this.problem = problem;
    domains = Domain.allOf(problem);
    cells = DesignCells.of(domains);
    variables = domains.size();
    names = new ArrayList<>(ColumnNames.of(problem).subList(0, variables));
    List<String> values = ColumnNames.ofValues(problem);
    Arrays.stream(Derived.answerPlaces(problem)).forEach(place -> names.add(values.get(place)));
    table =
        Table.withColumns(
            file, TextFiles.read(file, Limits.DATA_BYTES), names.subList(0, variables));
  }

  public static List<ToldRow> read(Path file, Problem problem) {
    return new ToldTable(file, problem).rows();
  }

  private List<ToldRow> rows() {
    int[] columns = table.columns(names);
    List<Derived.Output> outputs = Derived.outputs(problem);
    for (int i = variables; i < columns.length; i++) {
      if (columns[i] < 0 && !outputs.isEmpty()) {
        // Only our own tables need a longer heading, where a formula has the output's name.
        names.set(i, outputs.get(i - variables).name());
        columns[i] = table.columns(List.of(names.get(i)))[0];
      }
      if (columns[i] < 0) {
        throw BadInputException.at(
            file,
            table.headerLine(),
            "expected a column for every "
                + (outputs.isEmpty() ? "objective and constraint" : "output")
                + ", but found no column "
                + Spelling.quote(names.get(i)));
      }
    }
    int failure = table.columns(List.of(FAILURE))[0];
    List<ToldRow> rows = new ArrayList<>();
    int violation = table.columns(List.of(VIOLATION))[0];
    DesignRules rules = new DesignRules(problem, SearchSpace.of(problem));
    table.forEachRow(
        row -> {
          // Optuna lists a trial that has yet to choose its values.
          if (Arrays.stream(columns).allMatch(column -> row.cell(column).isEmpty())) {
            Notices.warn(file + ":" + row.line() + ": has no design, so it is passed over");
            return;
          }
          ToldRow told = told(row, columns, failure);
          // So 'evaluate' lists a design that it did not simulate; a failure's violation is inf.
          if (told.failed()
              && row.cell(failure).isEmpty()
              && !Table.isNoValue(row.cell(violation))
              && rules.violation(told.design()) > 0) {
            Notices.warn(
                told.origin()
                    + ": breaks "
                    + rules.broken(told.design())
                    + " and was not simulated, so it is passed over");
          } else {
            rows.add(told);
          }
        });
    return rows;
  }

  private ToldRow told(TableReader.Row row, int[] columns, int failure) {
    String givenCause = row.cell(failure);
    double[] numbers = new double[columns.length];
    double[] roundings = new double[columns.length];
    String cause = "";
    for (int i = 0; i < columns.length; i++) {
      String cell = row.cell(columns[i]);
      OptionalDouble number =
          i < variables ? cells.read(i, table, row, columns[i]) : table.number(row, columns[i]);
      if (number.isPresent()) {
        numbers[i] = number.getAsDouble() + 0.0;
        roundings[i] = rounding(cell) + Math.ulp(numbers[i]);
      } else if (i >= variables && Table.isNoValue(cell)) {
        cause = cause.isEmpty() ? "told with no value for '" + names.get(i) + "'" : cause;
        numbers[i] = Double.NaN;
      } else if (i < variables && !domains.get(i).choices().isEmpty()) {
        throw BadInputException.at(file, row.line(), DesignTable.refusal(domains.get(i), cell));
      } else {
        throw BadInputException.at(
            file,
            row.line(),
            Spelling.quote(names.get(i))
                + " must be a number"
                + (i < variables ? "" : ", or empty for a failure")
                + ", got "
                + Table.quote(cell));
      }
    }
    // So evaluations.csv lists a design from before a column was added.
    if (failure >= 0
        && givenCause.isEmpty()
        && Arrays.stream(numbers).skip(variables).anyMatch(Double::isFinite)) {
      cause = "";
    }
    double[] values =
        cause.isEmpty() ? Arrays.copyOfRange(numbers, variables, numbers.length) : new double[0];
    return new ToldRow(
        file + ":" + row.line(),
        Arrays.copyOf(numbers, variables),
        values,
        cause.isEmpty() || givenCause.isEmpty() ? cause : givenCause.replaceAll("\\s+", " "),
        roundings);
  }

  /** Half a unit in the last digit that is written. */
  private static double rounding(String cell) {
    try {
      BigDecimal written =
          new BigDecimal(cell.replace(',', '.').replace('\u2212', '-').replaceAll("[dD]", "E"));
      double half = written.ulp().doubleValue() / 2;
      // A plain 1 is rarely a rounded 1.4.
      return written.scale() == 0 && written.signum() != 0
          ? Math.min(half, WHOLE_NUMBERS_SHARE * written.abs().doubleValue())
          : half;
    } catch (NumberFormatException hexadecimal) {
      return 0;
    }
  }
}
