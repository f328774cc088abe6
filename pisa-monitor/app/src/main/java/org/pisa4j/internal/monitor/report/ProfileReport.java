package org.pisa4j.internal.monitor.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.io.CsvText;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.variators.traits.Profile;
import org.pisa4j.internal.variators.traits.Profile.Column;
import org.pisa4j.internal.variators.traits.Profile.Curves;
import org.pisa4j.internal.variators.traits.Profile.Field;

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

    PAGE.write(
        folder.resolve("profile.html"), profile.title(), RecordData.of(profile).put("format", 1));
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
}
