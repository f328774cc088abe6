package org.pisa4j.internal.monitor.configuration;

import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.monitor.relay.Loop;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.parameters.MethodTraits;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.parameters.SmallBudget;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.legs.Briefing;
import org.pisa4j.internal.variators.legs.RunIdentity;
import org.pisa4j.internal.variators.run.VariatorConfiguration;
import org.pisa4j.internal.variators.run.VariatorKeys;
import org.pisa4j.problem.Objective;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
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
    Identities.Digests digests,
    PisaModule variator,
    PisaModule selector) {
  /** Refuses every mistake that can be foreseen. */
  public static RunConfiguration of(
      RunOptions typed, ProblemDescription problem, RunStorage storage) {
    typed.selection().check(typed.selectorKeys());
    SmallStart start =
        SmallStart.of(
            typed.selector().provider() == null ? typed : typed.preferring(typed.selector().own()),
            problem);
    RunOptions options = start.inEffect();
    Settings run = options.run();
    run.check(RunOptions.RUN_KEYS);
    int population = run.get(RunOptions.POPULATION);
    long budget = run.get(RunOptions.EVALUATIONS);
    int first = start.firstPopulation();
    if (budget < first) {
      throw run.invalid(RunOptions.EVALUATIONS, "must be at least the population of " + first);
    }
    ForeignProgram foreignSelector = options.selector().program();
    ForeignProgram foreignVariator = options.problem().program();
    Config usual = new Config(first, population, population, problem.objectives().size());
    Config config = foreignSelector == null ? usual : foreignSelector.needs().applyTo(usual);
    Loop loop = new Loop(config, budget, run.get(RunOptions.PLAIN), foreignVariator == null);
    long seed = run.get(RunOptions.SEED);
    PisaModule selector =
        foreignSelector == null
            ? ownSelector(options, config, problem)
            : foreignSelector.module(seed, loop);
    if (foreignVariator == null) {
      options.variation().check(options.variatorKeys());
    } else if (foreignSelector == null && !run.has(SelectorProvider.SIZE)) {
      Selectors.warnOfSmallSize(options.selector().own(), config, options.selection());
    }
    RunIdentity identity = Identities.of(start);
    PisaModule variator =
        foreignVariator == null
            ? ownVariator(options, loop, storage, Identities.digests(identity.on(List.of()), start))
            : foreignVariator.module(seed, loop);
    return new RunConfiguration(
        loop, seed, problem, identity, Identities.digests(identity, start), variator, selector);
  }

  private static PisaModule ownSelector(
      RunOptions options, Config config, ProblemDescription problem) {
    PisaModule.OwnSelector own =
        new PisaModule.OwnSelector(
            options.selector().own(),
            inWireValues(options.selectorSettings(), options.selectorKeys(), problem.objectives()));
    own.create(config).close();
    return own;
  }

  private static PisaModule ownVariator(
      RunOptions options, Loop loop, RunStorage storage, Identities.Digests method) {
    Settings keys =
        options
            .variation()
            .with("seed", "" + options.run().get(RunOptions.SEED), "")
            .with("evaluations", "" + loop.budget(), "")
            .with("objectives", "" + loop.config().dim(), "")
            .with(VariatorKeys.PROBLEM.key(), options.problem().name(), "");
    if (storage.results() != null) {
      keys = keys.with(VariatorKeys.RESULTS.key(), "" + storage.results().toAbsolutePath(), "");
    }
    if (storage.journal() != null) {
      keys = keys.with(Evaluation.JOURNAL.key(), "" + storage.journal(), "");
    }
    String region =
        options.selectorKeys().stream()
            .filter(Parameter::isObjectivePoint)
            .flatMap(key -> options.selection().canonical(key).stream())
            .findFirst()
            .map(point -> Digest.ofText(point).name())
            .orElse("");
    Briefing briefing =
        new Briefing(
            method.present(),
            method.former(),
            options.size(),
            options.isDefaultPreset() ? options.selection().find(SmallBudget.BATCH).orElse(0) : 0,
            region,
            options.isDefaultPreset(),
            options.selectorHas(MethodTraits::fillsResult),
            storage.spent(),
            storage.use(),
            null);
    VariatorConfiguration own =
        VariatorConfiguration.of(options.problem().own(), loop.config(), keys, briefing);
    if (own.evaluation().async()
        && (loop.plain() || !options.selectorHas(MethodTraits::allowsAsync))) {
      String origin = Keys.origin(keys, Evaluation.ASYNC);
      throw new BadInputException(
          (origin.isEmpty() ? "" : origin + ": ")
              + (loop.plain()
                  ? "plain PISA has"
                  : options.selector().name() + " with these settings works on")
              + " whole generations, and 'async' hands designs back as they end; use nsga2 or the default preset of"
              + " nearest-neighbour, sphere, epsilon-box or wasf-ga, with the extension");
    }
    return new PisaModule.OwnVariator(own);
  }

  /** Only where the variator is known to be ours. */
  public VariatorConfiguration ownVariator() {
    return ((PisaModule.OwnVariator) variator).configuration();
  }

  /** Only where the selector is known to be ours. */
  public PisaModule.OwnSelector ownSelector() {
    return (PisaModule.OwnSelector) selector;
  }

  /** Our selector with another seed, which is made from its own. */
  public Selector newSelector(LongUnaryOperator reseed) {
    Settings keys = ownSelector().keys();
    String seed = "" + reseed.applyAsLong(keys.get(SelectorProvider.SEED));
    return Selectors.create(
        ownSelector().provider(), loop.config(), keys.with(SelectorProvider.SEED.key(), seed, ""));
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
