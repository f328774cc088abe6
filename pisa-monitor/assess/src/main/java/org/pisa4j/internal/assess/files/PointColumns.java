package org.pisa4j.internal.assess.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pisa4j.internal.io.Table;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.problem.Objective;
import org.pisa4j.protocol.BadInputException;

/** Settles which columns of a point file are objectives, and which one tells the runs apart. */
final class PointColumns {
  /** The headings that pisa4j, Borg, Dakota and Optuna give to objectives. */
  private static final Pattern OBJECTIVE =
      Pattern.compile("(?i)(f|obj|objective|obj_fn)[ _]?\\d+|values_.+");

  private static final Pattern RUN = Pattern.compile("(?i)(run|set|seed)([ _.]?(id|no|number))?");
  private static final Pattern ROW_NAMES = Pattern.compile("|#|Unnamed: 0(\\.\\d+)?|index|level_0");

  /** What R calls row names that it has read back. */
  private static final Pattern OLD_ROW_NAMES = Pattern.compile("X(\\.\\d+)?");

  /** Ends a table of ours, and gives way to a problem's own column of that name. */
  private static final Pattern DESIGN_NUMBER = Pattern.compile("design_*");

  private final Table table;
  private final MoeaHeader moea;
  private final ColumnChoice choice;
  private final boolean referenceSet;
  private final boolean hasHeader;
  private final int run;
  private final int selector;
  private final List<Integer> objectives;

  /** The flags describe the results; a reference set may hold just the objectives. */
  PointColumns(Table table, MoeaHeader moea, ColumnChoice choice, boolean referenceSet) {
    this.table = table;
    this.moea = moea;
    this.choice = choice;
    this.referenceSet = referenceSet;
    hasHeader = trustsHeader();
    run = runColumn();
    selector = choice.selectorColumn().isEmpty() ? -1 : selectorColumn();
    checkForRuns();
    objectives = choice.objectives().isEmpty() ? found() : chosen();
    if (objectives.size() > Limits.OBJECTIVES) {
      throw fault("the point has more than the limit of " + Limits.OBJECTIVES + " objectives");
    }
    if (objectives.isEmpty() || objectives.contains(run)) {
      throw fault("the column of --run-column cannot be an objective too");
    }
    if (Set.copyOf(objectives).size() < objectives.size()) {
      throw fault("--columns names a column twice");
    }
  }

  List<Integer> objectives() {
    return objectives;
  }

  /** -1 if there is none. */
  int run() {
    return run;
  }

  /** The column of --selector-column, or -1. */
  int selector() {
    return selector;
  }

  boolean hasHeader() {
    return hasHeader;
  }

  boolean isReferenceSet() {
    return referenceSet;
  }

  /** The columns with such a heading that have no other part. In our own fronts none has any. */
  List<Integer> headed(Pattern heading) {
    return !hasHeader || !choice.recorded().isEmpty()
        ? List.of()
        : all().stream().filter(c -> is(heading, c) && !objectives.contains(c)).toList();
  }

  List<Integer> moeaConstraints() {
    int first = moea.firstObjective(table.width());
    return first < 0
        ? List.of()
        : IntStream.range(first + moea.objectives(), table.width()).boxed().toList();
  }

  /** Whether neither a flag nor the file has said which columns are objectives. */
  boolean takesAll() {
    return choice.objectives().isEmpty() && objectives.size() == width();
  }

  /** Whether a column is an objective only since nothing says that it is none. */
  boolean isObjectiveByDefault(int column) {
    return choice.objectives().isEmpty()
        && moea.objectives() == 0
        && objectives.contains(column)
        && !(hasHeader && is(OBJECTIVE, column));
  }

  /** Each objective's name and sense. */
  List<Objective> described() {
    Set<Integer> maximised = new HashSet<>();
    int first = moea.firstObjective(table.width());
    moea.maximised().stream().filter(unused -> first >= 0).forEach(j -> maximised.add(first + j));
    choice.recorded().stream()
        .filter(Objective::maximised)
        .forEach(own -> maximised.add(table.columns(List.of(own.name()))[0]));
    for (String name : referenceSet ? List.<String>of() : choice.maximised()) {
      int listed = choice.objectives().indexOf(name);
      int column = listed >= 0 ? objectives.get(listed) : require("--maximise", name);
      if (!objectives.contains(column)) {
        throw fault("--maximise: the column " + Spelling.quote(name) + " is no objective");
      }
      maximised.add(column);
    }
    List<Objective> described = new ArrayList<>();
    for (int column : objectives) {
      String name = hasHeader ? table.headings().get(column) : "f" + (described.size() + 1);
      described.add(
          maximised.contains(column) ? Objective.maximise(name) : Objective.minimise(name));
    }
    return described;
  }

  /** For a message: 'mass', or 3 where there is no heading. */
  String name(int column) {
    return hasHeader ? Spelling.quote(table.headings().get(column)) : String.valueOf(column + 1);
  }

  /** A comment counts as the header only if it names objectives, or what the flags name. */
  private boolean trustsHeader() {
    if (!table.headerIsComment()) {
      return !table.headings().isEmpty();
    }
    List<String> named =
        Stream.of(choice.objectives(), choice.maximised(), List.of(choice.run()))
            .flatMap(List::stream)
            .toList();
    return Arrays.stream(table.columns(named)).anyMatch(column -> column >= 0)
        || table.headings().stream().filter(OBJECTIVE.asMatchPredicate()).count() > 1;
  }

