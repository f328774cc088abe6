package org.pisa4j.internal.variators.legs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.text.Spelling;

/**
 * What makes two runs the same run, whatever their budgets. Folders, journals and studies store
 * these texts, so their wording is part of those formats.
 *
 * @param problem a line for each fact that stored evaluations depend on
 * @param selector its name, or lines that describe a foreign program; "" where none is chosen yet
 * @param settings every other setting that shapes the result, as it is in effect
 * @param asTyped the same before the rule for small budgets, which is what earlier releases stored
 */
public record RunIdentity(
    List<String> problem,
    String selector,
    SortedMap<String, String> settings,
    SortedMap<String, String> asTyped) {
  /** The value of a key that was not given and has no fixed default. */
  public static final String UNSET = "unset";

  /** Whether the run starts with a {@link #SMALL} sample or with a {@link #WHOLE} population. */
  public static final String START = "start";

  public static final String SMALL = "small sample";
  public static final String WHOLE = "whole population";

  /** The settings that follow from the start, unless the user gives them. */
  private static final Set<String> OF_THE_START = Set.of(START, "sampling", "selector.batch");

  /** The first release's defaults for keys whose defaults now depend on the run. */
  private static final Map<String, String> FIRST_DEFAULTS =
      Map.of("selector.differential", "0.33", "selector.trade_off", "0.01");

  /** Of a run to which the rule does not apply, or that an earlier release stored. */
  public RunIdentity(List<String> problem, String selector, SortedMap<String, String> settings) {
    this(problem, selector, settings, settings);
  }

  /** Of a run for which no method is chosen, or whose method is not known. */
  public static RunIdentity of(List<String> problem) {
    return new RunIdentity(problem, "", new TreeMap<>());
  }

  /** The same method, on another problem. */
  public RunIdentity on(List<String> other) {
    return new RunIdentity(other, selector, settings, asTyped);
  }

  /** Without what the rule for small budgets has set. */
  public RunIdentity beforeTheRule() {
    return new RunIdentity(problem, selector, asTyped);
  }

  /**
   * How another run's method differs. A key that only one of them has came or went with a release.
   */
  public Optional<String> conflict(RunIdentity next) {
    if (selector.isEmpty() || !selector.equals(next.selector)) {
      return selector.isEmpty()
          ? Optional.empty()
          : Optional.of("the selector " + selector + ", not " + next.selector);
    }
    SortedMap<String, String> others = settings.containsKey(START) ? next.settings : next.asTyped;
    // What the user has typed explains a change better than what follows from it.
    return settings.keySet().stream()
        .filter(key -> differs(key, others))
        .min(
            Comparator.comparing((String key) -> OF_THE_START.contains(key) && !key.equals(START))
                .thenComparing(key -> key.equals(START)))
        .map(
            key ->
                key
                    + " "
                    + Spelling.quote(settings.getOrDefault(key, ""))
                    + ", not "
                    + Spelling.quote(others.getOrDefault(key, ""))
                    + (key.equals(START)
                        ? ", which follows from whether a population is given"
                        : ""))
        // It is listed only where it differs from the run's.
        .or(
            () ->
                Optional.of("selector.seed")
                    .filter(key -> settings.containsKey(key) != others.containsKey(key))
                    .map(key -> "another " + key));
  }

  private boolean differs(String key, Map<String, String> others) {
    String was = settings.getOrDefault(key, "");
    String now = others.getOrDefault(key, was);
    return !now.equals(was) && !(now.equals(UNSET) && isFirstDefault(key));
  }

  /**
   * Whether the first release, which had no models, stored that value for a key that was not given.
   */
  public boolean isFirstDefault(String key) {
    return !settings.containsKey("selector.surrogates")
        && FIRST_DEFAULTS.getOrDefault(key, "").equals(settings.get(key));
  }

  /** A name for a folder. Keys at their defaults are left out, so that a release may add keys. */
  public String digest(Map<String, String> defaults) {
    List<String> lines = new ArrayList<>(problem);
    lines.add(selector);
    settings.forEach(
        (key, value) -> {
          if (!value.equals(defaults.get(key))) {
            lines.add(key + " " + value);
          }
        });
    return Digest.ofText(String.join("\n", lines)).name().substring(0, 12);
  }
}
