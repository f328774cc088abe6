package org.pisa4j.internal.monitor.configuration;

import org.pisa4j.internal.parameters.MethodTraits;
import org.pisa4j.internal.parameters.SmallBudget;
import org.pisa4j.internal.variators.variation.FirstSample;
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
    int given = FirstSample.of(options.variation()).given(problem.variables()).size();
    int sample = SmallBudget.firstSample(budget, problem.variables().size());
    return (int) Math.min(Math.min(population, budget), Math.max(given, sample));
  }

  /** The selector's keys, with the size of the first generations. */
  Settings selection(Settings keys) {
    return applies && !keys.has(SmallBudget.BATCH)
        ? keys.with(SmallBudget.BATCH.key(), "" + SmallBudget.USUAL_BATCH, "")
        : keys;
  }

  /** The options, with a first sample that is spread over each variable's range. */
  RunOptions options() {
    Settings variation = options.variation();
    return applies && !variation.has(FirstSample.SAMPLING)
        ? options.with(
            options.run(),
            options.selection(),
            variation.with(FirstSample.SAMPLING.key(), "latin-hypercube", ""))
        : options;
  }
}
