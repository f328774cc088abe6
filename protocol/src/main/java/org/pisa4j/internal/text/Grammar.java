package org.pisa4j.internal.text;

import java.util.List;

/** Plurals and lists in messages. */
public final class Grammar {
  private Grammar() {}

  /** "1 run", "2 runs". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** "run 2", "runs 2 and 5", "runs 1 to 20", from rising numbers. */
  public static String numbered(String noun, List<Integer> numbers) {
    int count = numbers.size();
    boolean stretch = count > 3 && numbers.get(count - 1) - numbers.get(0) == count - 1;
    return (noun + (count == 1 ? " " : "s "))
        + (stretch ? numbers.get(0) + " to " + numbers.get(count - 1) : list(numbers));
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
