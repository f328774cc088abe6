package org.pisa4j.internal.monitor.configuration;

import java.util.Map;
import org.pisa4j.internal.parameters.SmallBudget;
import org.pisa4j.internal.variators.legs.RunIdentity;
import org.pisa4j.internal.variators.variation.FirstSample;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * The rule by which a default preset starts where the user has given no population: with a small
 * sample that covers each range evenly, and small first generations.
 *
 * @param due whether the run starts so unless the user gives a population
 */
record SmallStart(RunOptions options, ProblemDescription problem, boolean due) {
  static final String SAMPLING = "latin-hypercube";

  /** What it sets, under the names that an identity has. */
  static final Map<String, String> SETTINGS =
      Map.of(
          RunIdentity.START,
          RunIdentity.SMALL,
          FirstSample.SAMPLING.key(),
          SAMPLING,
          "selector." + SmallBudget.BATCH.key(),
          "" + SmallBudget.USUAL_BATCH);

  static SmallStart of(RunOptions options, ProblemDescription problem) {
    return new SmallStart(
        options,
        problem,
        options.isDefaultPreset()
            && options.problem().program() == null
            && !options.run().get(RunOptions.PLAIN)
            && SmallBudget.applies(
                options.selection(), options.run().get(RunOptions.EVALUATIONS), problem.costly()));
  }

  boolean applies() {
    return due && !options.run().has(RunOptions.POPULATION);
  }

  /** It has room for as many of the user's starting designs as the population would have. */
  int firstPopulation() {
    int population = options.run().get(RunOptions.POPULATION);
    if (!applies()) {
      return population;
    }
    long budget = options.run().get(RunOptions.EVALUATIONS);
    int given = FirstSample.of(options.variation()).given(problem.domains()).size();
    int sample = SmallBudget.firstSample(budget, problem.variables().size());
    return (int) Math.min(Math.min(population, budget), Math.max(given, sample));
  }

  /**
   * The options as they are in effect. A population that is given still covers each range evenly.
   */
  RunOptions inEffect() {
    return options.with(
        options.run(),
        applies()
            ? orElse(options.selection(), SmallBudget.BATCH, "" + SmallBudget.USUAL_BATCH)
            : options.selection(),
        due ? orElse(options.variation(), FirstSample.SAMPLING, SAMPLING) : options.variation());
  }

  private static Settings orElse(Settings settings, Parameter<?> key, String value) {
    return settings.has(key) ? settings : settings.with(key.key(), value, "");
  }
}
