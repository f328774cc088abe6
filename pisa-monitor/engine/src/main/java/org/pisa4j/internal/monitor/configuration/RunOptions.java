package org.pisa4j.internal.monitor.configuration;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.parameters.Keys;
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
 * What a user asks of one run, sorted by whom it concerns.
 *
 * @param run the values of {@link #RUN_KEYS}
 * @param variator the keys of the problem, of the variation and of the evaluation
 */
public record RunOptions(Settings run, Settings selector, Settings variator) {
  public static final RunOptions NONE = new RunOptions(Settings.NONE, Settings.NONE, Settings.NONE);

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

  /** The keys that each side takes. A foreign program takes none. */
  public record Owners(List<Parameter<?>> selector, List<Parameter<?>> variator) {
    public static Owners of(
        @Nullable SelectorProvider selector, @Nullable ProblemProvider problem) {
      List<Parameter<?>> shared =
          Keys.merge(
              VariatorKeys.BREEDING,
              List.of(Evaluation.THREADS, Evaluation.RETRY_FAILED, Evaluation.SPARK));
      return new Owners(
          selector == null ? List.of() : Selectors.keys(selector),
          problem == null ? List.of() : Keys.merge(Problems.keys(problem), shared));
    }
  }

  /** With one more value, given to the owner of its key. */
  public RunOptions with(Settings.Entry entry, Owners owners) {
    String key = entry.key().toLowerCase(Locale.ROOT);
    boolean forSelector = key.startsWith(SELECTOR);
    boolean forProblem = key.startsWith(PROBLEM);
    String bare =
        forSelector || forProblem ? entry.key().substring(key.indexOf('.') + 1) : entry.key();
    if (Keys.declares(RUN_KEYS, key) || key.equals(SELECTOR + SelectorProvider.SIZE.key())) {
      return new RunOptions(run.with(bare, entry.text(), entry.origin()), selector, variator);
    }
    boolean ofSelector = !forProblem && Keys.declares(owners.selector(), bare);
    boolean ofVariator = !forSelector && Keys.declares(owners.variator(), bare);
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
                  forProblem ? List.<Parameter<?>>of() : owners.selector(),
                  forSelector ? List.<Parameter<?>>of() : owners.variator(),
                  RUN_KEYS)
              .flatMap(List::stream)
              .map(Parameter::key)
              .distinct()
              .toList();
      throw new BadInputException(place + Spelling.unknown("key", bare, known));
    }
    return ofSelector
        ? new RunOptions(run, selector.with(bare, entry.text(), entry.origin()), variator)
        : new RunOptions(run, selector, variator.with(bare, entry.text(), entry.origin()));
  }

  public RunOptions withAll(Settings settings, Owners owners) {
    RunOptions wishes = this;
    for (Settings.Entry entry : settings.entries()) {
      wishes = wishes.with(entry, owners);
    }
    return wishes;
  }

  /** With what a selector prefers, wherever the user has said nothing. */
  RunOptions preferring(SelectorProvider provider) {
    Settings moreRun = run;
    Settings moreVariator = variator;
    for (Settings.Entry entry : Settings.of(provider.preferences(selector)).entries()) {
      Parameter<String> key = Parameter.text(entry.key(), "");
      if (Keys.declares(RUN_KEYS, entry.key())) {
        moreRun = run.has(key) ? moreRun : moreRun.with(entry.key(), entry.text(), provider.name());
      } else if (!variator.has(key)) {
        moreVariator = moreVariator.with(entry.key(), entry.text(), provider.name());
      }
    }
    return new RunOptions(moreRun, selector, moreVariator);
  }
}
