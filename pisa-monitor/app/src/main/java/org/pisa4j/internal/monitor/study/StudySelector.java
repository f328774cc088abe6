package org.pisa4j.internal.monitor.study;

import org.pisa4j.internal.monitor.configuration.ForeignProgram;
import org.pisa4j.internal.monitor.configuration.Participant;
import org.pisa4j.internal.monitor.configuration.ProgramNeeds;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/**
 * A {@code [[selector]]} table.
 *
 * @param settings its own keys and what it overrides
 */
record StudySelector(String label, Participant<SelectorProvider> selector, Settings settings) {
  static StudySelector read(TomlSection table) {
    StudyTables.allow(table, ProgramNeeds.OF_SELECTOR);
    String name = StudyTables.name(table);
    Participant<SelectorProvider> own =
        table.has("command") ? null : Participant.selector(name, StudyTables.origin(table, "name"));
    String label = StudyTables.label(table, name);
    return new StudySelector(
        label,
        own != null
            ? own
            : new Participant<>(
                name, null, ForeignProgram.read(table, label, "seed 1\ntournament 2\n")),
        StudyTables.settings(table));
  }

  /** Whether it has the key of a problem's {@code selector.KEY}. */
  boolean takes(Settings.Entry entry) {
    return selector.provider() != null
        && Keys.declares(
            Selectors.keys(selector.own()), entry.key().substring(entry.key().indexOf('.') + 1));
  }
}
