package org.pisa4j.internal.variators.journal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pisa4j.internal.text.Spelling;

/**
 * What makes two runs the same run, whatever their budgets. Folders, journals and studies store
 * these texts, so their wording is part of those formats.
 *
 * @param problem a line for each fact that stored evaluations depend on
 * @param selector its name, or lines that describe a foreign program; "" where it is not known
 * @param settings every other setting that shapes the result, as the user would type it
 */
public record RunIdentity(
    List<String> problem, String selector, SortedMap<String, String> settings) {
  /** How another run differs. A key that only one of them has came or went with a release. */
  public Optional<String> conflict(RunIdentity next) {
    if (!problem.equals(next.problem)) {
      return Optional.of("another problem: " + difference(problem, next.problem));
    }
    if (!selector.equals(next.selector)) {
      return Optional.of("the selector " + selector + ", not " + next.selector);
    }
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      String now = next.settings.getOrDefault(setting.getKey(), setting.getValue());
      if (!now.equals(setting.getValue())) {
        return Optional.of(
            setting.getKey()
                + " "
                + Spelling.quote(setting.getValue())
                + ", not "
                + Spelling.quote(now));
      }
    }
    return Optional.empty();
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

  /** The same for runs of one journal that should ask for the same designs. */
  public String replayKey() {
    return Stream.of("seed", "evaluations", "maxgen")
        .map(key -> settings.getOrDefault(key, "-"))
        .collect(Collectors.joining(" "));
  }

  /** The first line in which two different problems differ, for a message. */
  static String difference(List<String> was, List<String> is) {
    int i = 0;
    while (i < was.size() && i < is.size() && was.get(i).equals(is.get(i))) {
      i++;
    }
    if (i == was.size() || (is.size() > was.size() && is.contains(was.get(i)))) {
      return Spelling.quote(is.get(i)) + " is new";
    }
    if (i == is.size() || (is.size() < was.size() && was.contains(is.get(i)))) {
      return Spelling.quote(was.get(i)) + " is gone";
    }
    // Long commands tend to differ near their end, which a quote would cut off.
    int same = Arrays.mismatch(was.get(i).toCharArray(), is.get(i).toCharArray());
    int from = same < 60 ? 0 : same - 30;
    String cut = from == 0 ? "" : "...";
    return Spelling.quote(cut + was.get(i).substring(from))
        + " is now "
        + Spelling.quote(cut + is.get(i).substring(from));
  }
}
