package org.pisa4j.internal.variators.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.NamedTable;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.text.TextFiles;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.BadInputException;

/**
 * A table of designs as a spreadsheet saves it. The header names the variables; other columns are
 * ignored.
 */
public final class DesignTable {
  private DesignTable() {}

  /** One or more designs, each within the bounds. */
  public static List<double[]> read(Path file, List<Variable> variables) {
    return parse(file, TextFiles.read(file, Limits.DATA_BYTES), variables);
  }

  /** Parses decoded text; the file is only named in messages. */
  public static List<double[]> parse(Path file, String text, List<Variable> variables) {
    List<String> names = variables.stream().map(Variable::name).toList();
    NamedTable table = new NamedTable(file, text, names);
    int[] columns = table.columns(names);
    List<double[]> designs = new ArrayList<>();
    table.forEachRow(
        row -> {
          double[] design = new double[columns.length];
          for (int v = 0; v < design.length; v++) {
            design[v] = table.number(row, columns[v]).orElse(Double.NaN) + 0.0;
            if (variables.get(v).nearest(design[v]) != design[v]) {
              throw BadInputException.at(
                  file, row.line(), refusal(variables.get(v), row.cell(columns[v])));
            }
          }
          designs.add(design);
        });
    if (designs.isEmpty()) {
      throw BadInputException.at(
          file, table.headerLine(), "expected designs below the header, found none");
    }
    return designs;
  }

  private static String refusal(Variable variable, String cell) {
    String kind = variable.integer() ? "a whole number" : "a number";
    String range = Numbers.plain(variable.lower()) + " to " + Numbers.plain(variable.upper());
    String rule = Spelling.quote(variable.name()) + " must be " + kind + " from " + range;
    return rule + ", got " + Spelling.quote(cell);
  }
}
