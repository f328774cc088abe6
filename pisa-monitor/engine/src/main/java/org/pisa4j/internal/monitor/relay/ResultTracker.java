package org.pisa4j.internal.monitor.relay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Selection;

/** The wire values of a run's living individuals, from which a monitor reads the result. */
public final class ResultTracker {
  private record Born(long birth, Individual individual) {}

  private Map<Integer, Born> alive = new HashMap<>();
  private int[] result = {};
  private long births;

  public void record(List<Individual> newcomers, Selection selection) {
    for (Individual individual : newcomers) {
      alive.put(individual.id(), new Born(births++, individual));
    }
    Map<Integer, Born> kept = new HashMap<>();
    for (int id : selection.archive()) {
      Born born = alive.get(id);
      if (born != null) {
        kept.put(id, born);
      }
    }
    alive = kept;
    result = selection.result();
  }

  /** The feasible members of the last result, in order of birth. */
  public List<double[]> result() {
    return Arrays.stream(result)
        .mapToObj(alive::get)
        .filter(Objects::nonNull)
        .filter(born -> born.individual().violation() == 0)
        .sorted(Comparator.comparingLong(Born::birth))
        .map(born -> born.individual().objectives())
        .toList();
  }
}
