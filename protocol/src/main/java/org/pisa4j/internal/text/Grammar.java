package org.pisa4j.internal.text;

import java.util.List;

/** Plurals and lists in messages. */
public final class Grammar {
  private Grammar() {}

  /** "1 run", "2 runs". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** "a", "a and b", "a, b and c". */
  public static String list(List<?> items) {
    List<String> words = items.stream().map(String::valueOf).toList();
    int last = words.size() - 1;
    return last <= 0
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }
}
