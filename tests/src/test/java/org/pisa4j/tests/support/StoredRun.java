package org.pisa4j.tests.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pisa4j.internal.io.CsvText;
import org.pisa4j.internal.monitor.report.designs.Designs;
import org.pisa4j.internal.monitor.solve.RunPage;
import org.pisa4j.internal.monitor.store.Json;
import org.pisa4j.internal.monitor.store.JsonValue;
import org.pisa4j.internal.monitor.store.RunRecord;

/** A run's folder with designs of a test's own choice. Cells are numbers, text or "". */
public final class StoredRun {
  private final Place place;
  private final Json record = JsonValue.newFile();
  private final List<Json> variables = new ArrayList<>();
  private final List<Json> objectives = new ArrayList<>();
  private final List<String> signature = new ArrayList<>();
  private final List<Object> header = new ArrayList<>();
  private final StringBuilder front = new StringBuilder();
  private final StringBuilder evaluations = new StringBuilder();

  /** Finished, and with no journal until {@link #tried} is called. */
  public StoredRun(Path folder) {
    place = new Place(folder);
    record.put("problem", "beam").put("selector", "nsga2").put("settings", Map.of());
    record.put("finished", true).put("budget", 500).put("evaluations", 500).put("failed", 0);
  }

  /** Sets a field of {@code run.json}. */
  public StoredRun with(String key, Object value) {
    record.put(key, value);
    return this;
  }

  private Json declare(String name, double lower, double upper) {
    Json variable = new Json().put("name", name).put("unit", "").put("integer", false);
    variables.add(variable.put("lower", lower).put("upper", upper));
    header.add(name);
    signature.add("variable " + name + " real " + lower + " to " + upper);
    return variable;
  }

  public StoredRun variable(String name, double lower, double upper) {
    declare(name, lower, upper);
    return this;
  }

  public StoredRun log(String name, double lower, double upper) {
    declare(name, lower, upper).put("log", true);
    return this;
  }

  /** The values are sorted. */
  public StoredRun listed(String name, List<Double> values) {
    declare(name, values.get(0), values.get(values.size() - 1)).put("values", values);
    return this;
  }

  public StoredRun choice(String name, List<String> choices) {
    declare(name, 0, choices.size() - 1).put("integer", true).put("choices", choices);
    return this;
  }

  public StoredRun objective(String name, String sense) {
    objectives.add(new Json().put("name", name).put("unit", "").put("sense", sense));
    header.add(name);
    return this;
  }

  public StoredRun constraint(String name, String satisfied) {
    signature.add("constraint " + name + " " + satisfied + " tolerance 0");
    return columns(name);
  }

  /** Further columns of the tables. */
  public StoredRun columns(String... names) {
    header.addAll(List.of(names));
    return this;
  }

  /** A row of {@code front.csv}, which has as many of the columns as the row has cells. */
  public StoredRun result(Object... cells) {
    front
        .append(front.isEmpty() ? line(header.subList(0, cells.length)) : "")
        .append(line(List.of(cells)));
    return this;
  }

  /** A row of {@code evaluations.csv}, which has all the columns. */
  public StoredRun tried(Object... cells) {
    evaluations.append(line(List.of(cells)));
    return this;
  }

  private static String line(List<Object> cells) {
    CsvText row = new CsvText();
    for (Object cell : cells) {
      if (cell instanceof Number number) {
        row.number(number.doubleValue());
      } else {
        row.text(cell.toString());
      }
    }
    return row.endRow().toString();
  }

  private void store() {
    record.put("journalled", !evaluations.isEmpty()).put("signature", signature);
    place.write(
        "run.json", record.put("variables", variables).put("objectives", objectives).forFile());
    place.write(
        "front.csv",
        front.isEmpty()
            ? line(header.subList(0, variables.size() + objectives.size()))
            : front.toString());
    place.write("evaluations.csv", line(header) + evaluations);
  }

  public Designs designs() {
    store();
    return Designs.read(place.path(), RunRecord.read(place.path()));
  }

  public Path page() {
    store();
    RunPage.rewrite(place.path());
    return place.resolve("report.html");
  }
}
