package org.pisa4j.internal.variators.listings;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;

/** The group of a regular expression's last match within a line. RE2 takes linear time. */
final class PatternSearch implements Search {
  /** Nested counts multiply the size of the compiled expression. */
  private static final double MOST_REPEATS = 10_000;

  /** The matcher calls itself once for each step that may match nothing. */
  private static final int MOST_STEPS = 4100;

  private static final String TOO_LARGE = "is too long, or its counts in braces are too large";
  private static final int LONGEST = 1000;

  private final Pattern pattern;
  private String lastLine = "";
  private long lastNumber;

  private PatternSearch(Pattern pattern) {
    this.pattern = pattern;
  }

  /** Throws an {@link IllegalArgumentException} with a message for the user. */
  static Supplier<Search> compile(String text) {
    if (text.length() > LONGEST || repeats(text) > MOST_REPEATS) {
      throw new IllegalArgumentException(TOO_LARGE);
    }
    Pattern pattern;
    try {
      pattern = Pattern.compile(text);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "is no regular expression of RE2, which has no look-around or back-references: "
              + e.getDescription()
              + " in "
              + Spelling.quote(e.getPattern()),
          e);
    }
    if (pattern.programSize() > MOST_STEPS) {
      throw new IllegalArgumentException(TOO_LARGE);
    }
    if (pattern.groupCount() != 1) {
      throw new IllegalArgumentException(
          "must have one group, around the number, as in 'drag = (\\S+)'; write others as (?:...)");
    }
    if (text.replace("\\\\", "").replaceAll("\\[\\^[^]]*]", "").contains("\\n")) {
      throw new IllegalArgumentException(
          "is matched within one line; use 'after' for a number on a later line");
    }
    return () -> new PatternSearch(pattern);
  }

  private static double repeats(String text) {
    double ofGroups = 1;
    double ofOthers = 1;
    for (Matcher count = Pattern.compile("(\\)|\\\\E|)\\{(?:\\d*,)?(\\d+),?}").matcher(text);
        count.find(); ) {
      double times = Math.max(1, Double.parseDouble(Objects.requireNonNull(count.group(2))));
      boolean ofGroup = count.end(1) > count.start(1);
      ofGroups *= ofGroup ? times : 1;
      ofOthers = Math.max(ofOthers, ofGroup ? 1 : times);
    }
    return ofGroups * ofOthers;
  }

  @Override
  public void take(String line, long number, boolean whole) {
    if (pattern.matcher(line).find()) {
      lastLine = line;
      lastNumber = number;
    }
  }

  @Override
  public Reading result() {
    if (lastNumber == 0) {
      return Reading.missing("no line of it matches " + Spelling.quote(pattern.pattern()));
    }
    String group = "";
    for (Matcher match = pattern.matcher(lastLine); match.find(); ) {
      group = Objects.requireNonNullElse(match.group(1), "").strip();
    }
    OptionalDouble value = Numbers.parseOutput(group);
    return value.isPresent()
        ? Reading.at(value.getAsDouble(), lastNumber, lastLine)
        : Reading.missing(
            lastNumber, lastLine, "gives " + Spelling.quote(group) + ", which is not a number");
  }
}
