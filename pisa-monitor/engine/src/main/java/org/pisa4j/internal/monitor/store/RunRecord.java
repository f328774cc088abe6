package org.pisa4j.internal.monitor.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.internal.monitor.relay.EvaluationCounter;
import org.pisa4j.internal.text.AtomicFiles;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.journal.Journal;

/** {@code run.json}. It holds nothing that threads or the transport could change. */
public record RunRecord(
    String problem,
    String selector,
    long budget,
    SortedMap<String, String> settings,
    ProblemDescription shape,
    EvaluationCounter.Count count,
    boolean finished) {
  public static final String NAME = "run.json";

  public static RunRecord read(Path folder) {
    JsonValue top = JsonValue.read(folder.resolve(NAME));
    ProblemDescription shape =
        new ProblemDescription(
            top.get("variables").list(Columns::variable),
            top.get("objectives").list(Columns::objective),
            top.get("journalled").flag(),
            top.get("signature").list(JsonValue::text));
    double least =
        top.has("least_violation") ? top.get("least_violation").number() : Double.POSITIVE_INFINITY;
    return new RunRecord(
        top.get("problem").text(),
        top.get("selector").text(),
        top.get("budget").whole(),
        top.get("settings").texts(),
        shape,
        new EvaluationCounter.Count(
            top.get("evaluations").whole(), top.get("failed").whole(), least),
        top.get("finished").flag());
  }

  public RunRecord at(EvaluationCounter.Count now, boolean done) {
    return new RunRecord(problem, selector, budget, settings, shape, now, done);
  }

  public void write(Path folder) {
    Map<String, Object> fields =
        JsonValue.object(
            "problem",
            problem,
            "selector",
            selector,
            "finished",
            finished,
            "budget",
            budget,
            "evaluations",
            count.evaluations(),
            "failed",
            count.failed());
    if (Double.isFinite(count.leastViolation())) {
      fields.put("least_violation", count.leastViolation());
    }
    fields.putAll(
        JsonValue.object(
            "journalled",
            shape.slow(),
            "settings",
            settings,
            "variables",
            shape.variables().stream().map(Columns::fields).toList(),
            "objectives",
            shape.objectives().stream().map(Columns::fields).toList(),
            "signature",
            shape.signature()));
    AtomicFiles.write(folder.resolve(NAME), JsonValue.text(fields));
  }

  /**
   * What keeps another run from taking this one's folder. A key that only one of them has came or
   * went with a release.
   */
  Optional<String> conflict(RunRecord next) {
    if (!shape.signature().equals(next.shape.signature())) {
      return Optional.of(
          "another problem: " + Journal.difference(shape.signature(), next.shape.signature()));
    }
    if (!selector.equals(next.selector)) {
      return Optional.of("the selector " + selector + ", not " + next.selector);
    }
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      String now = next.settings.getOrDefault(setting.getKey(), setting.getValue());
      if (!now.equals(setting.getValue())) {
        return Optional.of(
            setting.getKey()
                + " "
                + Spelling.quote(setting.getValue())
                + ", not "
                + Spelling.quote(now));
      }
    }
    return next.budget < budget
        ? Optional.of("a budget of " + budget + ", which may rise but not fall to " + next.budget)
        : Optional.empty();
  }
}
