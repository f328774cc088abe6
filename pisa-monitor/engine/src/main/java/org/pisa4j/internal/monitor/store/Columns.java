package org.pisa4j.internal.monitor.store;

import java.util.Map;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Variable;

/** Variables and objectives as our JSON files hold them. */
public final class Columns {
  private Columns() {}

  public static Map<String, Object> fields(Variable variable) {
    return JsonValue.object(
        "name",
        variable.name(),
        "unit",
        variable.unit(),
        "lower",
        variable.lower(),
        "upper",
        variable.upper(),
        "integer",
        variable.integer());
  }

  public static Map<String, Object> fields(Objective objective) {
    return JsonValue.object(
        "name",
        objective.name(),
        "unit",
        objective.unit(),
        "sense",
        objective.maximised() ? "max" : "min");
  }

  public static Variable variable(JsonValue stored) {
    return new Variable(
        stored.get("name").text(),
        stored.get("unit").text(),
        stored.get("lower").number(),
        stored.get("upper").number(),
        stored.get("integer").flag());
  }

  public static Objective objective(JsonValue stored) {
    String name = stored.get("name").text();
    return (stored.get("sense").text().equals("max")
            ? Objective.maximise(name)
            : Objective.minimise(name))
        .in(stored.get("unit").text());
  }
}
