package org.pisa4j.internal.assess.files;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the comments at the top of a MOEA Framework result file say of its rows, which hold
 * variables, objectives and constraints in this order.
 *
 * @param objectives 0 if the file has no such comments
 * @param maximised places among the objectives, from 0
 */
record MoeaHeader(int variables, int objectives, int constraints, Set<Integer> maximised) {
  private static final Pattern COUNT =
      Pattern.compile("#\\s*(?:NumberOf)?(Variables|Objectives|Constraints)\\s*=\\s*(\\d{1,6})");
  private static final Pattern MAXIMISED =
      Pattern.compile("#\\s*Objective\\.(\\d{1,6})\\.Definition\\s*=\\s*[\\w.]*Maximize.*");

  static MoeaHeader of(String text) {
    Map<String, Integer> counts = new HashMap<>();
    Set<Integer> maximised = new HashSet<>();
    for (String line : text.lines().takeWhile(one -> one.startsWith("#")).toList()) {
      Matcher count = COUNT.matcher(line.strip());
      Matcher sense = MAXIMISED.matcher(line.strip());
      if (count.matches()) {
        counts.put(count.group(1), Integer.parseInt(count.group(2)));
      } else if (sense.matches()) {
        maximised.add(Integer.parseInt(sense.group(1)) - 1);
      }
    }
    return new MoeaHeader(
        counts.getOrDefault("Variables", 0),
        counts.getOrDefault("Objectives", 0),
        counts.getOrDefault("Constraints", 0),
        maximised);
  }

  /** The column of the first objective, or -1. Variables and constraints may be left out. */
  int firstObjective(int width) {
    if (objectives > 0 && width - objectives - constraints == variables) {
      return variables;
    }
    return objectives > 0 && (width == objectives || width == objectives + constraints) ? 0 : -1;
  }
}
