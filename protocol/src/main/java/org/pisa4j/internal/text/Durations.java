package org.pisa4j.internal.text;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as people write them. */
public final class Durations {
  private static final Pattern PART = Pattern.compile("\\G\\s*(\\d+(?:\\.\\d+)?)\\s*(d|h|min|m|s)");
  private static final Map<String, Double> SECONDS =
      Map.of("d", 86_400.0, "h", 3600.0, "min", 60.0, "m", 60.0, "s", 1.0);

  private Durations() {}

  /** The seconds in such as {@code 8h}, {@code 90m} or {@code 1h30m}. A unit is needed. */
  public static OptionalDouble parse(String text) {
    String bare = text.strip().toLowerCase(Locale.ROOT);
    Matcher part = PART.matcher(bare);
    double seconds = 0;
    int end = -1;
    while (part.find()) {
      seconds += Double.parseDouble(part.group(1)) * SECONDS.getOrDefault(part.group(2), 0.0);
      end = part.end();
    }
    return end == bare.length() ? OptionalDouble.of(seconds) : OptionalDouble.empty();
  }

  /** In its two largest units. */
  public static String format(double seconds) {
    long whole = Math.round(seconds);
    if (seconds < 10) {
      return Numbers.rounded(seconds, 2) + "s";
    }
    if (whole < 3600) {
      return whole < 60 ? whole + "s" : whole / 60 + "m" + whole % 60 + "s";
    }
    return whole < 86_400
        ? whole / 3600 + "h" + whole % 3600 / 60 + "m"
        : whole / 86_400 + "d" + whole % 86_400 / 3600 + "h";
  }
}
