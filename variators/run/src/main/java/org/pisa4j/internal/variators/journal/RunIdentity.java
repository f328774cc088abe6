package org.pisa4j.internal.variators.journal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.definition.ProblemFacts;

/**
 * What makes two runs the same run, whatever their budgets. Folders, journals and studies store
 * these texts, so their wording is part of those formats.
 *
 * @param problem a line for each fact that stored evaluations depend on
 * @param selector its name, or lines that describe a foreign program; "" where none is chosen yet
 * @param settings every other setting that shapes the result, as the user would type it
 */
public record RunIdentity(
    List<String> problem, String selector, SortedMap<String, String> settings) {
  /** The value of a key that was not given and has no fixed default. */
  public static final String UNSET = "unset";

  /** What a release stored for keys whose defaults now depend on the run. */
  private static final Map<String, String> FORMER_DEFAULTS =
      Map.of("selector.differential", "0.33", "selector.trade_off", "0.01");

  /** How another run differs. A key that only one of them has came or went with a release. */
  public Optional<String> conflict(RunIdentity next) {
    Optional<String> edit = new ProblemFacts(problem).difference(new ProblemFacts(next.problem));
    if (edit.isPresent() || selector.isEmpty()) {
      return edit.map(text -> "another problem: " + text);
    }
    if (!selector.equals(next.selector)) {
      return Optional.of("the selector " + selector + ", not " + next.selector);
    }
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      String now = next.settings.getOrDefault(setting.getKey(), setting.getValue());
      boolean wasTheDefault =
          now.equals(UNSET) && setting.getValue().equals(FORMER_DEFAULTS.get(setting.getKey()));
      if (!now.equals(setting.getValue()) && !wasTheDefault) {
        return Optional.of(
            setting.getKey()
                + " "
                + Spelling.quote(setting.getValue())
                + ", not "
                + Spelling.quote(now));
      }
    }
    String seed = "selector.seed";
    // It is listed only where it differs from the run's.
    return settings.containsKey(seed) == next.settings.containsKey(seed)
        ? Optional.empty()
        : Optional.of("another " + seed);
  }

  /** The same settings, on any problem. */
  public RunIdentity method() {
    return new RunIdentity(List.of(), selector, settings);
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
