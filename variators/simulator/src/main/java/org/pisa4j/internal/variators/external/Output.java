package org.pisa4j.internal.variators.external;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.internal.variators.folders.Command;
import org.pisa4j.internal.variators.listings.Over;
import org.pisa4j.internal.variators.listings.Rule;
import org.pisa4j.protocol.Parameter;

/**
 * An {@code [[output]]}: a number that a simulator gives.
 *
 * @param file within the design's folder; "" for standard output
 * @param rule null for the next number of the answer line
 */
record Output(String name, String unit, String file, @Nullable Rule rule) {
  private static final Parameter<String> OVER =
      Parameter.choice("over", Stream.of(Over.values()).map(Over::word).toList(), "");
  private static final Parameter<Integer> COLUMN = Parameter.integer("column", 1, 1_000_000, "");

  static Output read(TomlSection table, Set<String> taken, Command command) {
    table.allowOnly(List.of("name", "unit", "file", "after", "column", "over", "key", "pattern"));
    String name = TableKeys.uniqueName(table, taken);
    if (name.contains(": ")) {
      throw table.error("name", "the name of an output cannot hold a colon and a blank");
    }
    Rule rule = rule(table);
    if (rule == null && table.has("file")) {
      throw table.error(
          "file", "'file' needs 'after', 'column', 'key' or 'pattern', to say where the number is");
    }
    if (rule != null && !command.once() && !command.words().isEmpty()) {
      throw table.error("name", "an output that is read from a listing needs once = true");
    }
    String file = table.has("file") ? TableKeys.inFolder(table, "file", table.string("file")) : "";
    return new Output(name, TableKeys.unit(table), file, rule);
  }

  private static @Nullable Rule rule(TomlSection table) {
    TableKeys.exclude(table, "key", "after", "column", "over", "pattern");
    TableKeys.exclude(table, "pattern", "after", "column", "over");
    if (table.has("key")) {
      return Rule.key(text(table, "key"));
    }
    if (table.has("pattern")) {
      try {
        return Rule.pattern(text(table, "pattern"));
      } catch (IllegalArgumentException e) {
        throw table.error("pattern", "'pattern' " + e.getMessage());
      }
    }
    String after = table.has("after") ? text(table, "after") : "";
    Over over =
        table
            .settings()
            .find(OVER)
            .map(word -> Over.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_')))
            .orElse(null);
    if (!table.has("column")) {
      if (over != null) {
        throw table.error("over", "'over' needs 'column'");
      }
      return after.isEmpty() ? null : Rule.after(after);
    }
    if (!table.isWhole("column")) {
      return Rule.table(after, text(table, "column").strip(), over == null ? Over.LAST : over);
    }
    if (after.isEmpty()) {
      throw table.error(
          "column",
          "a 'column' by number needs 'after', the text above its lines; or give the column's heading");
    }
    return Rule.block(after, table.settings().get(COLUMN), over);
  }

  private static String text(TomlSection table, String key) {
    return TableKeys.line(table, key, table.string(key));
  }

  /** Where it is read, for a message. */
  String source() {
    return file.isEmpty() ? "standard output" : file;
  }

  /** As {@link Derived.Output#rule}. */
  String ruleLine() {
    return rule == null ? "" : (file.isEmpty() ? "" : "in \"" + file + "\" ") + rule;
  }
}
