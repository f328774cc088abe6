package org.pisa4j.internal.monitor.configuration;

import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.parameters.MethodTraits;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.internal.variators.run.VariatorKeys;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/**
 * What a user typed for one run, sorted by whom it concerns. It ends in a {@link RunConfiguration}.
 *
 * @param run the values of {@link #RUN_KEYS}
 * @param variation the keys of the problem, of the variation and of the evaluation
 */
public record RunOptions(
    Participant<ProblemProvider> problem,
    Participant<SelectorProvider> selector,
    Settings run,
    Settings selection,
    Settings variation) {

  public static final Parameter<Long> EVALUATIONS =
      Parameter.count("evaluations", 1, Long.MAX_VALUE, "the budget").orElse(25_000L);
  public static final Parameter<Long> SEED = Parameter.seed("seed", 1, "seed of both sides");
  public static final Parameter<Integer> POPULATION =
      Parameter.integer("population", 1, Limits.INDIVIDUALS, "alpha, mu and lambda").orElse(100);
  public static final Parameter<Boolean> PLAIN =
      Parameter.flag("plain", "hide the extension from the selector").orElse(false);
  public static final List<Parameter<?>> RUN_KEYS =
      List.of(EVALUATIONS, SEED, POPULATION, SelectorProvider.SIZE, PLAIN);

  private static final String SELECTOR = "selector.";
  private static final String PROBLEM = "problem.";

  public RunOptions(Participant<ProblemProvider> problem, Participant<SelectorProvider> selector) {
    this(problem, selector, Settings.NONE, Settings.NONE, Settings.NONE);
  }

  /** A foreign program takes no keys. */
  public List<Parameter<?>> selectorKeys() {
    return selector.provider() == null ? List.of() : Selectors.keys(selector.own());
  }

  public List<Parameter<?>> variatorKeys() {
    List<Parameter<?>> shared =
        Keys.merge(
            VariatorKeys.BREEDING,
            Evaluation.KEYS.stream().filter(key -> !key.equals(Evaluation.JOURNAL)).toList());
    return problem.provider() == null
        ? List.of()
        : Keys.merge(Problems.keys(problem.own()), shared);
  }

  /** With one more value, given to the owner of its key. */
  public RunOptions with(Settings.Entry entry) {
    return with(entry, selectorKeys(), variatorKeys());
  }

  /** Likewise, where only some keys are open to it. */
  public RunOptions with(
      Settings.Entry entry, List<Parameter<?>> selectorKeys, List<Parameter<?>> variatorKeys) {
    String key = entry.key().toLowerCase(Locale.ROOT);
    boolean forSelector = key.startsWith(SELECTOR);
    boolean forProblem = key.startsWith(PROBLEM);
    String bare =
        forSelector || forProblem ? entry.key().substring(key.indexOf('.') + 1) : entry.key();
    if (Keys.declares(RUN_KEYS, key) || key.equals(SELECTOR + SelectorProvider.SIZE.key())) {
      return with(run.with(bare, entry.text(), entry.origin()), selection, variation);
    }
    boolean ofSelector = !forProblem && Keys.declares(selectorKeys, bare);
    boolean ofVariator =
        !forSelector
            && Keys.declares(variatorKeys, bare)
            && !(ofSelector && Keys.declares(Evaluation.YIELDING, bare));
    String place = entry.origin().isEmpty() ? "" : entry.origin() + ": ";
    if (ofSelector && ofVariator) {
      throw new BadInputException(
          place
              + "both the selector and the problem have the key '"
              + bare
              + "'; write "
              + SELECTOR
              + bare
              + " or "
              + PROBLEM
              + bare);
    }
    if (!ofSelector && !ofVariator) {
      List<String> known =
          Stream.of(
                  forProblem ? List.<Parameter<?>>of() : selectorKeys,
                  forSelector ? List.<Parameter<?>>of() : variatorKeys,
                  RUN_KEYS)
              .flatMap(List::stream)
              .map(Parameter::key)
              .distinct()
              .toList();
      throw new BadInputException(place + Spelling.unknown("key", bare, known));
    }
    return ofSelector
        ? with(run, selection.with(bare, entry.text(), entry.origin()), variation)
        : with(run, selection, variation.with(bare, entry.text(), entry.origin()));
  }

  public RunOptions with(Settings run, Settings selection, Settings variation) {
    return new RunOptions(problem, selector, run, selection, variation);
  }

  public RunOptions withAll(Settings settings) {
    RunOptions options = this;
    for (Settings.Entry entry : settings.entries()) {
      options = options.with(entry);
    }
    return options;
  }

  /** The designs that the result should hold. */
  int size() {
    return run.find(SelectorProvider.SIZE).orElse(run.get(POPULATION));
  }

  /** The selector's keys, with those that it takes from the run. */
  Settings selectorSettings() {
    Settings keys = selection.with("size", "" + size(), Keys.origin(run, SelectorProvider.SIZE));
    return keys.has(SelectorProvider.SEED) ? keys : keys.with("seed", "" + run.get(SEED), "");
  }

  /** Whether the selector is one of ours that has a trait with these keys. */
  boolean selectorHas(BiPredicate<MethodTraits, Settings> trait) {
    return selector.provider() instanceof MethodTraits traits && trait.test(traits, selection);
  }

  boolean isDefaultPreset() {
    return selectorHas(MethodTraits::isDefaultPreset);
  }

  /** With what a selector prefers, wherever the user has said nothing. */
  RunOptions preferring(SelectorProvider provider) {
    Settings moreRun = run;
    Settings moreVariator = variation;
    for (Settings.Entry entry : Settings.of(provider.preferences(selection)).entries()) {
      Parameter<String> key = Parameter.text(entry.key(), "");
      if (Keys.declares(RUN_KEYS, entry.key())) {
        moreRun = run.has(key) ? moreRun : moreRun.with(entry.key(), entry.text(), provider.name());
      } else if (!variation.has(key)) {
        moreVariator = moreVariator.with(entry.key(), entry.text(), provider.name());
      }
    }
    return with(moreRun, selection, moreVariator);
  }
}
