package org.pisa4j.internal.monitor.study;

import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/**
 * A {@code [[selector]]} table.
 *
 * @param provider null for a foreign program
 * @param settings its own keys and what it overrides
 */
record StudySelector(
    String label,
    @Nullable SelectorProvider provider,
    @Nullable ForeignProgram program,
    Settings settings) {
  static StudySelector read(TomlSection table) {
    StudyTables.allow(table);
    String name = StudyTables.name(table);
    if (table.has("command")) {
      String label = StudyTables.label(table, name);
      return new StudySelector(
          label,
          null,
          ForeignProgram.read(table, label, "seed 1\ntournament 2\n"),
          StudyTables.settings(table));
    }
    SelectorProvider provider = Selectors.CATALOGUE.find(name, StudyTables.origin(table, "name"));
    return new StudySelector(
        StudyTables.label(table, name), provider, null, StudyTables.settings(table));
  }

  /** Whether it has the key of a problem's {@code selector.KEY}. */
  boolean takes(Settings.Entry entry) {
    return provider != null
        && Keys.declares(
            Selectors.keys(provider), entry.key().substring(entry.key().indexOf('.') + 1));
  }
}
