package org.pisa4j.internal.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Words for messages about names that a user mistyped. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 80;

  private Spelling() {}

  /** Such as "unknown key 'sed'; did you mean 'seed'?", or the known names if none is near. */
  public static String unknown(String kind, String typed, Collection<String> known) {
    String rest =
        nearest(typed, known)
            .map(name -> "did you mean '" + name + "'?")
            .orElse(
                known.isEmpty() ? "there are none" : "expected one of " + String.join(", ", known));
    return "unknown " + kind + " " + quote(typed) + "; " + rest;
  }

  /** A user's text in quotes, cut short and without control characters. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
      char c = text.charAt(i);
      quoted.append(Character.isISOControl(c) ? '?' : c);
    }
    return quoted.append(text.length() > LONGEST_QUOTE ? "...'" : "'").toString();
  }

  /** The known name that is fewest edits away, if it is near enough to be what was meant. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    if (typed.isEmpty() || typed.length() > LONGEST_QUOTE) {
      return Optional.empty();
    }
    String word = typed.toLowerCase(Locale.ROOT);
    int allowed = Math.max(word.length() > 3 ? 2 : 1, word.length() / 3);
    String best = null;
    int least = allowed + 1;
    for (String name : known) {
      String candidate = name.toLowerCase(Locale.ROOT);
      int edits = edits(word, candidate);
      if (word.length() >= 3 && candidate.contains(word)) {
        edits = Math.min(edits, allowed);
      }
      if (edits < least) {
        least = edits;
        best = name;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  /** With each accent joined to its letter, which macOS writes apart. */
  public static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
