package org.pisa4j.internal.monitor.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pisa4j.internal.monitor.configuration.ForeignProgram;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.monitor.configuration.RunOptions;
import org.pisa4j.internal.monitor.configuration.RunStorage;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.external.ProblemFile;
import org.pisa4j.internal.variators.legs.Briefing;
import org.pisa4j.internal.variators.legs.RunIdentity;
import org.pisa4j.internal.variators.run.VariatorKeys;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * One selector on one problem.
 *
 * @param first the configuration of its first run
 */
record Cell(
    StudyProblem problem, StudySelector selector, RunOptions options, RunConfiguration first) {
  private static final String TRACE = "trace";

  /**
   * The study's keys give way to the problem's, those to the selector's, and all to the command
   * line's.
   */
  static Cell plan(
      Path file,
      StudyProblem problem,
      StudySelector selector,
      Settings common,
      Settings overrides) {
    RunOptions options = new RunOptions(problem.problem(), selector.selector()).withAll(common);
    if (problem.problem().provider() != null) {
      ProblemFile.requireCommand(problem.problem().own());
    }
    List<Parameter<?>> selectorKeys = options.selectorKeys();
    List<Parameter<?>> variatorKeys = options.variatorKeys();
    for (Settings.Entry entry : problem.settings().entries()) {
      if (!StudyProblem.isForSelectors(entry)) {
        options = options.with(entry, List.of(), variatorKeys);
      } else if (selector.takes(entry)) {
        options = options.with(entry);
      }
    }
    for (Settings.Entry entry : problem.own().entries()) {
      if (entry.key().equalsIgnoreCase(StudyProblem.REFERENCE.key())
          && Keys.declares(selectorKeys, entry.key())) {
        options = options.with(entry, selectorKeys, List.of());
      }
    }
    for (Settings.Entry entry : selector.settings().entries()) {
      // A foreign variator breeds by its own file, whatever a selector would like.
      if (!variatorKeys.isEmpty() || !Keys.declares(VariatorKeys.BREEDING, entry.key())) {
        boolean own = Keys.declares(selectorKeys, entry.key());
        options = options.with(entry, selectorKeys, own ? List.of() : variatorKeys);
      }
    }
    for (Settings.Entry entry : overrides.entries()) {
      if (Keys.declares(Keys.merge(RunOptions.RUN_KEYS, variatorKeys), entry.key())) {
        options = options.with(entry);
      }
    }
    for (Parameter<?> key : List.of(Evaluation.ASYNC, Evaluation.TIME_LIMIT, Evaluation.CONTINUE)) {
      if (options.variation().has(key)
          && !Keys.declares(problem.problem().own().parameters(), key.key())) {
        throw options
            .variation()
            .invalid(key, "is for solve, since a study's runs must be whole and repeatable");
      }
    }
    options =
        options.with(
            options.run(),
            beside(file, options.selection(), selectorKeys),
            beside(file, options.variation(), variatorKeys));
    return new Cell(
        problem,
        selector,
        options,
        RunConfiguration.of(options, problem.describe(options), RunStorage.NONE));
  }

  private static Settings beside(Path study, Settings settings, List<Parameter<?>> keys) {
    Settings resolved = settings;
    for (Parameter<?> key : keys) {
      if (key.isFile() && settings.has(key) && !key.key().equals(TRACE)) {
        resolved =
            resolved.with(
                key.key(),
                study.resolveSibling((Path) settings.get(key)).toString(),
                Keys.origin(settings, key));
      }
    }
    return resolved;
  }

  /**
   * Its digest leaves out the budget, so that a longer run finds its journal.
   *
   * @param stored the entries in its folder; one of an earlier release keeps its runs' folders
   */
  Manifest.CellEntry entry(List<Manifest.CellEntry> stored) {
    RunIdentity identity = first.identity();
    String former = first.digests().former();
    boolean madeFormerly =
        stored.stream()
            .anyMatch(
                entry ->
                    entry.digest().startsWith(former)
                        && !entry.settings().containsKey(RunIdentity.START));
    return new Manifest.CellEntry(
        selector.label(),
        madeFormerly ? former : first.digests().present(),
        first.loop().budget(),
        madeFormerly ? identity.asTyped() : identity.settings());
  }

  /** Run k has the study's seed plus k - 1, and its trace goes to its own folder. */
  RunConfiguration run(int number, Path results, Path journal, Briefing.Use use) {
    Settings selection = options.selection();
    Optional<Path> trace = selection.find(Parameter.file(TRACE, ""));
    if (trace.isPresent()) {
      selection =
          selection.with(
              TRACE, results.resolve(String.valueOf(trace.get().getFileName())).toString(), "");
    }
    Settings run = options.run().with("seed", Long.toString(first.seed() + number - 1), "");
    return RunConfiguration.of(
        options.with(run, selection, options.variation()),
        first.problem(),
        new RunStorage(results, first.problem().costly() ? journal : null, use, 0));
  }

  /** A digest of its foreign programs on the PATH, whose names alone are in its identity; or "". */
  String programs() {
    return Stream.of(options.problem().program(), options.selector().program())
        .flatMap(program -> Stream.ofNullable(program))
        .flatMap(program -> program.pathProgram().stream())
        .map(ForeignProgram::digest)
        .collect(Collectors.joining(" "));
  }
}
