package org.pisa4j.internal.monitor.store;

import java.util.List;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Variable;

/** Variables, objectives and outputs as our JSON files hold them. */
public final class Columns {
  private Columns() {}

  public static Json fields(Domain domain) {
    Variable variable = domain.variable();
    Json fields =
        new Json()
            .put("name", variable.name())
            .put("unit", variable.unit())
            .put("lower", variable.lower())
            .put("upper", variable.upper())
            .put("integer", variable.integer());
    if (domain.isLog()) {
      fields.put("log", true);
    }
    domain.step().ifPresent(step -> fields.put("step", step));
    if (!domain.values().isEmpty()) {
      fields.put("values", domain.values());
    }
    return domain.choices().isEmpty() ? fields : fields.put("choices", domain.choices());
  }

  public static Json fields(ProblemDescription.Output output) {
    return new Json()
        .put("name", output.name())
        .put("unit", output.unit())
        .put("column", output.column());
  }

  public static Json fields(Objective objective) {
    return new Json()
        .put("name", objective.name())
        .put("unit", objective.unit())
        .put("sense", objective.maximised() ? "max" : "min");
  }

  public static ProblemDescription.Output output(JsonValue stored) {
    return new ProblemDescription.Output(
        stored.get("name").text(), stored.get("unit").text(), stored.get("column").text());
  }

  public static Domain domain(JsonValue stored) {
    Variable variable = variable(stored);
    if (stored.has("choices")) {
      List<String> choices = stored.get("choices").list(JsonValue::text);
      return Domain.choices(variable.name(), choices.toArray(String[]::new)).in(variable.unit());
    }
    if (stored.has("values")) {
      double[] values =
          stored.get("values").list(JsonValue::number).stream()
              .mapToDouble(Double::doubleValue)
              .toArray();
      return Domain.values(variable.name(), values).in(variable.unit());
    }
    if (stored.has("step")) {
      return Domain.stepped(variable, stored.get("step").number());
    }
    return stored.has("log") && stored.get("log").flag()
        ? Domain.log(variable)
        : Domain.of(variable);
  }

  private static Variable variable(JsonValue stored) {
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
