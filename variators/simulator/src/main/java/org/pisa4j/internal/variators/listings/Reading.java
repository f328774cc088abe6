package org.pisa4j.internal.variators.listings;

import java.util.List;
import java.util.stream.Stream;

/**
 * The number that an output has in a listing, or why it has none.
 *
 * @param line where it stands, from 1; 0 if nowhere
 * @param text that line, or a part of it
 * @param fault "" if there is a number
 * @param notes on what else could have been taken, for the dry run
 */
public record Reading(double value, long line, String text, String fault, List<String> notes) {
  private static final int LONGEST_QUOTE = 160;

  static Reading ofDecimalCommas(long line, String text) {
    return missing(line, text, "has decimal commas; let the solver print points, as with LC_ALL=C");
  }

  static Reading at(double value, long line, String text) {
    return new Reading(value, line, text, "", List.of());
  }

  public static Reading missing(String fault) {
    return new Reading(Double.NaN, 0, "", fault, List.of());
  }

  static Reading missing(long line, String text, String fault) {
    String cause = "line " + line + " " + fault + ": " + shown(text);
    return new Reading(Double.NaN, line, text, cause, List.of());
  }

  /** With one more note, unless that is "". */
  Reading noting(String note) {
    return note.isEmpty()
        ? this
        : new Reading(
            value, line, text, fault, Stream.concat(notes.stream(), Stream.of(note)).toList());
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
