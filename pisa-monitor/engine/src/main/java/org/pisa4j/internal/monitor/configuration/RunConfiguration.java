package org.pisa4j.internal.monitor.configuration;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.launch.PisaModule;
import org.pisa4j.internal.monitor.relay.Loop;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.external.ProblemFile;
import org.pisa4j.internal.variators.journal.Digest;
import org.pisa4j.internal.variators.run.VariatorKeys;
import org.pisa4j.internal.variators.variation.FirstSample;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/**
 * A run whose settings are all checked and settled.
 *
 * @param selector the selector's whole parameter file, in wire values
 * @param variator the variator's, but for the problem's name and where files go
 * @param shown every setting that shapes the result but the budget, as the user would type it
 */
public record RunConfiguration(
    Loop loop, Settings selector, Settings variator, SortedMap<String, String> shown) {
  /**
   * Refuses every mistake that can be foreseen.
   *
   * @param selector null for a foreign program
   * @param problem null for a foreign program
   * @param shape the problem, or what is known of a foreign one
   */
  public static RunConfiguration of(
      RunOptions asked,
      @Nullable SelectorProvider selector,
      @Nullable ProblemProvider problem,
      ProblemDescription shape) {
    RunOptions.Owners owners = RunOptions.Owners.of(selector, problem);
    asked.selector().check(owners.selector());
    RunOptions wishes = selector == null ? asked : asked.preferring(selector);
    Settings run = wishes.run();
    run.check(RunOptions.RUN_KEYS);
    int population = run.get(RunOptions.POPULATION);
    long budget = run.get(RunOptions.EVALUATIONS);
    if (budget < population) {
      throw run.invalid(RunOptions.EVALUATIONS, "must be at least the population of " + population);
    }
    Config config = new Config(population, population, population, shape.objectives().size());
    String seed = Long.toString(run.get(RunOptions.SEED));
    String size = Integer.toString(run.find(SelectorProvider.SIZE).orElse(population));
    SortedMap<String, String> shown =
        new TreeMap<>(
            Map.of(
                "seed",
                seed,
                "population",
                Integer.toString(population),
                "size",
                size,
                "plain",
                run.get(RunOptions.PLAIN).toString()));

    Settings selection =
        wishes.selector().with("size", size, Keys.origin(run, SelectorProvider.SIZE));
    selection = selection.has(SelectorProvider.SEED) ? selection : selection.with("seed", seed, "");
    if (selector != null) {
      show(shown, "selector.", owners.selector(), selection);
      shown.remove("selector.size");
      shown.remove("selector.seed", seed);
      selection = inWireValues(selection, owners.selector(), shape.objectives());
      Selectors.create(selector, config, selection).close();
    }
    Settings variation = wishes.variator();
    if (problem != null) {
      variation.check(owners.variator());
      showVariator(shown, problem, variation, shape);
    }
    variation =
        variation
            .with("seed", seed, "")
            .with("evaluations", Long.toString(budget), "")
            .with("objectives", Integer.toString(config.dim()), "");
    return new RunConfiguration(
        new Loop(config, budget, run.get(RunOptions.PLAIN)), selection, variation, shown);
  }

  private static void showVariator(
      Map<String, String> shown,
      ProblemProvider problem,
      Settings settings,
      ProblemDescription shape) {
    // A problem file's own keys are its time-out and retries, and a model file is in the signature.
    if (!(problem instanceof ProblemFile)) {
      show(
          shown,
          "problem.",
          problem.parameters().stream().filter(key -> !key.isFile()).toList(),
          settings);
    }
    show(shown, "", VariatorKeys.BREEDING, settings);
    if (settings.has(FirstSample.INITIAL)) {
      List<double[]> designs = FirstSample.given(shape.variables(), settings);
      shown.put(
          FirstSample.INITIAL.key(),
          designs.size() + " designs with digest " + Digest.ofAll(designs).name());
    }
    if (settings.has(Evaluation.SPARK)) {
      Evaluation.cluster(settings);
    }
  }

  private static void show(
      Map<String, String> shown, String prefix, List<Parameter<?>> keys, Settings settings) {
    for (Parameter<?> key : keys) {
      shown.put(prefix + key.key(), shown(settings, key));
    }
  }

  /** A value as it is stored. Words for a missing default would change from release to release. */
  public static String shown(Settings settings, Parameter<?> key) {
    return settings.canonical(key).orElse("unset");
  }

  private static Settings inWireValues(
      Settings settings, List<Parameter<?>> keys, List<Objective> objectives) {
    Settings converted = settings;
    for (Parameter<?> key : keys) {
      if (key.isObjectivePoint() && settings.find(key).isPresent()) {
        double[] point = point(settings, key, objectives.size());
        String text =
            IntStream.range(0, point.length)
                .mapToObj(k -> Numbers.exact(objectives.get(k).wire(point[k])))
                .collect(Collectors.joining(","));
        converted = converted.with(key.key(), text, Keys.origin(settings, key));
      }
    }
    return converted;
  }

  /** The value of a key that holds one number for each objective. */
  public static double[] point(Settings settings, Parameter<?> key, int objectives) {
    List<?> values = (List<?>) settings.get(key);
    if (values.size() != objectives) {
      throw settings.invalid(
          key, "must have one number for each of the " + objectives + " objectives");
    }
    return values.stream().mapToDouble(value -> (Double) value).toArray();
  }

  /**
   * Our variator for this run.
   *
   * @param problem its name or file
   * @param journal null for a problem that needs none
   */
  public PisaModule variatorOn(String problem, Path results, @Nullable Path journal) {
    Settings settings =
        variator
            .with(VariatorKeys.PROBLEM.key(), problem, "")
            .with(VariatorKeys.RESULTS.key(), results.toAbsolutePath().toString(), "");
    return new PisaModule.OwnVariator(
        journal == null
            ? settings
            : settings.with(Evaluation.JOURNAL.key(), journal.toString(), ""));
  }
}
