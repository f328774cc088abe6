package org.pisa4j.internal.assess.files;

import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.internal.io.Table;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.problem.Objective;

/**
 * What is known of a point file's columns, each by name or by number from 1.
 *
 * @param objectives empty to let the file decide
 * @param run "" if blank lines part the runs
 * @param feasible conditions such as "g<=0", which a row must meet
 * @param selectorColumn "" if all rows are of one selector
 * @param selector whose rows are wanted, where there is such a column
 * @param recorded the objectives of the run or study that wrote the file; empty for any other
 */
public record ColumnChoice(
    List<String> objectives,
    List<String> maximised,
    String run,
    List<String> feasible,
    String selectorColumn,
    String selector,
    List<Objective> recorded) {
  public static final ColumnChoice NONE = of(List.of(), List.of(), "", List.of());

  public static ColumnChoice of(
      List<String> objectives, List<String> maximised, String run, List<String> feasible) {
    return new ColumnChoice(objectives, maximised, run, feasible, "", "", List.of());
  }

  public ColumnChoice forSelector(String column, String label) {
    return new ColumnChoice(objectives, maximised, run, feasible, column, label, recorded);
  }

  /** For a front of ours, whose objectives and senses hold unless the flags name others. */
  public ColumnChoice forFront(List<Objective> own) {
    List<String> names =
        objectives.isEmpty() ? own.stream().map(Objective::name).toList() : objectives;
    return new ColumnChoice(names, maximised, "", feasible, "", "", own);
  }

  /**
   * Whether the objectives asked for can be meant for this table. In a front of ours, an unknown
   * heading or the place of a variable shows that they describe another tool's file.
   */
  boolean fits(Table table) {
    List<Integer> own = IntStream.of(table.columns(ownNames())).boxed().toList();
    return recorded.isEmpty()
        || objectives.stream()
            .allMatch(
                name ->
                    table.columns(List.of(name))[0] >= 0
                        || Numbers.parseWhole(name).stream()
                            .anyMatch(place -> own.contains((int) place - 1)));
  }

  /** For a front of ours that the flags do not fit. */
  ColumnChoice asRecorded() {
    return new ColumnChoice(
        ownNames(), List.of(), run, feasible, selectorColumn, selector, recorded);
  }

  private List<String> ownNames() {
    return recorded.stream().map(Objective::name).toList();
  }

  /** A column 0 shows that numbers are the headings which pandas gives, and not places. */
  boolean countsFromZero() {
    return objectives.contains("0") || maximised.contains("0") || run.equals("0");
  }
}
