package org.pisa4j.internal.parameters;

import java.nio.file.Path;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.protocol.Parameter;

/** Objective values for a selector that reads only so many characters of each. */
public final class ShortValues {
  public static final int LONGEST = 15;

  public static final Parameter<Boolean> KEY =
      Parameter.flag("short_values", "round what the selector gets to " + LONGEST + " characters")
          .orElse(false);

  private ShortValues() {}

  /** Exact if that fits, and else with as many digits as do. */
  public static String text(double value) {
    String text = Numbers.exact(value);
    for (int decimals = LONGEST - "0.e+00".length(); text.length() > LONGEST; decimals--) {
      text = Numbers.scientific(value, decimals);
    }
    return text;
  }

  public static String advice(Path unread) {
    return "no selector has taken "
        + unread
        + "; one that reads at most "
        + LONGEST
        + " characters of a value, as ETH's epsmoea does, needs the key '"
        + KEY.key()
        + "'";
  }
}
