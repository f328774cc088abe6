package org.pisa4j.internal.assess.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;

/** Numbers the runs of one file after another, so that a paired test matches like runs. */
final class RunNumbers {
  private final Map<String, Integer> known = new HashMap<>();

  private final Map<String, Set<String>> labelsBySelector = new HashMap<>();
  private final Map<String, Set<Integer>> numbersBySelector = new HashMap<>();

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
    Set<String> earlierRuns = labelsBySelector.computeIfAbsent(selector, unused -> new HashSet<>());
    for (String name : names) {
      if (earlierRuns.contains(name)) {
        throw new BadInputException(
            (file + ": the run " + Spelling.quote(name) + " of " + Spelling.quote(selector))
                + " is in an earlier file too; give different runs different labels");
      }
    }
    earlierRuns.addAll(names);
    boolean related = names.stream().anyMatch(known::containsKey);
    Set<Integer> taken = new HashSet<>(related ? known.values() : Set.of());
    Set<Integer> used = usedBy(selector);
    taken.addAll(used);
    OptionalInt[] numbers = new OptionalInt[names.size()];
    for (int i = 0; i < numbers.length; i++) {
      Integer earlier = known.get(names.get(i));
      OptionalInt own = whole(names.get(i));
      if (earlier != null) {
        numbers[i] = used.add(earlier) ? OptionalInt.of(earlier) : OptionalInt.empty();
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
      used.add(numbers[i].getAsInt());
    }
    return Arrays.stream(numbers).mapToInt(OptionalInt::getAsInt).toArray();
  }

  /** The lowest numbers that the selector has free. */
  int[] unlabelled(int count, String selector) {
    Set<Integer> used = usedBy(selector);
    int[] numbers =
        IntStream.iterate(1, n -> n + 1).filter(n -> !used.contains(n)).limit(count).toArray();
    Arrays.stream(numbers).forEach(used::add);
    return numbers;
  }

  private Set<Integer> usedBy(String selector) {
    return numbersBySelector.computeIfAbsent(selector, unused -> new HashSet<>());
  }

  /** One file's 7 is another's 7.0. */
  private static String name(String label) {
    OptionalInt number = whole(label);
    return number.isPresent() ? Integer.toString(number.getAsInt()) : label;
  }
}
