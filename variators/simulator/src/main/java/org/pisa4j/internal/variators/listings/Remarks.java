package org.pisa4j.internal.variators.listings;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a solver's words say about the numbers around them. */
final class Remarks {
  private static final String FAILURE =
      "\\b(?:fail(?:ed|s|'ed)?|diverged|aborted|unconverged|unsuccessful|undefined|unavailable|invalid|n/a"
          + "|cannot|can't|could(?: not|n't)|unable to|timed out|out of (?:range|interval|bounds)"
          + "|no (?:convergence|solution|result|value|data)"
          + "|not (?:converged?|found|available|defined|valid|computed|evaluated|measured|met|reached)"
          + "|(?<!(?:at|to|of) )failure(?![ _]\\w|\\s*+[=:]))\\b";
  private static final String ERROR =
      "|^\\W{0,200}(?:fatal )?error ?[:!](?!\\s*+[-+.\\d])|^\\s*+\\*++ ?error\\b"
          + "|[=:]\\s*+error\\b(?![\\w ]{0,20}[=:])";
  private static final Pattern ANY_FAILURE = Pattern.compile("(?i)" + FAILURE + ERROR);

  /** In "2 passed, 0 failed" and "failed steps = 0", the word names another number. */
  private static final Pattern STATED_FAILURE =
      Pattern.compile(
          "(?i)(?<![,;(] ?\\d{1,9} |^0 )"
              + FAILURE
              + "(?!(?:[ _]\\w++)?\"?\\s*+[=:]\\s*+(?:[-+.\\d]|(?:false|no|none|null)\\b))"
              + ERROR);

  private static final Pattern MESSAGE =
      Pattern.compile(
          "(?i)[^\\p{L}\\d]*+(?:\\w++ ){0,2}(?:warn(?:ing)?|error|notice|caution|info(?:rmation)?"
              + "|note(?=:))(?:\\s*+[:!\\]*(-]|(?: \\S++){2})");
  private static final Pattern PAGE =
      Pattern.compile("\\f|\\bpage[\\s:]++(?:no\\.?\\s*+)?\\d|\\(cont(?:inued|'d|\\.)?\\)");

  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private static final int LONGEST_WORD = 20;

  private Remarks() {}

  /** Of the words that stand where a number should. */
  static boolean mentionsFailure(String text) {
    return ANY_FAILURE.matcher(text).find();
  }

  /** Of a line that may hold other numbers and their names. */
  static boolean statesFailure(String line) {
    return STATED_FAILURE.matcher(line).find();
  }

  /** Such as a warning, which may stand anywhere. */
  static boolean isMessage(String line) {
    return MESSAGE.matcher(line).lookingAt();
  }

  static boolean turnsPage(String lowerCase) {
    return (lowerCase.contains("page") || lowerCase.contains("(cont") || lowerCase.contains("\f"))
        && PAGE.matcher(lowerCase).find();
  }

  /** Blank, or drawn with dashes and the like. */
  static boolean isRule(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) > ' ' && "-=_+|#:,;".indexOf(line.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether two titles differ in one word, as "case A" and "case B" do. */
  static boolean areSiblings(String title, String other) {
    if (Math.abs(title.strip().length() - other.strip().length()) > LONGEST_WORD) {
      return false;
    }
    String[] words = BLANKS.split(title.strip(), -1);
    String[] others = BLANKS.split(other.strip(), -1);
    List<String> different =
        IntStream.range(0, words.length == others.length ? words.length : 0)
            .filter(i -> !words[i].equals(others[i]))
            .mapToObj(i -> words[i])
            .toList();
    return different.size() == 1
        && (words.length > 2 || (words.length == 2 && different.get(0).matches(".:?|.*\\d.*")));
  }
}
