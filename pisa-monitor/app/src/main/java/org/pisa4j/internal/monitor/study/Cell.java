package org.pisa4j.internal.monitor.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.monitor.configuration.RunOptions;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.variators.journal.Digest;
import org.pisa4j.internal.variators.run.VariatorKeys;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * One selector on one problem.
 *
 * @param setup that of the first run
 */
record Cell(
    StudyProblem subject,
    StudySelector entrant,
    RunOptions wishes,
    ProblemDescription shape,
    RunConfiguration setup) {
  private static final String TRACE = "trace";

  /**
   * The study's keys give way to the problem's, those to the selector's, and all to the command
   * line's.
   */
  static Cell plan(
      Path file, StudyProblem subject, StudySelector entrant, Settings common, Settings overrides) {
    RunOptions.Owners owners = RunOptions.Owners.of(entrant.provider(), subject.provider());
    RunOptions wishes = RunOptions.NONE.withAll(common, owners);
    for (Settings.Entry entry : subject.settings().entries()) {
      if (!StudyProblem.isForSelectors(entry)) {
        wishes = wishes.with(entry, new RunOptions.Owners(List.of(), owners.variator()));
      } else if (entrant.takes(entry)) {
        wishes = wishes.with(entry, owners);
      }
    }
    for (Settings.Entry entry : subject.own().entries()) {
      if (entry.key().equalsIgnoreCase(StudyProblem.REFERENCE.key())
          && Keys.declares(owners.selector(), entry.key())) {
        wishes = wishes.with(entry, new RunOptions.Owners(owners.selector(), List.of()));
      }
    }
    for (Settings.Entry entry : entrant.settings().entries()) {
      // A foreign variator breeds by its own file, whatever a selector would like.
      if (subject.provider() != null || !Keys.declares(VariatorKeys.BREEDING, entry.key())) {
        wishes =
            wishes.with(
                entry,
                Keys.declares(owners.selector(), entry.key())
                    ? new RunOptions.Owners(owners.selector(), List.of())
                    : owners);
      }
    }
    for (Settings.Entry entry : overrides.entries()) {
      if (Keys.declares(RunOptions.RUN_KEYS, entry.key())
          || Keys.declares(owners.variator(), entry.key())) {
        wishes = wishes.with(entry, owners);
      }
    }
    wishes =
        new RunOptions(
            wishes.run(),
            beside(file, wishes.selector(), owners.selector()),
            beside(file, wishes.variator(), owners.variator()));
    ProblemDescription shape = subject.shape(wishes);
    return new Cell(
        subject,
        entrant,
        wishes,
        shape,
        RunConfiguration.of(wishes, entrant.provider(), subject.provider(), shape));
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
   * Changes with all that shapes a result but the budget, so that a longer run finds its journal.
   */
  String digest() {
    List<String> lines = new ArrayList<>(shape.signature());
    if (entrant.program() != null) {
      lines.addAll(entrant.program().identity());
    } else if (entrant.provider() != null) {
      lines.add(entrant.provider().name());
    }
    // Keys at their defaults are left out, so that a release may add keys.
    Map<String, String> usual = new HashMap<>();
    RunOptions.Owners owners = RunOptions.Owners.of(entrant.provider(), subject.provider());
    owners
        .selector()
        .forEach(
            key -> usual.put("selector." + key.key(), RunConfiguration.shown(Settings.NONE, key)));
    owners
        .variator()
        .forEach(
            key ->
                usual.put(
                    (Keys.declares(VariatorKeys.BREEDING, key.key()) ? "" : "problem.") + key.key(),
                    RunConfiguration.shown(Settings.NONE, key)));
    setup
        .shown()
        .forEach(
            (key, value) -> {
              if (!value.equals(usual.get(key))) {
                lines.add(key + " " + value);
              }
            });
    return Digest.ofText(String.join("\n", lines)).name().substring(0, 12);
  }

  Manifest.CellEntry entry() {
    return new Manifest.CellEntry(entrant.label(), digest(), setup.loop().budget(), setup.shown());
  }

  /** Run k of every cell has the study's seed plus k - 1. */
  long seed(int run) {
    return wishes.run().get(RunOptions.SEED) + run - 1;
  }

  /** The settings of one run, whose trace goes to its own folder. */
  RunConfiguration setup(int run, Path results) {
    Settings selector = wishes.selector();
    Optional<Path> trace = selector.find(Parameter.file(TRACE, ""));
    if (trace.isPresent()) {
      selector =
          selector.with(
              TRACE, results.resolve(String.valueOf(trace.get().getFileName())).toString(), "");
    }
    RunOptions seeded =
        new RunOptions(
            wishes.run().with("seed", Long.toString(seed(run)), ""), selector, wishes.variator());
    return RunConfiguration.of(seeded, entrant.provider(), subject.provider(), shape);
  }
}
