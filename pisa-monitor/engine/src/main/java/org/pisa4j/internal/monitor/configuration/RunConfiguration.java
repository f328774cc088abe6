package org.pisa4j.internal.monitor.configuration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.monitor.relay.Loop;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.external.ProblemFile;
import org.pisa4j.internal.variators.journal.RunIdentity;
import org.pisa4j.internal.variators.run.VariatorConfiguration;
import org.pisa4j.internal.variators.run.VariatorKeys;
import org.pisa4j.internal.variators.variation.FirstSample;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/**
 * A run whose settings are all typed and checked. {@code solve}, studies and {@code Solver} run it.
 */
public record RunConfiguration(
    Loop loop,
    long seed,
    ProblemDescription problem,
    RunIdentity identity,
    PisaModule variator,
    PisaModule selector) {
  /** Refuses every mistake that can be foreseen. */
  public static RunConfiguration of(
      RunOptions typed, ProblemDescription problem, RunStorage storage) {
    typed.selection().check(typed.selectorKeys());
    RunOptions options =
        typed.selector().provider() == null ? typed : typed.preferring(typed.selector().own());
    Settings run = options.run();
    run.check(RunOptions.RUN_KEYS);
    int population = run.get(RunOptions.POPULATION);
    long budget = run.get(RunOptions.EVALUATIONS);
    SmallStart start = new SmallStart(options, problem);
    int first = start.firstPopulation();
    if (budget < first) {
      throw run.invalid(RunOptions.EVALUATIONS, "must be at least the population of " + first);
    }
    ForeignProgram foreignSelector = options.selector().program();
    Config usual = new Config(first, population, population, problem.objectives().size());
    Config config = foreignSelector == null ? usual : foreignSelector.needs().applyTo(usual);
    Loop loop =
        new Loop(config, budget, run.get(RunOptions.PLAIN), options.problem().program() == null);
    long seed = run.get(RunOptions.SEED);
    String size = Integer.toString(run.find(SelectorProvider.SIZE).orElse(population));
    SortedMap<String, String> shown = new TreeMap<>();
    shown.putAll(Map.of("seed", "" + seed, "population", "" + population));
    shown.putAll(Map.of("size", size, "plain", "" + loop.plain()));

    PisaModule selector;
    if (foreignSelector == null) {
      Settings keys =
          options.selection().with("size", size, Keys.origin(run, SelectorProvider.SIZE));
      keys = keys.has(SelectorProvider.SEED) ? keys : keys.with("seed", "" + seed, "");
      shown.putAll(shown("selector.", options.selectorKeys(), keys));
      shown.remove("selector.size");
      shown.remove("selector.seed", "" + seed);
      PisaModule.OwnSelector own =
          new PisaModule.OwnSelector(
              options.selector().own(),
              inWireValues(start.selection(keys), options.selectorKeys(), problem.objectives()));
      own.create(config).close();
      selector = own;
    } else {
      selector = foreignSelector.module(seed, loop);
    }

    String method =
        foreignSelector == null
            ? options.selector().name()
            : String.join("\n", foreignSelector.identity());

    ForeignProgram foreignVariator = options.problem().program();
    if (foreignVariator != null) {
      if (foreignSelector == null && !run.has(SelectorProvider.SIZE)) {
        Selectors.warnOfSmallSize(options.selector().own(), config, options.selection());
      }
      RunIdentity identity = new RunIdentity(problem.signature(), method, shown);
      return new RunConfiguration(
          loop, seed, problem, identity, foreignVariator.module(seed, loop), selector);
    }
    VariatorSettings variator = new VariatorSettings(start.options(), loop);
    shown.putAll(shown(variator.checked(), options.variation(), problem));
    RunIdentity identity = new RunIdentity(problem.signature(), method, shown);
    String digest = identity.method().digest(defaults(options));
    return new RunConfiguration(
        loop,
        seed,
        problem,
        identity,
        variator.module(storage, digest, Integer.parseInt(size)),
        selector);
  }

  /** Only where the variator is known to be ours. */
  public VariatorConfiguration ownVariator() {
    return ((PisaModule.OwnVariator) variator).configuration();
  }

  /** Only where the selector is known to be ours. */
  public PisaModule.OwnSelector ownSelector() {
    return (PisaModule.OwnSelector) selector;
  }

  private static Map<String, String> shown(
      VariatorConfiguration variator, Settings keys, ProblemDescription problem) {
    Map<String, String> shown = shown("", VariatorKeys.BREEDING, keys);
    ProblemProvider provider = variator.problem().provider();
    // A problem file's own keys are its time-out and retries, and a model file is in the signature.
    if (!(provider instanceof ProblemFile)) {
      shown.putAll(
          shown(
              "problem.",
              provider.parameters().stream().filter(key -> !key.isFile()).toList(),
              keys));
    }
    List<double[]> initial = variator.firstSample().given(problem.domains());
    if (!initial.isEmpty()) {
      shown.put(
          FirstSample.INITIAL.key(),
          initial.size() + " designs with digest " + Digest.ofAll(initial).name());
    }
    return shown;
  }

  /**
   * Values as they are stored. Words for a missing default would change from release to release.
   */
  private static Map<String, String> shown(
      String prefix, List<Parameter<?>> keys, Settings settings) {
    Map<String, String> shown = new HashMap<>();
    keys.forEach(
        key -> shown.put(prefix + key.key(), settings.canonical(key).orElse(RunIdentity.UNSET)));
    return shown;
  }

  /** The identity's settings for a run of these two sides in which every key has its default. */
  public static Map<String, String> defaults(RunOptions options) {
    Map<String, String> defaults = shown("selector.", options.selectorKeys(), Settings.NONE);
    defaults.putAll(shown("problem.", options.variatorKeys(), Settings.NONE));
    defaults.putAll(shown("", VariatorKeys.BREEDING, Settings.NONE));
    return defaults;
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
}
