package org.pisa4j.internal.variators.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.io.Folders;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.history.JournalHistory;
import org.pisa4j.internal.variators.history.RunHistory;
import org.pisa4j.internal.variators.legs.Briefing;
import org.pisa4j.internal.variators.legs.LegSettings;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.internal.variators.results.ResultRule;
import org.pisa4j.internal.variators.variation.FirstSample;
import org.pisa4j.internal.variators.variation.Variation;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * The variator's parameter file, typed and checked.
 *
 * @param results the folder for the front's files
 * @param outputFile gets the result as PISA's stock variator writes it
 */
public record VariatorConfiguration(
    Config config,
    ProblemChoice problem,
    long seed,
    long budget,
    FirstSample firstSample,
    Variation.Rates rates,
    Evaluation evaluation,
    @Nullable Path results,
    @Nullable Path outputFile,
    LegSettings legs) {

  public static VariatorConfiguration of(
      ProblemProvider provider, Config config, Settings settings, Briefing monitor) {
    long generations = Math.max(0L, settings.get(VariatorKeys.MAXGEN) - 1L);
    long budget =
        settings
            .find(VariatorKeys.EVALUATIONS)
            .orElse(config.alpha() + generations * config.lambda());
    if (budget < config.alpha()) {
      throw settings.invalid(
          VariatorKeys.EVALUATIONS, "must be at least the first population of " + config.alpha());
    }
    Path outputFile = settings.find(VariatorKeys.OUTPUT).orElse(null);
    if (outputFile != null && !Folders.canWrite(outputFile)) {
      throw settings.invalid(VariatorKeys.OUTPUT, "must be a file in a folder that can be written");
    }
    ProblemChoice problem = new ProblemChoice(provider, settings);
    Evaluation evaluation = Evaluation.of(problem);
    return new VariatorConfiguration(
        config,
        problem,
        settings.get(VariatorKeys.SEED),
        budget,
        FirstSample.of(settings),
        Variation.Rates.of(settings),
        evaluation,
        settings.find(VariatorKeys.RESULTS).orElse(null),
        outputFile,
        new LegSettings(
            digest(config, settings),
            formatOneKey(settings),
            budget,
            evaluation.mayContinue(),
            evaluation.retryFailed(),
            evaluation.async(),
            monitor));
  }

  private static String digest(Config config, Settings settings) {
    SortedMap<String, String> shaping = new TreeMap<>();
    for (Parameter<?> key : Keys.merge(List.of(VariatorKeys.SEED), VariatorKeys.BREEDING)) {
      if (!settings.find(key).equals(Settings.NONE.find(key))) {
        shaping.put(key.key(), settings.canonical(key).orElse(""));
      }
    }
    return Digest.ofText(shaping + " " + config.alpha() + " " + config.mu() + " " + config.lambda())
        .name();
  }

  private static String formatOneKey(Settings settings) {
    return Stream.of(VariatorKeys.SEED, VariatorKeys.EVALUATIONS, VariatorKeys.MAXGEN)
        .map(key -> settings.find(Parameter.text(key.key(), "")).orElse("-"))
        .collect(Collectors.joining(" "));
  }

  JournalHistory openJournal(Problem made, JournalHistory.Evaluated where) {
    JournalHistory history =
        JournalHistory.open(
            Objects.requireNonNull(evaluation.journal()), problem, made, legs, where);
    if (results != null) {
      history.adoptResult(results.resolve(Front.TABLE));
    }
    return history;
  }

  RunHistory openHistory(Problem made) {
    return evaluation.journal() == null
        ? new RunHistory(made, made.slow() || evaluation.async())
        : openJournal(
            made,
            evaluation.spark() == null
                ? JournalHistory.Evaluated.HERE
                : JournalHistory.Evaluated.ON_A_CLUSTER);
  }

  ResultRule resultRule() {
    Briefing monitor = legs.monitor();
    return new ResultRule(
        monitor.size() > 0 ? monitor.size() : config.alpha(),
        monitor.defaultPreset(),
        monitor.filled(),
        !monitor.region().isEmpty());
  }
}
