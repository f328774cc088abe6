package org.pisa4j.internal.variators.run;

import java.nio.file.Path;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Folders;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.evaluation.ProblemChoice;
import org.pisa4j.internal.variators.variation.FirstSample;
import org.pisa4j.internal.variators.variation.Variation;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Settings;

/**
 * The variator's parameter file, typed and checked.
 *
 * @param results the folder for the front's files
 * @param outputFile gets the result as PISA's stock variator writes it
 * @param replayed the settings under which a journal expects the same designs again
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
    SortedMap<String, String> replayed) {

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
    SortedMap<String, String> replayed = new TreeMap<>();
    settings
        .entries()
        .forEach(one -> replayed.put(one.key().toLowerCase(Locale.ROOT), one.text().strip()));
    return new VariatorConfiguration(
        config,
        new ProblemChoice(provider, settings),
        settings.get(VariatorKeys.SEED),
        budget,
        FirstSample.of(settings),
        Variation.Rates.of(settings),
        Evaluation.of(settings),
        settings.find(VariatorKeys.RESULTS).orElse(null),
        outputFile,
        replayed);
  }
}
