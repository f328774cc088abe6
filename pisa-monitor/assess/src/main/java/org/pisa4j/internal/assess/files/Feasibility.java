package org.pisa4j.internal.assess.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pisa4j.internal.io.Table;
import org.pisa4j.internal.io.TableReader.Row;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;

/** Which rows of a point file meet their constraints. */
final class Feasibility {
  private static final Pattern CONDITION = Pattern.compile("(.+?)\\s*(<=|>=|==?)\\s*(.+)");

  /** Optuna counts a trial as feasible if all these values are at most 0. */
  private static final Pattern OPTUNA = Pattern.compile("system_attrs_constraints(:.+)?");

  /** Their limits are not in the table: Dakota's, for one, are in its input file. */
  private static final Pattern CONSTRAINT =
      Pattern.compile(
          "(?i)(user_attrs_)?((nln_(in)?eq_con|con|g)[ _]?\\d+"
              + "|(constr|constraint|violation|cv|feasible)s?([ _]?\\d+)?)");

  /** Python's brackets around a list, and numpy's around a number in it. */
  private static final Pattern BRACKETS = Pattern.compile("np\\.\\w+|[\\[\\](),]");

  /** The limit is NaN where a cell must equal the text. */
  private record Condition(int column, char relation, double limit, String text) {
    boolean holds(double value) {
      return relation == '<' ? value <= limit : relation == '>' ? value >= limit : value == limit;
    }
  }

  private final Table table;
  private final PointColumns columns;
  private final List<Condition> conditions = new ArrayList<>();
  private final Map<String, Boolean> limited = new HashMap<>();

  Feasibility(Table table, PointColumns columns, ColumnChoice choice, Caveats caveats) {
    this.table = table;
    this.columns = columns;
    choice.feasible().forEach(text -> add(text, caveats));
    for (int column : unchecked(columns.headed(OPTUNA))) {
      conditions.add(new Condition(column, '<', 0, "0"));
    }
    List<Integer> marked = columns.moeaConstraints();
    List<String> open =
        unchecked(marked.isEmpty() ? columns.headed(CONSTRAINT) : marked).stream()
            .map(columns::name)
            .toList();
    if (!open.isEmpty() && conditions.stream().allMatch(one -> !isOptunas(one.column()))) {
      caveats.add(
          table.headerLine(),
          ("the constraints in " + (open.size() == 1 ? "column " : "columns ") + Grammar.list(open))
              + " are not checked; give their limits with --feasible, as in --feasible '"
              + example(open.get(0).replace("'", "")));
    }
  }

  private static String example(String name) {
    return name.toLowerCase(Locale.ROOT).contains("feasible")
        ? name + "=VALUE', with the value that a feasible row has"
        : name + "<=0'";
  }

  /** Each column that --feasible names, and whether the table has it. */
  Map<String, Boolean> limited() {
    return limited;
  }

  private boolean isOptunas(int column) {
    return columns.headed(OPTUNA).contains(column);
  }

  private List<Integer> unchecked(List<Integer> candidates) {
    return candidates.stream()
        .filter(column -> conditions.stream().noneMatch(one -> one.column() == column))
        .toList();
  }

  private void add(String text, Caveats caveats) {
    Matcher parts = CONDITION.matcher(text);
    double limit = parts.matches() ? Numbers.parse(parts.group(3)).orElse(Double.NaN) : Double.NaN;
    if (!parts.matches() || (Double.isNaN(limit) && !parts.group(2).startsWith("="))) {
      throw new BadInputException(
          "--feasible: expected COLUMN<=NUMBER, COLUMN>=NUMBER or COLUMN=VALUE, got "
              + Spelling.quote(text));
    }
    int column = columns.findLimited(parts.group(1));
    limited.put(parts.group(1), column >= 0);
    if (columns.isObjectiveByDefault(column) && !columns.isReferenceSet()) {
      throw table.fault(
          table.headerLine(),
          ("the column " + columns.name(column) + " of --feasible would be an objective too;")
              + " choose the objectives with --columns");
    }
    if (column >= 0) {
      conditions.add(new Condition(column, parts.group(2).charAt(0), limit, parts.group(3)));
    } else if (!columns.isReferenceSet()) {
      // The flag holds for all files, and a rival's may list its feasible points alone.
      caveats.add(
          table.headerLine(),
          "has no column " + Spelling.quote(parts.group(1)) + ", so --feasible does not check it");
    }
  }

  /** A constraint with no value is not met. */
  boolean isMet(Row row) {
    for (Condition condition : conditions) {
      boolean met =
          Double.isNaN(condition.limit())
              ? row.cell(condition.column()).equalsIgnoreCase(condition.text())
              : Arrays.stream(values(row, condition.column())).allMatch(condition::holds);
      if (!met) {
        return false;
      }
    }
    return true;
  }

  private double[] values(Row row, int column) {
    String cell = row.cell(column);
    OptionalDouble single = table.number(row, column);
    if (single.isPresent()) {
      return new double[] {single.getAsDouble()};
    }
    // Python puts a comma into every tuple, while an accountant's (1) is -1.
    if (!(cell.startsWith("(") && (cell.contains(",") || cell.equals("()")))
        && !cell.startsWith("[")) {
      return new double[] {number(cell, row, column)};
    }
    String[] words = BRACKETS.matcher(cell).replaceAll(" ").split("\\s+", -1);
    return IntStream.range(0, words.length)
        .filter(i -> !words[i].isEmpty())
        .mapToDouble(i -> number(words[i], row, column))
        .toArray();
  }

  private double number(String word, Row row, int column) {
    OptionalDouble value = Numbers.parse(word);
    if (value.isEmpty() && !Table.isNoValue(word)) {
      throw table.fault(
          row.line(),
          ("expected a constraint's value, got " + Table.quote(row.cell(column)))
              + (" in column " + columns.name(column)));
    }
    return value.orElse(Double.NaN);
  }
}
