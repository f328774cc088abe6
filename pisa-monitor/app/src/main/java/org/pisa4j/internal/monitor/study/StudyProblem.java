package org.pisa4j.internal.monitor.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pisa4j.internal.monitor.configuration.ForeignProgram;
import org.pisa4j.internal.monitor.configuration.Participant;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.internal.monitor.configuration.ProgramNeeds;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.monitor.configuration.RunOptions;
import org.pisa4j.internal.monitor.relay.ForeignParameters;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * A {@code [[problem]]} table.
 *
 * @param settings its own keys and what it overrides
 * @param own the table's plain values
 */
record StudyProblem(
    String label, Participant<ProblemProvider> problem, Settings settings, Settings own) {
  static final Parameter<List<Double>> REFERENCE = Parameter.objectivePoint("reference", "");
  private static final Parameter<List<Double>> OFFSET = Parameter.numbers("offset", "");

  static StudyProblem read(TomlSection table) {
    StudyTables.allow(
        table, ProgramNeeds.OF_VARIATOR, "objectives", "variables", "reference", "offset");
    String name = StudyTables.name(table);
    Settings own = table.settings("command", "set");
    Settings settings = StudyTables.settings(table);
    if (table.has("command")) {
      if (!table.has("objectives") || table.has("variables")) {
        throw table.error(
            "variables",
            "a problem with a 'command' needs 'objectives', and takes its variables from its own parameter file");
      }
      String label = StudyTables.label(table, name);
      ForeignProgram program = ForeignProgram.read(table, label, "seed 1\nmaxgen 1\n");
      if (!own.has(ForeignParameters.FIXED_SEED)
          && ForeignParameters.has(program.parameters(), "seed")) {
        ForeignParameters.warnOfNewSeeds(Spelling.quote(label), " = true", "false");
      }
      return new StudyProblem(label, new Participant<>(name, null, program), settings, own);
    }
    if (table.has("offset")) {
      throw table.error(
          "offset",
          "'offset' is for a problem with a 'command'; a problem file sets it in each [[objective]]");
    }
    for (Settings.Entry entry : own.entries()) {
      if (entry.key().equalsIgnoreCase("objectives") || entry.key().equalsIgnoreCase("variables")) {
        String key =
            entry.key().equalsIgnoreCase("variables")
                ? ProblemProvider.VARIABLES.key()
                : entry.key();
        settings = settings.with(key, entry.text(), entry.origin());
      }
    }
    boolean file = Problems.isFile(name, table.file().toAbsolutePath().resolveSibling(""));
    String found = file ? table.file().toAbsolutePath().resolveSibling(name).toString() : name;
    Participant<ProblemProvider> problem =
        Participant.problem(found, StudyTables.origin(table, "name"));
    return new StudyProblem(
        StudyTables.label(table, file ? problem.own().name() : name), problem, settings, own);
  }

  static boolean isForSelectors(Settings.Entry entry) {
    return entry.key().toLowerCase(Locale.ROOT).startsWith("selector.");
  }

  ProblemDescription describe(RunOptions options) {
    ForeignProgram program = problem.program();
    if (program == null) {
      return ProblemDescription.of(problem.own(), options.variation());
    }
    int count = own.get(ProblemProvider.OBJECTIVES);
    List<Double> given = own.find(OFFSET).orElse(List.of(0.0));
    double[] offsets =
        given.size() == 1
            ? new double[] {given.get(0)}
            : RunConfiguration.point(own, OFFSET, count);
    List<Objective> objectives =
        IntStream.range(0, count)
            .mapToObj(
                k -> Objective.minimise("f" + (k + 1)).withOffset(offsets[k % offsets.length]))
            .toList();
    List<String> signature = new ArrayList<>(program.identity());
    objectives.forEach(objective -> signature.add("offset " + Numbers.plain(objective.offset())));
    return new ProblemDescription(List.of(), objectives, List.of(), false, signature);
  }
}
