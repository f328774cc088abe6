package org.pisa4j.internal.monitor.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;
import picocli.CommandLine.Option;

/**
 * The flags that choose a problem and set keys. Values stay text, so that each key's own rules
 * judge them.
 */
final class ProblemOptions {
  @Option(
      names = "--problem",
      required = true,
      paramLabel = "P",
      description = "A name from 'list', or the path of a problem file.")
  String problem = "";

  @Option(
      names = "--objectives",
      paramLabel = "M",
      description = "The number of objectives, where the problem allows a choice.")
  private @Nullable String objectives;

  @Option(
      names = "--variables",
      paramLabel = "N",
      description = "The number of variables, likewise.")
  private @Nullable String variables;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Any key from 'list NAME'. selector.KEY and problem.KEY settle a clash.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Evaluations at once (default: all cores for a slow problem, else 1).")
  private @Nullable String threads;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Evaluate on an Apache Spark cluster.")
  private @Nullable String spark;

  Settings settings() {
    Settings settings = Settings.NONE;
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new BadInputException("--set: expected KEY=VALUE, got " + Spelling.quote(assignment));
      }
      settings =
          settings.with(
              assignment.substring(0, equals).strip(), assignment.substring(equals + 1), "--set");
    }
    settings = with(settings, ProblemProvider.OBJECTIVES, "--objectives", objectives);
    settings = with(settings, ProblemProvider.VARIABLES, "--variables", variables);
    settings = with(settings, Evaluation.THREADS, "--threads", threads);
    return with(settings, Evaluation.SPARK, "--spark", spark);
  }

  static Settings with(Settings settings, Parameter<?> key, String flag, @Nullable String value) {
    if (value != null && settings.has(key)) {
      throw new BadInputException("give " + flag + " or --set " + key.key() + ", not both");
    }
    return value == null ? settings : settings.with(key.key(), value, flag);
  }

  static Settings with(Settings settings, Parameter<Boolean> key, String flag, boolean given) {
    return with(settings, key, flag, given ? "true" : null);
  }
}
