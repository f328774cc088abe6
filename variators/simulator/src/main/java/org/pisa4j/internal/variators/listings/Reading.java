package org.pisa4j.internal.variators.listings;

/**
 * The number that an output has in a listing, or why it has none.
 *
 * @param line where it stands, from 1; 0 if nowhere
 * @param text that line, or a part of it
 * @param fault "" if there is a number
 */
public record Reading(double value, long line, String text, String fault) {
  private static final int LONGEST_QUOTE = 160;

  static Reading ofDecimalCommas(long line) {
    return missing(line, "has decimal commas; let the solver print points, as with LC_ALL=C");
  }

  static Reading at(double value, long line, String text) {
    return new Reading(value, line, text, "");
  }

  public static Reading missing(String fault) {
    return new Reading(Double.NaN, 0, "", fault);
  }

  static Reading missing(long line, String fault) {
    return missing("line " + line + " " + fault);
  }

  public boolean isMissing() {
    return !fault.isEmpty();
  }

  /** Cut short and without control characters, since it goes to terminals and tables. */
  public static String shown(String text) {
    String line = text.strip();
    String cut = line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
    return cut.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cs}]", "?");
  }
}
