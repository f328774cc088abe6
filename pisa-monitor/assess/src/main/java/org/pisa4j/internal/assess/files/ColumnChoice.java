package org.pisa4j.internal.assess.files;

import java.util.List;

/**
 * What the user has said of a point file's columns, each by name or by number from 1.
 *
 * @param objectives empty to let the file decide
 * @param run "" if blank lines part the runs
 */
public record ColumnChoice(List<String> objectives, List<String> maximised, String run) {
  public static final ColumnChoice NONE = new ColumnChoice(List.of(), List.of(), "");

  /** A column 0 shows that numbers are the headings which pandas gives, and not places. */
  boolean countsFromZero() {
    return objectives.contains("0") || maximised.contains("0") || run.equals("0");
  }
}
