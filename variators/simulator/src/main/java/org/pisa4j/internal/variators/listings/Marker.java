package org.pisa4j.internal.variators.listings;

import java.util.Optional;
import org.pisa4j.internal.text.Spelling;

/** Text to look for within a line, in which a blank matches any run of blanks. */
final class Marker {
  /** The lines of one listing that hold the text. */
  static final class Sightings {
    private long count;
    private long first;
    private long last;

    /** The last in which the text is no part of a longer name, and the last of all. */
    private long lastAlone;

    private String aloneText = "";
    private String lastText = "";

    void add(Marker marker, String text, long line) {
      if (marker.standsAlone(text, marker.endOfLast(text))) {
        lastAlone = line;
        aloneText = text;
      }
      lastText = text;
      first = count == 0 ? line : first;
      count += line == last ? 0 : 1;
      last = line;
    }

    /**
     * Where the last has the text within a longer name and an earlier one has it alone, as "set
     * N10" and "set N1" do.
     */
    Optional<Reading> doubt(Marker marker) {
      return lastAlone == 0 || lastAlone == last
          ? Optional.empty()
          : Optional.of(
              Reading.missing(
                  last,
                  lastText,
                  "has "
                      + marker
                      + " within a longer name, and line "
                      + lastAlone
                      + " has it alone; make 'after' longer, if only by a blank"));
    }

    long lastAlone() {
      return lastAlone;
    }

    String aloneText() {
      return aloneText;
    }

    /** "" unless there was a choice. */
    String note(Marker marker) {
      return count < 2
          ? ""
          : marker
              + " is in "
              + count
              + " lines from line "
              + first
              + " on; the last, line "
              + last
              + ", was taken";
    }
  }

  private final String text;
  private final String[] words;
  private final boolean blankBefore;
  private final boolean blankAfter;
  private final String letters;

  /** The text is not blank. */
  Marker(String text) {
    this.text = text;
    words = text.strip().split("\\s+", -1);
    letters = String.join("", words);
    blankBefore = Character.isWhitespace(text.charAt(0));
    blankAfter = Character.isWhitespace(text.charAt(text.length() - 1));
  }

  /** Where its last occurrence in a line ends, or -1. */
  int endOfLast(String line) {
    int last = -1;
    for (int at = line.indexOf(words[0]); at >= 0; at = line.indexOf(words[0], at + 1)) {
      last = Math.max(last, endFrom(line, at));
    }
    return last;
  }

  /** Where the occurrence with that end starts. */
  int start(String line, int end) {
    int start = line.lastIndexOf(words[0], end - words[0].length());
    while (endFrom(line, start) != end) {
      start = line.lastIndexOf(words[0], start - 1);
    }
    return start;
  }

  /** Whether the occurrence with that end is no part of a longer name. */
  boolean standsAlone(String line, int end) {
    return !joins(line, start(line, end)) && !joins(line, end);
  }

  private static boolean joins(String line, int index) {
    return index > 0
        && PrintedNumbers.isWordPart(line.charAt(index - 1))
        && (PrintedNumbers.isWordPart(PrintedNumbers.at(line, index))
            || PrintedNumbers.at(line, index) == '(');
  }

  private int endFrom(String line, int start) {
    int end = start + words[0].length();
    for (int w = 1; w < words.length; w++) {
      int next = end;
      while (next < line.length() && line.charAt(next) <= ' ') {
        next++;
      }
      if (next == end || !line.startsWith(words[w], next)) {
        return -1;
      }
      end = next + words[w].length();
    }
    boolean apart =
        (!blankBefore || start == 0 || line.charAt(start - 1) <= ' ')
            && (!blankAfter || PrintedNumbers.at(line, end) <= ' ');
    return apart ? end : -1;
  }

  /** What a line has that differs from the text only in blanks or letter case; "" if nothing. */
  String lookalike(String line) {
    for (int start = 0; start < line.length(); start++) {
      int end = start;
      int matched = 0;
      while (matched < letters.length() && line.regionMatches(true, end, letters, matched, 1)) {
        matched++;
        end++;
        while (matched < letters.length() && end < line.length() && line.charAt(end) <= ' ') {
          end++;
        }
      }
      if (matched == letters.length()) {
        String found = line.substring(start, end).replaceAll("\\s+", " ");
        return found.equals(String.join(" ", words)) ? "" : found;
      }
    }
    return "";
  }

  Reading absent(String lookalike) {
    return Reading.missing(
        "it does not hold " + this + "; did you mean " + Spelling.quote(lookalike) + "?");
  }

  Reading absent() {
    return Reading.missing("it does not hold " + this);
  }

  @Override
  public String toString() {
    return Spelling.quote(text);
  }
}
