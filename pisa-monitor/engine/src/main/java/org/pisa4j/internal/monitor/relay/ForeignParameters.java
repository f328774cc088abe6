package org.pisa4j.internal.monitor.relay;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.protocol.Parameter;

/**
 * Changes a value in the text of another program's parameter file, whose order of keys must stay.
 */
public final class ForeignParameters {
  public static final Parameter<Boolean> FIXED_SEED =
      Parameter.flag("fixed_seed", "leave the variator's seed as its file has it").orElse(false);

  private ForeignParameters() {}

  /** A line of the key, which may follow a UTF-8 byte-order mark read as three characters. */
  private static Matcher lineOf(String text, String key) {
    return Pattern.compile(
            "(?im)^((?:\\xEF\\xBB\\xBF)?[ \\t]*" + key + "(?:[ \\t]*[=:][ \\t]*|[ \\t]+))[^\\s#]+")
        .matcher(text);
  }

  public static boolean has(String text, String key) {
    return lineOf(text, key).find();
  }

  /** For a variator that gets a new seed in each run, where nobody has said that it should. */
  public static void warnOfNewSeeds(String variator, String yes, String no) {
    Notices.warn(
        ("each run gives " + variator + " another seed; if it draws its problem from that,")
            + (" as ETH's knapsack does, set " + FIXED_SEED.key() + yes + ", and else " + no));
  }

  /** The text as it was if it lacks the key. */
  public static String replace(String text, String key, long value) {
    return lineOf(text, key).replaceAll(line -> Matcher.quoteReplacement(line.group(1) + value));
  }
}
