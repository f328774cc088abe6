package org.pisa4j.internal.monitor.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pisa4j.internal.monitor.stage.Setup;
import org.pisa4j.internal.monitor.stage.Shape;
import org.pisa4j.internal.monitor.stage.Wishes;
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
record Cell(Subject subject, Entrant entrant, Wishes wishes, Shape shape, Setup setup) {
  private static final String TRACE = "trace";

  /**
   * The study's keys give way to the problem's, those to the selector's, and all to the command
   * line's.
   */
  static Cell plan(
      Path file, Subject subject, Entrant entrant, Settings common, Settings overrides) {
    Wishes.Owners owners = Wishes.Owners.of(entrant.provider(), subject.provider());
    Wishes wishes = Wishes.NONE.withAll(common, owners);
    for (Settings.Entry entry : subject.settings().entries()) {
      if (!Subject.isForSelectors(entry)) {
        wishes = wishes.with(entry, new Wishes.Owners(List.of(), owners.variator()));
      } else if (entrant.takes(entry)) {
        wishes = wishes.with(entry, owners);
      }
    }
    for (Settings.Entry entry : subject.own().entries()) {
      if (entry.key().equalsIgnoreCase(Subject.REFERENCE.key())
          && Keys.declares(owners.selector(), entry.key())) {
        wishes = wishes.with(entry, new Wishes.Owners(owners.selector(), List.of()));
      }
    }
    for (Settings.Entry entry : entrant.settings().entries()) {
      // A foreign variator breeds by its own file, whatever a selector would like.
      if (subject.provider() != null || !Keys.declares(VariatorKeys.BREEDING, entry.key())) {
        wishes =
            wishes.with(
                entry,
                Keys.declares(owners.selector(), entry.key())
                    ? new Wishes.Owners(owners.selector(), List.of())
                    : owners);
      }
    }
    for (Settings.Entry entry : overrides.entries()) {
      if (Keys.declares(Wishes.RUN_KEYS, entry.key())
          || Keys.declares(owners.variator(), entry.key())) {
        wishes = wishes.with(entry, owners);
      }
    }
    wishes =
        new Wishes(
            wishes.run(),
            beside(file, wishes.selector(), owners.selector()),
            beside(file, wishes.variator(), owners.variator()));
    Shape shape = subject.shape(wishes);
    return new Cell(
        subject,
        entrant,
        wishes,
        shape,
        Setup.of(wishes, entrant.provider(), subject.provider(), shape));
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
    Wishes.Owners owners = Wishes.Owners.of(entrant.provider(), subject.provider());
    owners
        .selector()
        .forEach(key -> usual.put("selector." + key.key(), Setup.shown(Settings.NONE, key)));
    owners
        .variator()
        .forEach(
            key ->
                usual.put(
                    (Keys.declares(VariatorKeys.BREEDING, key.key()) ? "" : "problem.") + key.key(),
                    Setup.shown(Settings.NONE, key)));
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
    return wishes.run().get(Wishes.SEED) + run - 1;
  }

  /** The settings of one run, whose trace goes to its own folder. */
  Setup setup(int run, Path results) {
    Settings selector = wishes.selector();
    Optional<Path> trace = selector.find(Parameter.file(TRACE, ""));
    if (trace.isPresent()) {
      selector =
          selector.with(
              TRACE, results.resolve(String.valueOf(trace.get().getFileName())).toString(), "");
    }
    Wishes seeded =
        new Wishes(
            wishes.run().with("seed", Long.toString(seed(run)), ""), selector, wishes.variator());
    return Setup.of(seeded, entrant.provider(), subject.provider(), shape);
  }
}
