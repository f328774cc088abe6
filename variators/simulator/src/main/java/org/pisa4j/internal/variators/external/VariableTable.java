package org.pisa4j.internal.variators.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.internal.variators.formulas.DesignNames;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** Reads a {@code [[variable]]}. */
final class VariableTable {
  private static final Parameter<Double> LOWER = TableKeys.number("lower");
  private static final Parameter<Double> UPPER = TableKeys.number("upper");
  private static final Parameter<Double> STEP = TableKeys.number("step");
  private static final Parameter<Boolean> INTEGER = Parameter.flag("integer", "").orElse(false);
  private static final Parameter<Boolean> LOG = Parameter.flag("log", "").orElse(false);

  /** Past this, doubles skip whole numbers. */
  private static final double LARGEST_WHOLE = 0x1p53;

  private VariableTable() {}

  static DesignNames.Input read(TomlSection table, Set<String> taken) {
    table.allowOnly(
        List.of("name", "unit", "lower", "upper", "integer", "log", "step", "values", "choices"));
    String name = TableKeys.uniqueName(table, taken);
    TableKeys.exclude(table, "choices", "lower", "upper", "integer", "log", "step", "values");
    TableKeys.exclude(table, "values", "lower", "upper", "integer", "log", "step");
    List<TomlSection> choices = table.hasTables("choices") ? table.tables("choices") : List.of();
    Domain domain;
    if (table.has("choices")) {
      List<String> names =
          choices.isEmpty()
              ? table.strings("choices")
              : choices.stream().map(VariableTable::choiceName).toList();
      domain = checked(table, "choices", () -> Domain.choices(name, names.toArray(String[]::new)));
    } else if (table.has("values")) {
      domain = checked(table, "values", () -> Domain.values(name, table.numbers("values")));
    } else {
      domain = bounded(table, name);
    }
    return new DesignNames.Input(
        domain.in(TableKeys.unit(table)),
        properties(choices, TomlSection::string),
        properties(choices, TomlSection::typed),
        table.hasPoint("values"));
  }

  private static Domain bounded(TomlSection table, String name) {
    double lower = TableKeys.required(table, LOWER);
    double upper = TableKeys.required(table, UPPER);
    Settings settings = table.settings();
    boolean integer = settings.get(INTEGER);
    if (integer && Math.max(-lower, upper) > LARGEST_WHOLE) {
      throw table.error("integer", "the bounds of '" + name + "' must be within 2^53 of 0");
    }
    Variable variable =
        checked(table, "lower", () -> new Variable(name, "", lower, upper, integer));
    if (settings.get(LOG)) {
      TableKeys.exclude(table, "log", "step");
      return checked(table, "log", () -> Domain.log(variable));
    }
    return table.has("step")
        ? checked(table, "step", () -> Domain.stepped(variable, settings.get(STEP)))
        : Domain.of(variable);
  }

  private static <T> T checked(TomlSection table, String key, Supplier<T> maker) {
    try {
      return maker.get();
    } catch (IllegalArgumentException e) {
      throw table.error(key, String.valueOf(e.getMessage()));
    }
  }

  private static String choiceName(TomlSection choice) {
    if (!choice.has("name")) {
      throw choice.error("name", "each choice needs a 'name'");
    }
    return choice.string("name");
  }

  private static Map<String, List<String>> properties(
      List<TomlSection> choices, BiFunction<TomlSection, String, String> text) {
    Map<String, List<String>> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    choices.forEach(choice -> choice.keys().forEach(key -> properties.put(key, new ArrayList<>())));
    properties.remove("name");
    for (TomlSection choice : choices) {
      properties.forEach(
          (key, texts) -> {
            if (!choice.has(key) || choice.string(key).indexOf(0) >= 0) {
              throw choice.error(
                  "name",
                  "the choice "
                      + Spelling.quote(choiceName(choice))
                      + " needs a value for "
                      + Spelling.quote(key)
                      + ", as every choice does");
            }
            texts.add(text.apply(choice, key));
          });
    }
    return properties;
  }
}
