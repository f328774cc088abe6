package org.pisa4j.internal.monitor.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.internal.variators.history.RunCounts;
import org.pisa4j.internal.variators.legs.Recorded;
import org.pisa4j.internal.variators.legs.RunIdentity;

/**
 * {@code run.json}. It holds nothing that threads or the transport could change.
 *
 * @param repeatable false once a leg has run asynchronously
 */
public record RunRecord(
    String name,
    long budget,
    RunIdentity identity,
    ProblemDescription problem,
    RunCounts counts,
    boolean finished,
    boolean repeatable) {
  public static final String NAME = "run.json";

  /** The settings that the rule for small budgets has changed, as they would else be. */
  private static final String BEFORE_THE_RULE = "before_the_rule";

  /** Empty if the folder has none. */
  public static Optional<RunRecord> find(Path folder) {
    return Files.exists(folder.resolve(NAME)) ? Optional.of(read(folder)) : Optional.empty();
  }

  public static RunRecord read(Path folder) {
    JsonValue top = JsonValue.read(AtomicFiles.newest(folder.resolve(NAME)));
    ProblemDescription problem =
        new ProblemDescription(
            top.get("variables").list(Columns::domain),
            top.get("objectives").list(Columns::objective),
            top.has("outputs") ? top.get("outputs").list(Columns::output) : List.of(),
            top.get("journalled").flag(),
            top.get("signature").list(JsonValue::text));
    RunCounts counts =
        new RunCounts(
            top.get("evaluations").whole(),
            top.get("failed").whole(),
            top.has("least_violation")
                ? top.get("least_violation").number()
                : Double.POSITIVE_INFINITY,
            top.has("unusable") ? top.get("unusable").whole() : 0,
            top.has("model_versions") ? (int) top.get("model_versions").whole() : 1,
            top.has("legs") ? top.get("legs").list(JsonValue::whole) : List.of());
    SortedMap<String, String> settings = top.get("settings").texts();
    SortedMap<String, String> asTyped = new TreeMap<>(settings);
    asTyped.remove(RunIdentity.START);
    asTyped.putAll(top.has(BEFORE_THE_RULE) ? top.get(BEFORE_THE_RULE).texts() : Map.of());
    return new RunRecord(
        top.get("problem").text(),
        top.get("budget").whole(),
        new RunIdentity(problem.signature(), top.get("selector").text(), settings, asTyped),
        problem,
        counts,
        top.get("finished").flag(),
        !top.has("repeatable") || top.get("repeatable").flag());
  }

  public RunRecord at(RunCounts now, boolean done) {
    return new RunRecord(name, budget, identity, problem, now, done, repeatable);
  }

  /** This run as it goes on from a stored one. */
  RunRecord after(RunRecord stored) {
    return problem.costly()
        ? new RunRecord(
            name, budget, identity, problem, stored.counts, false, repeatable && stored.repeatable)
        : this;
  }

  /** Units and the problem's name are only labels, and may change on a finished run. */
  RunRecord relabelled(RunRecord next) {
    return new RunRecord(
        next.name,
        budget,
        identity.on(next.identity.problem()),
        next.problem,
        counts,
        true,
        repeatable);
  }

  public void write(Path folder) {
    Json fields =
        JsonValue.newFile()
            .put("problem", name)
            .put("selector", identity.selector())
            .put("finished", finished)
            .put("budget", budget)
            .put("evaluations", counts.evaluations())
            .put("failed", counts.failed());
    if (Double.isFinite(counts.leastViolation())) {
      fields.put("least_violation", counts.leastViolation());
    }
    if (counts.unusable() > 0) {
      fields.put("unusable", counts.unusable());
    }
    if (counts.versions() > 1) {
      fields.put("model_versions", counts.versions());
    }
    if (counts.legs().size() > 1) {
      fields.put("legs", counts.legs());
    }
    if (!repeatable) {
      fields.put("repeatable", false);
    }
    fields.put("journalled", problem.costly()).put("settings", identity.settings());
    SortedMap<String, String> changed = new TreeMap<>(identity.asTyped());
    changed.entrySet().removeAll(identity.settings().entrySet());
    if (!changed.isEmpty()) {
      fields.put(BEFORE_THE_RULE, changed);
    }
    fields
        .put("variables", problem.domains(), Columns::fields)
        .put("objectives", problem.objectives(), Columns::fields);
    if (!problem.outputs().isEmpty()) {
      fields.put("outputs", problem.outputs(), Columns::fields);
    }
    fields.put("signature", problem.signature());
    AtomicFiles.write(folder.resolve(NAME), fields.forFile());
  }

  /** What the rules for going on need of it. */
  public Recorded recorded() {
    return new Recorded(identity, budget, finished, problem.costly(), counts.failed());
  }
}
