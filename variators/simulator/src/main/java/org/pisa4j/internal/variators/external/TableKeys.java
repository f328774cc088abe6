package org.pisa4j.internal.variators.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.io.FilenameUtils;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** What the tables of a problem file have in common. */
final class TableKeys {
  private static final Parameter<String> NAME = Parameter.text("name", "");

  /** Columns that result files add to the user's own. */
  private static final Set<String> RESERVED = Set.of("violation", "folder", "failure");

  private TableKeys() {}

  static Parameter<Double> number(String key) {
    return Parameter.real(key, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "");
  }

  static <T> List<T> each(
      TomlSection top, String key, int least, int most, Function<TomlSection, T> reader) {
    List<TomlSection> tables = top.tables(key);
    if (tables.size() < least) {
      throw new BadInputException(top.file() + ": needs at least one [[" + key + "]]");
    }
    if (tables.size() > most) {
      throw top.error(key, "has more than the limit of " + most + " [[" + key + "]] tables");
    }
    List<T> items = new ArrayList<>();
    tables.forEach(table -> items.add(reader.apply(table)));
    return List.copyOf(items);
  }

  /** The table's plain values. A list of choices may hold tables. */
  static Settings settings(TomlSection table) {
    return table.settings("choices");
  }

  static String uniqueName(TomlSection table, Set<String> taken) {
    String name = required(table, NAME);
    String folded = name.toLowerCase(Locale.ROOT);
    if (RESERVED.contains(folded)) {
      throw table.error("name", "result files use the name " + Spelling.quote(name) + " already");
    }
    if (!taken.add(folded)) {
      throw table.error(
          "name", "the name " + Spelling.quote(name) + " is used twice; letter case is ignored");
    }
    return name;
  }

  static String unit(TomlSection table) {
    return settings(table).entries().stream()
        .filter(entry -> entry.key().equalsIgnoreCase("unit"))
        .map(entry -> entry.text().strip())
        .findFirst()
        .orElse("");
  }

  static <T> T required(TomlSection table, Parameter<T> parameter) {
    String key = parameter.key();
    if (!table.has(key)) {
      throw table.error(key, "'" + key + "' is required, and must be " + parameter.expected());
    }
    return settings(table).get(parameter);
  }

  /** Refuses any of some keys beside another. */
  static void exclude(TomlSection table, String key, String... others) {
    for (String other : others) {
      if (table.has(key) && table.has(other)) {
        throw table.error(other, "'" + other + "' cannot stand beside '" + key + "'");
      }
    }
  }

  static String line(TomlSection table, String key, String text) {
    if (text.isBlank() || text.chars().anyMatch(c -> c != '\t' && Character.isISOControl(c))) {
      throw table.error(key, "'" + key + "' must be text on one line, got " + Spelling.quote(text));
    }
    return text;
  }

  /** A file within a design's folder, with no "." or ".." in its name. */
  static String inFolder(TomlSection table, String key, String text) {
    String name = FilenameUtils.normalize(line(table, key, text), true);
    if (name == null || name.isEmpty() || name.startsWith("/") || name.endsWith("/")) {
      throw table.error(
          key,
          "'" + key + "' must name a file within the design's folder, got " + Spelling.quote(text));
    }
    return name;
  }
}
