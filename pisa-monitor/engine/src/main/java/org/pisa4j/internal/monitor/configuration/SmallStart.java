package org.pisa4j.internal.monitor.configuration;

import org.pisa4j.internal.parameters.MethodTraits;
import org.pisa4j.internal.parameters.SmallBudget;
import org.pisa4j.internal.variators.variation.FirstSample;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * The sizes with which a default preset starts where the user has given no population. They follow
 * from the budget, so none of them enters a run's identity.
 */
final class SmallStart {
  private final RunOptions options;
  private final ProblemDescription problem;
  private final long budget;
  private final boolean applies;

  SmallStart(RunOptions options, ProblemDescription problem) {
    this.options = options;
    this.problem = problem;
    budget = options.run().get(RunOptions.EVALUATIONS);
    applies =
        options.selector().provider() instanceof MethodTraits traits
            && traits.isDefaultPreset(options.selection())
            && options.problem().program() == null
            && !options.run().has(RunOptions.POPULATION)
            && !options.run().get(RunOptions.PLAIN)
            && SmallBudget.applies(options.selection(), budget, problem.slow());
  }

  /** It has room for as many of the user's starting designs as the population would have. */
  int firstPopulation() {
    int population = options.run().get(RunOptions.POPULATION);
    if (!applies) {
      return population;
    }
    int given = FirstSample.of(options.variation()).given(problem.domains()).size();
    int sample = SmallBudget.firstSample(budget, problem.variables().size());
    return (int) Math.min(Math.min(population, budget), Math.max(given, sample));
  }

  /** The options with small first generations, and a first sample that covers each range evenly. */
  RunOptions options() {
    Settings variation = options.variation();
    return applies
        ? options.with(
            options.run(),
            selection(options.selection()),
            orElse(variation, FirstSample.SAMPLING, "latin-hypercube"))
        : options;
  }

  /** Some keys of the selector, with the size of the first generations. */
  Settings selection(Settings keys) {
    return applies ? orElse(keys, SmallBudget.BATCH, "" + SmallBudget.USUAL_BATCH) : keys;
  }

  private static Settings orElse(Settings settings, Parameter<?> key, String value) {
    return settings.has(key) ? settings : settings.with(key.key(), value, "");
  }
}
