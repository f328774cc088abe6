package org.pisa4j.internal.monitor.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.internal.monitor.relay.EvaluationCounter;
import org.pisa4j.internal.text.AtomicFiles;
import org.pisa4j.internal.variators.journal.RunIdentity;

/** {@code run.json}. It holds nothing that threads or the transport could change. */
public record RunRecord(
    String name,
    long budget,
    RunIdentity identity,
    ProblemDescription problem,
    EvaluationCounter.Count count,
    boolean finished) {

  public static final String NAME = "run.json";

  public static RunRecord read(Path folder) {
    JsonValue top = JsonValue.read(folder.resolve(NAME));
    ProblemDescription problem =
        new ProblemDescription(
            top.get("variables").list(Columns::variable),
            top.get("objectives").list(Columns::objective),
            top.get("journalled").flag(),
            top.get("signature").list(JsonValue::text));
    double least =
        top.has("least_violation") ? top.get("least_violation").number() : Double.POSITIVE_INFINITY;
    return new RunRecord(
        top.get("problem").text(),
        top.get("budget").whole(),
        new RunIdentity(
            problem.signature(), top.get("selector").text(), top.get("settings").texts()),
        problem,
        new EvaluationCounter.Count(
            top.get("evaluations").whole(), top.get("failed").whole(), least),
        top.get("finished").flag());
  }

  public RunRecord at(EvaluationCounter.Count now, boolean done) {
    return new RunRecord(name, budget, identity, problem, now, done);
  }

  public void write(Path folder) {
    Map<String, Object> fields =
        JsonValue.object(
            "problem",
            name,
            "selector",
            identity.selector(),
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
            problem.slow(),
            "settings",
            identity.settings(),
            "variables",
            problem.variables().stream().map(Columns::fields).toList(),
            "objectives",
            problem.objectives().stream().map(Columns::fields).toList(),
            "signature",
            problem.signature()));
    AtomicFiles.write(folder.resolve(NAME), JsonValue.text(fields));
  }

  /** What keeps another run from taking this one's folder. */
  Optional<String> conflict(RunRecord next) {
    return identity
        .conflict(next.identity)
        .or(
            () ->
                next.budget < budget
                    ? Optional.of(
                        "a budget of " + budget + ", which may rise but not fall to " + next.budget)
                    : Optional.empty());
  }
}
