package org.pisa4j.internal.monitor.store;

import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Variable;

/** Variables and objectives as our JSON files hold them. */
public final class Columns {
  private Columns() {}

  public static Json fields(Variable variable) {
    return new Json()
        .put("name", variable.name())
        .put("unit", variable.unit())
        .put("lower", variable.lower())
        .put("upper", variable.upper())
        .put("integer", variable.integer());
  }

  public static Json fields(Objective objective) {
    return new Json()
        .put("name", objective.name())
        .put("unit", objective.unit())
        .put("sense", objective.maximised() ? "max" : "min");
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
