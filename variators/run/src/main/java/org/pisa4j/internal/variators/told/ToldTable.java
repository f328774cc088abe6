package org.pisa4j.internal.variators.told;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pisa4j.internal.io.Table;
import org.pisa4j.internal.io.TableReader;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.files.DesignTable;
import org.pisa4j.internal.variators.files.QuantityColumn;
import org.pisa4j.internal.variators.space.DesignRules;
import org.pisa4j.internal.variators.space.SearchSpace;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.internal.variators.values.ColumnNames;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Problem;

/** A table of results as a spreadsheet saves it. Columns are found by name, and others ignored. */
public final class ToldTable {
  /** How a laboratory's sheet, or Optuna, marks a row that is not done. */
  private static final Pattern NOT_DONE =
      Pattern.compile(
          "(?i)pending|waiting|running|queued|planned|in progress|not yet|not (yet )?(done|run|measured)|to ?do|tbd");

  private final Path file;
  private final Problem problem;
  private final List<Domain> domains;
  private final int variables;
  private final Table table;

  /** The variables, and then the values that make up an answer. */
  private final List<String> names = new ArrayList<>();

  private final int[] columns;
  private final List<QuantityColumn> cells = new ArrayList<>();
  private final int failure;
  private final int violation;
  private final int number;

  private ToldTable(Path file, Problem problem) {
    this.file = file;
    this.problem = problem;
    domains = Domain.allOf(problem);
    variables = domains.size();
    List<String> own = ColumnNames.of(problem);
    names.addAll(own.subList(0, variables));
    table = Table.withColumns(file, TextFiles.read(file, Limits.DATA_BYTES), names);
    int[] places = Derived.answerPlaces(problem);
    Arrays.stream(places).mapToObj(ColumnNames.ofValues(problem)::get).forEach(names::add);
    columns = table.columns(names);
    for (int i = 0; i < columns.length; i++) {
      cells.add(
          i < variables
              ? new QuantityColumn(table, columns[i], domains.get(i))
              : valueColumn(i, places[i - variables]));
    }
    failure = column("failure");
    violation = column("violation");
    // A table that we wrote of evaluated designs has the numbers of whichever run made it.
    number = violation < 0 ? column(ColumnNames.added(ColumnNames.NUMBER, own)) : -1;
  }

  public static List<ToldRow> read(Path file, Problem problem) {
    return new ToldTable(file, problem).rows();
  }

  private int column(String name) {
    return table.columns(List.of(name))[0];
  }

  private QuantityColumn valueColumn(int i, int place) {
    List<Derived.Output> outputs = Derived.outputs(problem);
    String unit = place < problem.objectives().size() ? problem.objectives().get(place).unit() : "";
    if (!outputs.isEmpty()) {
      Derived.Output output = outputs.get(i - variables);
      unit =
          output.unit().isEmpty() && output.shownAt() < problem.objectives().size()
              ? problem.objectives().get(output.shownAt()).unit()
              : output.unit();
      // Only our own tables need a longer heading, where a formula has the output's name.
      if (columns[i] < 0) {
        names.set(i, output.name());
        columns[i] = column(output.name());
      }
    }
    if (columns[i] < 0) {
      throw table.fault(
          table.headerLine(),
          "expected a column for every "
              + (outputs.isEmpty() ? "objective and constraint" : "output")
              + ", but found no column "
              + Spelling.quote(names.get(i)));
    }
    return new QuantityColumn(table, columns[i], names.get(i), unit, null);
  }

  private List<ToldRow> rows() {
    List<ToldRow> rows = new ArrayList<>();
    DesignRules rules = new DesignRules(problem, SearchSpace.of(problem));
    table.forEachRow(
        row -> {
          // Optuna lists a trial that has yet to choose its values.
          if (Arrays.stream(columns).allMatch(column -> row.cell(column).isEmpty())) {
            Notices.warn(file + ":" + row.line() + ": has no design, so it is passed over");
          } else if (!isNotDone(row)) {
            ToldRow told = told(row);
            // So 'evaluate' lists a design that it did not simulate; a failure's violation is inf.
            if (told.failed()
                && row.cell(failure).isEmpty()
                && !Table.isNoValue(row.cell(violation))
                && rules.violation(told.design()) > 0) {
              Notices.warn(
                  told.place()
                      + "breaks "
                      + rules.broken(told.design())
                      + " and was not simulated, so it is passed over");
            } else {
              if (!told.failed() && rules.violation(told.design()) > 0) {
                Notices.warn(
                    told.place()
                        + "breaks "
                        + rules.broken(told.design())
                        + ", so it cannot be in the result; a wider 'tolerance' would admit it");
              }
              rows.add(told);
            }
          }
        });
    return rows;
  }

  /** Whether it lacks a value, and says in a cell that is no variable's that more is to come. */
  private boolean isNotDone(TableReader.Row row) {
    IntPredicate marked = column -> NOT_DONE.matcher(row.cell(column)).matches();
    return Arrays.stream(columns)
            .skip(variables)
            .anyMatch(marked.or(column -> Table.isNoValue(row.cell(column))))
        && IntStream.range(0, row.cells().size())
            .filter(
                column -> Arrays.stream(columns).limit(variables).noneMatch(own -> own == column))
            .anyMatch(marked);
  }

  private ToldRow told(TableReader.Row row) {
    double[] numbers = new double[columns.length];
    double[] roundings = new double[columns.length];
    String cause = "";
    for (int i = 0; i < columns.length; i++) {
      String text = row.cell(columns[i]);
      QuantityColumn.Cell cell = cells.get(i).read(row).orElse(null);
      if (cell != null) {
        numbers[i] = cell.value();
        roundings[i] = cell.rounding();
      } else if (i >= variables && Table.isNoValue(text)) {
        cause = cause.isEmpty() ? "told with no value for '" + names.get(i) + "'" : cause;
        numbers[i] = Double.NaN;
      } else if (i < variables && !domains.get(i).choices().isEmpty()) {
        throw table.fault(row.line(), DesignTable.refusal(domains.get(i), text));
      } else {
        throw table.fault(
            row.line(),
            Spelling.quote(names.get(i))
                + " must be a number"
                + (i < variables ? "" : ", empty for a failure, or 'pending'")
                + ", got "
                + Table.quote(text));
      }
    }
    String givenCause = row.cell(failure);
    // So evaluations.csv lists a design from before a column was added.
    if (failure >= 0
        && givenCause.isEmpty()
        && Arrays.stream(numbers).skip(variables).anyMatch(Double::isFinite)) {
      cause = "";
    }
    return new ToldRow(
        file + ":" + row.line(),
        // A spreadsheet may have given it decimals. Any other label is the user's own.
        Numbers.parseWhole(row.cell(number).replaceFirst("[.,]0+$", "")).orElse(0),
        number == table.width() - 1,
        Arrays.copyOf(numbers, variables),
        Arrays.copyOfRange(
            numbers,
            variables,
            cause.isEmpty() || givenCause.isEmpty() ? numbers.length : variables),
        cause.isEmpty() || givenCause.isEmpty() ? cause : givenCause.replaceAll("\\s+", " "),
        roundings);
  }
}
