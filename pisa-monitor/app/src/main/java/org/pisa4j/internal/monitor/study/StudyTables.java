package org.pisa4j.internal.monitor.study;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.monitor.configuration.RunOptions;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** What {@code [[problem]]} and {@code [[selector]]} tables have in common. */
final class StudyTables {
  private StudyTables() {}

  /** The program's keys go with {@code command} alone. */
  static void allow(TomlSection table, List<String> ofProgram, String... more) {
    List<String> keys = new ArrayList<>(List.of("name", "label", "set", "command", "parameters"));
    RunOptions.RUN_KEYS.forEach(key -> keys.add(key.key()));
    keys.addAll(List.of(more));
    keys.addAll(ofProgram);
    table.allowOnly(keys);
    for (String key : ofProgram) {
      if (table.has(key) && !table.has("command")) {
        throw table.error(key, "'" + key + "' goes with 'command'");
      }
    }
    if (table.has("parameters") && !table.has("command")) {
      throw table.error("parameters", "'parameters' goes with 'command'; our own keys go in 'set'");
    }
  }

  static String name(TomlSection table) {
    if (!table.has("name")) {
      throw table.error("name", "'name' is required");
    }
    return table.settings("command", "set").get(Parameter.text("name", ""));
  }

  static String label(TomlSection table, String fallback) {
    return table.settings("command", "set").find(Parameter.text("label", "")).orElse(fallback);
  }

  static String origin(TomlSection table, String key) {
    return Keys.origin(table.settings("command", "set"), Parameter.text(key, ""));
  }

  /** The run's keys that the table overrides, and then those of its {@code set} table. */
  static Settings settings(TomlSection table) {
    Settings settings = runKeys(table.settings("command", "set"));
    for (TomlSection set : table.table("set").stream().toList()) {
      settings = with(settings, "", set.settings("selector", "problem"));
      // TOML reads the dotted key selector.KEY as a table.
      for (String owner : List.of("selector", "problem")) {
        settings =
            with(
                settings,
                owner + ".",
                set.table(owner).map(TomlSection::settings).orElse(Settings.NONE));
      }
    }
    return settings;
  }

  private static Settings with(Settings settings, String prefix, Settings more) {
    Settings both = settings;
    for (Settings.Entry entry : more.entries()) {
      both = both.with(prefix + entry.key(), entry.text(), entry.origin());
    }
    return both;
  }

  static Settings runKeys(Settings values) {
    Settings settings = Settings.NONE;
    for (Settings.Entry entry : values.entries()) {
      if (Keys.declares(RunOptions.RUN_KEYS, entry.key())) {
        settings = settings.with(entry.key(), entry.text(), entry.origin());
      }
    }
    return settings;
  }
}
