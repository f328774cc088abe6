package org.pisa4j.internal.monitor.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.io.CsvText;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.monitor.store.Json;
import org.pisa4j.internal.variators.traits.Profile;
import org.pisa4j.internal.variators.traits.Profile.Column;
import org.pisa4j.internal.variators.traits.Profile.Curves;
import org.pisa4j.internal.variators.traits.Profile.Field;
import org.pisa4j.internal.variators.traits.Profile.Mark;
import org.pisa4j.internal.variators.traits.Profile.Region;

/** What happens inside one design, as CSV files and a page of plots. */
public final class ProfileReport {
  private static final PageTemplate PAGE =
      new PageTemplate("profile", List.of("curves", "field", "main"));

  private ProfileReport() {}

  /** Writes {@code profile.html} and a CSV file per set of curves and per field. */
  public static void write(Path folder, Profile profile) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw IoFaults.cannotWrite(folder, e);
    }
    for (Curves curves : profile.curves()) {
      AtomicFiles.write(folder.resolve(curves.name() + ".csv"), csv(curves));
    }
    for (Field field : profile.fields()) {
      AtomicFiles.write(folder.resolve(field.name() + ".csv"), csv(field));
    }
    Json data =
        new Json()
            .put("format", 1)
            .put("note", profile.note())
            .put("curves", profile.curves(), ProfileReport::curves)
            .put("fields", profile.fields(), ProfileReport::field);
    PAGE.write(folder.resolve("profile.html"), profile.title(), data);
  }

  private static String csv(Curves curves) {
    List<Column> columns = new ArrayList<>(List.of(curves.axis()));
    columns.addAll(curves.quantities());
    CsvText csv = header(columns);
    for (int row = 0; row < curves.axis().values().length; row++) {
      for (Column column : columns) {
        cell(csv, column.values()[row]);
      }
      csv.endRow();
    }
    return csv.toString();
  }

  private static String csv(Field field) {
    CsvText csv = header(List.of(field.x(), field.y(), field.quantity()));
    int node = 0;
    for (double y : field.y().values()) {
      for (double x : field.x().values()) {
        cell(csv.number(x).number(y), field.quantity().values()[node++]).endRow();
      }
    }
    return csv.toString();
  }

  private static CsvText header(List<Column> columns) {
    CsvText csv = new CsvText();
    columns.forEach(
        c -> csv.text(c.unit().isEmpty() ? c.name() : c.name() + " (" + c.unit() + ")"));
    return csv.endRow();
  }

  /** A quantity that is undefined somewhere, as a melt temperature is before melting, has a gap. */
  private static CsvText cell(CsvText csv, double value) {
    return Double.isFinite(value) ? csv.number(value) : csv.text("");
  }

  private static Json curves(Curves curves) {
    return new Json()
        .put("name", curves.name())
        .put("axis", column(curves.axis()))
        .put("quantities", curves.quantities(), ProfileReport::column)
        .put("marks", curves.marks(), ProfileReport::mark);
  }

  private static Json field(Field field) {
    return new Json()
        .put("name", field.name())
        .put("x", column(field.x()))
        .put("y", column(field.y()))
        .put("quantity", column(field.quantity()))
        .put("regions", field.regions(), ProfileReport::region);
  }

  private static Json column(Column column) {
    return new Json()
        .put("name", column.name())
        .put("unit", column.unit())
        .put("values", column.values());
  }

  private static Json mark(Mark mark) {
    return new Json().put("label", mark.label()).put("at", mark.at());
  }

  private static Json region(Region region) {
    return new Json()
        .put("label", region.label())
        .put("x", List.of(region.left(), region.right()))
        .put("y", List.of(region.bottom(), region.top()));
  }
}
