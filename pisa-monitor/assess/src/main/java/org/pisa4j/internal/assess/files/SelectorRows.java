package org.pisa4j.internal.assess.files;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.pisa4j.internal.io.Table;
import org.pisa4j.internal.io.TableReader.Row;
import org.pisa4j.internal.text.Spelling;

/** Picks one selector's rows from a table of several, or notices that they would be pooled. */
final class SelectorRows {
  private static final Pattern SELECTOR =
      Pattern.compile("(?i)(alg|algo|algorithm|selector|optimi[sz]er|method|solver)([ _.]?name)?");
  private static final int MOST_NAMED = 20;

  private final Table table;
  private final PointColumns columns;
  private final String wanted;
  private final boolean picks;
  private final int column;
  private final Set<String> seen = new LinkedHashSet<>();
  private boolean found;

  SelectorRows(Table table, PointColumns columns, ColumnChoice choice) {
    this.table = table;
    this.columns = columns;
    wanted = choice.selector();
    picks = columns.selector() >= 0;
    List<Integer> likely = columns.isReferenceSet() ? List.of() : columns.headed(SELECTOR);
    column = picks || likely.isEmpty() ? columns.selector() : likely.get(0);
  }

  boolean takes(Row row) {
    if (column >= 0 && seen.size() < MOST_NAMED) {
      seen.add(row.cell(column));
    }
    boolean taken = !picks || row.cell(column).equalsIgnoreCase(wanted);
    found |= taken;
    return taken;
  }

  /** After the last row. */
  void check(Caveats caveats) {
    if (picks && !found) {
      throw table.fault(
          table.headerLine(),
          "column " + columns.name(column) + ": " + Spelling.unknown("label", wanted, seen));
    }
    if (!picks && seen.size() > 1) {
      caveats.add(
          table.headerLine(),
          ("the column " + columns.name(column) + " seems to name several selectors,")
              + " whose rows are pooled; compare keeps them apart with --selector-column");
    }
  }
}
