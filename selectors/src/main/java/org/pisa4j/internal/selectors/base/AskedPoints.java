package org.pisa4j.internal.selectors.base;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Details;

/** The points that a selector has asked for, numbered from 0 as its variator numbers them. */
final class AskedPoints {

  private final Map<Long, double[]> earlier = new LinkedHashMap<>();
  private List<double[]> last = List.of();
  private long first;
  private int offspring;

  /** {@code before} is the number of offspring that will precede them. */
  void note(List<double[]> points, int before) {
    first += last.size();
    last = points;
    offspring = before;
  }

  /** Tells each of a turn's newcomers the point that it was made from, if any. */
  void assign(List<Member> newcomers, @Nullable Details details) {
    if (details == null || (details.points().isEmpty() && details.pending().isEmpty())) {
      for (int i = offspring; i < Math.min(newcomers.size(), offspring + last.size()); i++) {
        newcomers.get(i).point = last.get(i - offspring);
      }
      return;
    }
    for (int i = 0; i < last.size(); i++) {
      earlier.put(first + i, last.get(i));
    }
    for (int i = 0; i < details.points().size(); i++) {
      newcomers.get(i).point = earlier.remove(details.points().get(i));
    }
    earlier.keySet().removeIf(number -> number < first - Proposals.MOST_OUT);
  }
}
