package org.pisa4j.internal.variators.run;

import java.nio.file.Path;
import java.util.List;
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
import org.pisa4j.internal.variators.evaluation.JournalCache;
import org.pisa4j.internal.variators.legs.LegSettings;
import org.pisa4j.internal.variators.legs.MonitorFacts;
import org.pisa4j.internal.variators.results.ResultKeeper;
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
      ProblemProvider provider, Config config, Settings settings) {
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
    return new VariatorConfiguration(
        config,
        problem,
        settings.get(VariatorKeys.SEED),
        budget,
        FirstSample.of(settings),
        Variation.Rates.of(settings),
        Evaluation.of(problem),
        settings.find(VariatorKeys.RESULTS).orElse(null),
        outputFile,
        legs(config, settings, budget));
  }

  private static LegSettings legs(Config config, Settings settings, long budget) {
    MonitorFacts monitor = MonitorFacts.of(settings);
    String digest = monitor.method();
    if (digest.isEmpty()) {
      SortedMap<String, String> shaping = new TreeMap<>();
      Keys.merge(List.of(VariatorKeys.SEED), VariatorKeys.BREEDING).stream()
          .filter(key -> !settings.find(key).equals(Settings.NONE.find(key)))
          .forEach(key -> shaping.put(key.key(), settings.canonical(key).orElse("")));
      digest =
          Digest.ofText(shaping + " " + config.alpha() + " " + config.mu() + " " + config.lambda())
              .name();
    }
    String formatOneKey =
        Stream.of(VariatorKeys.SEED, VariatorKeys.EVALUATIONS, VariatorKeys.MAXGEN)
            .map(key -> settings.find(Parameter.text(key.key(), "")).orElse("-"))
            .collect(Collectors.joining(" "));
    return new LegSettings(digest, formatOneKey, budget, monitor);
  }

  ResultKeeper resultKeeper(Problem made, @Nullable JournalCache journal) {
    MonitorFacts monitor = legs.monitor();
    return new ResultKeeper(
        made,
        results,
        journal,
        monitor.size() > 0 ? monitor.size() : config.alpha(),
        monitor.defaultPreset(),
        !monitor.region().isEmpty(),
        monitor.filled() && monitor.region().isEmpty());
  }
}