  private int runColumn() {
    if (choice.run().isEmpty() || (referenceSet && (!hasHeader || find(choice.run()) < 0))) {
      return -1;
    }
    if (!hasHeader && !isNumber(choice.run())) {
      warn("has no header for --run-column, so blank lines part its runs");
      return -1;
    }
    return require("--run-column", choice.run());
  }

  private int selectorColumn() {
    int column = find(choice.selectorColumn());
    if (column < 0) {
      warn("has no column for --selector-column, so all its rows count as one selector's");
    }
    return column;
  }

  private List<Integer> chosen() {
    List<String> names = choice.objectives();
    if (names.size() == width() && names.stream().anyMatch(name -> find(name) < 0)) {
      if (referenceSet) {
        return all();
      }
      if (!hasHeader && names.stream().noneMatch(PointColumns::isNumber)) {
        warn("has no header, so its columns are taken for " + Grammar.list(names));
        return all();
      }
    }
    return names.stream().map(name -> require("--columns", name)).toList();
  }

  /** Without a last column that numbers our designs. Only --columns can make that an objective. */
  private int width() {
    int last = table.width() - 1;
    return hasHeader && last > 0 && is(DESIGN_NUMBER, last) ? last : table.width();
  }

  private List<Integer> all() {
    return IntStream.range(0, width()).filter(c -> c != run && c != selector).boxed().toList();
  }

  private List<Integer> found() {
    if (moea.objectives() > 0) {
      int first = moea.firstObjective(table.width());
      if (first < 0) {
        throw fault(
            "the row does not fit the counts in the comments above; choose the objectives with --columns");
      }
      return IntStream.range(first, first + moea.objectives()).boxed().toList();
    }
    if (!hasHeader) {
      return all();
    }
    List<Integer> values = all().stream().dropWhile(this::holdsRowNames).toList();
    List<Integer> marked = values.stream().filter(column -> is(OBJECTIVE, column)).toList();
    if (marked.size() < 2 && table.headings().get(0).equals("%eval_id")) {
      throw fault("Dakota's header does not say which columns are objectives; give --columns");
    }
    List<Integer> taken = marked.size() > 1 ? marked : values;
    if (marked.size() < values.size() && taken.size() <= Limits.OBJECTIVES) {
      warn(
          "the objectives are taken to be "
              + Grammar.list(taken.stream().map(this::name).toList())
              + "; --columns chooses others, and --maximise says where more is better");
    }
    return taken;
  }

  private boolean holdsRowNames(int column) {
    List<String> first = table.firstCells();
    return is(ROW_NAMES, column)
        || (is(OLD_ROW_NAMES, column)
            && column + 2 < first.size()
            && first.get(column).equals("1"));
  }

  private void checkForRuns() {
    if (run >= 0 || !hasHeader || referenceSet || !choice.recorded().isEmpty()) {
      return;
    }
    for (int column : all()) {
      if (is(RUN, column)) {
        String message =
            "the column "
                + name(column)
                + " seems to number the runs; give --run-column "
                + name(column);
        if (choice.objectives().isEmpty()) {
          throw fault(message + ", or else choose the objectives with --columns");
        }
        warn(message + " to keep them apart");
      }
    }
  }

  private boolean is(Pattern heading, int column) {
    return heading.matcher(table.headings().get(column)).matches();
  }

  private static boolean isNumber(String name) {
    return Numbers.parseWhole(name).isPresent();
  }

  /** -1 if there is no such column. */
  int find(String name) {
    if (!isNumber(name) || (choice.countsFromZero() && hasHeader)) {
      return table.columns(List.of(name))[0];
    }
    long column = Numbers.parseWhole(name).orElseThrow() - (choice.countsFromZero() ? 0 : 1);
    boolean exists = column >= 0 && column < table.width();
    return exists && (!choice.countsFromZero() || startsAsPandas(table)) ? (int) column : -1;
  }

  /** As {@link #find}, for --feasible. In a front of ours, a number would name a variable. */
  int findLimited(String name) {
    return isNumber(name) && !choice.recorded().isEmpty() ? -1 : find(name);
  }

  private int require(String flag, String name) {
    int column = find(name);
    if (column < 0) {
      throw fault(
          flag
              + ": "
              + (hasHeader && !isNumber(name)
                  ? Spelling.unknown("column", name, table.headings())
                  : "expected a column's number from 1 to "
                      + table.width()
                      + ", got "
                      + Spelling.quote(name)));
    }
    return column;
  }

  private void warn(String message) {
    Notices.warn(table.file() + ":" + table.headerLine() + ": " + message);
  }

  private BadInputException fault(String message) {
    return table.fault(table.headerLine(), message);
  }

  /** Whether the first row could be the header that pandas gives to columns with no names. */
  static boolean startsAsPandas(Table table) {
    List<String> counted = IntStream.range(0, table.width()).mapToObj(String::valueOf).toList();
    return table.headings().isEmpty()
        && table.width() > 1
        && List.of(table.firstRow().split("[,;\t]", -1)).equals(counted);
  }
}
