package org.pisa4j.internal.variators.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.internal.io.Table;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.problem.Domain;
import org.pisa4j.protocol.BadInputException;

/**
 * A table of designs as a spreadsheet saves it. The header names the variables; other columns are
 * ignored.
 */
public final class DesignTable {
  private DesignTable() {}

  /** One or more designs, each with values that its domains allow. */
  public static List<double[]> read(Path file, List<Domain> domains) {
    return parse(file, TextFiles.read(file, Limits.DATA_BYTES), domains);
  }

  /** Parses decoded text; the file is only named in messages. */
  public static List<double[]> parse(Path file, String text, List<Domain> domains) {
    List<String> names = domains.stream().map(domain -> domain.variable().name()).toList();

    Table table = Table.withColumns(file, text, names);
    int[] columns = table.columns(names);
    List<QuantityColumn> cells =
        IntStream.range(0, columns.length)
            .mapToObj(v -> new QuantityColumn(table, columns[v], domains.get(v)))
            .toList();
    List<double[]> designs = new ArrayList<>();
    table.forEachRow(
        row -> {
          double[] design = new double[columns.length];
          for (int v = 0; v < design.length; v++) {
            design[v] = cells.get(v).read(row).map(QuantityColumn.Cell::value).orElse(Double.NaN);
            if (domains.get(v).nearest(design[v]) != design[v]) {
              throw BadInputException.at(
                  file, row.line(), refusal(domains.get(v), row.cell(columns[v])));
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

  /** Says that a cell holds no value of a domain. */
  public static String refusal(Domain domain, String cell) {
    String rule = Spelling.quote(domain.variable().name()) + " must be " + domain;
    return rule + ", got " + Table.quote(cell);
  }
}
