package org.pisa4j.internal.assess.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;

/** Numbers the labelled runs of one file after another, so that a paired test matches like runs. */
final class RunNumbers {
  private final Map<String, Integer> known = new HashMap<>();

  /** For each selector, its runs' numbers by their labels. */
  private final Map<String, Map<String, Integer>> given = new HashMap<>();

  /** The number that a label spells, if it can be a run's. */
  static OptionalInt whole(String label) {
    double number = Numbers.parse(label).orElse(Double.NaN);
    return number == (int) number ? OptionalInt.of((int) number) : OptionalInt.empty();
  }

  /**
   * A different number for each of a file's labels: that from an earlier file, or else its own, or
   * else the lowest free one. A file that shares no label with earlier ones may use their numbers,
   * and so pairs with them by position.
   *
   * @param selector whose runs they are; it has no number twice over all its files
   */
  int[] of(List<String> labels, String selector, Path file) {
    List<String> names = labels.stream().map(RunNumbers::name).toList();
    Map<String, Integer> earlierRuns = given.computeIfAbsent(selector, unused -> new HashMap<>());
    for (String name : names) {
      if (earlierRuns.containsKey(name)) {
        throw new BadInputException(
            (file + ": the run " + Spelling.quote(name) + " of " + Spelling.quote(selector))
                + " is in an earlier file too; give different runs different labels");
      }
    }
    boolean related = names.stream().anyMatch(known::containsKey);
    Set<Integer> taken = new HashSet<>(related ? known.values() : Set.of());
    Set<Integer> reused = new HashSet<>(earlierRuns.values());
    taken.addAll(reused);
    OptionalInt[] numbers = new OptionalInt[names.size()];
    for (int i = 0; i < numbers.length; i++) {
      Integer earlier = known.get(names.get(i));
      OptionalInt own = whole(names.get(i));
      if (earlier != null) {
        numbers[i] = reused.add(earlier) ? OptionalInt.of(earlier) : OptionalInt.empty();
      } else {
        numbers[i] = own.isPresent() && taken.add(own.getAsInt()) ? own : OptionalInt.empty();
      }
    }
    int free = 0;
    for (int i = 0; i < numbers.length; i++) {
      while (numbers[i].isEmpty()) {
        numbers[i] = taken.add(++free) ? OptionalInt.of(free) : OptionalInt.empty();
      }
      known.putIfAbsent(names.get(i), numbers[i].getAsInt());
      earlierRuns.put(names.get(i), numbers[i].getAsInt());
    }
    return Arrays.stream(numbers).mapToInt(OptionalInt::getAsInt).toArray();
  }

  /** One file's 7 is another's 7.0. */
  private static String name(String label) {
    OptionalInt number = whole(label);
    return number.isPresent() ? Integer.toString(number.getAsInt()) : label;
  }
}
