package org.pisa4j.internal.variators.history;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.pareto.BestPoints;
import org.pisa4j.internal.variators.legs.Briefing;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Objective;

/** The best of a journal's designs, for a selector to start from. */
public final class KnownDesigns {
  /** More would only slow the first turn of a method that keeps a hundred. */
  private static final int MOST_FOR_A_DEFAULT_PRESET = 2000;

  private static final int BATCH = 20_000;

  private final List<Objective> objectives;
  private final int capacity;
  private List<Scored> best = new ArrayList<>();

  /** Any other selector gets exactly as many designs as it expects. */
  public KnownDesigns(List<Objective> objectives, int expected, Briefing monitor) {
    this.objectives = objectives;
    capacity =
        monitor.defaultPreset()
            ? Math.max(Math.max(expected, monitor.size()), MOST_FOR_A_DEFAULT_PRESET)
            : expected;
  }

  void add(Scored scored) {
    best.add(scored);
    if (best.size() > capacity + BATCH) {
      best = cut(best, capacity);
    }
  }

  /** In the order asked, with room left for so many others. */
  public List<Scored> best(int others) {
    return others >= capacity ? new ArrayList<>() : cut(best, capacity - others);
  }

  /** At most so many of the very best. */
  public List<Scored> leading(int count) {
    return cut(best, count);
  }

  private List<Scored> cut(List<Scored> designs, int count) {
    double[][] points = designs.stream().map(one -> one.point(objectives)).toArray(double[][]::new);
    double[] violations = designs.stream().mapToDouble(Scored::violation).toArray();
    List<Scored> kept = new ArrayList<>();
    for (int index : BestPoints.of(points, violations, count)) {
      kept.add(designs.get(index));
    }
    return kept;
  }
}
