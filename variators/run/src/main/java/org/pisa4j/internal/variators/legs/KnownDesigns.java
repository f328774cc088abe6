package org.pisa4j.internal.variators.legs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pisa4j.internal.pareto.BestPoints;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.evaluation.Scoring;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Objective;

/** The best of a journal's designs, for a selector to start from. It reads each once. */
public final class KnownDesigns {
  /** More would only slow the first turn of a method that keeps a hundred. */
  private static final int MOST_FOR_A_DEFAULT_PRESET = 2000;

  private static final int BATCH = 20_000;

  private final List<Objective> objectives;
  private final int capacity;
  private List<Scored> best = new ArrayList<>();
  private long unusable;
  private long failures;

  /** Any other selector gets exactly as many designs as it expects. */
  public KnownDesigns(List<Objective> objectives, int expected, MonitorFacts monitor) {
    this.objectives = objectives;
    capacity =
        monitor.defaultPreset()
            ? Math.max(Math.max(expected, monitor.size()), MOST_FOR_A_DEFAULT_PRESET)
            : expected;
  }

  /** The reader sees each one that is within the bounds and has all its values. */
  public void read(Stream<Journal.Stored> evaluations, Scoring scoring, Consumer<Scored> reader) {
    evaluations.forEachOrdered(
        stored -> {
          failures += stored.entry().failed() ? 1 : 0;
          Scored scored = scoring.usable(stored);
          if (scored == null) {
            unusable++;
          } else {
            reader.accept(scored);
            best.add(scored);
          }
          if (best.size() > capacity + BATCH) {
            best = cut(best, capacity);
          }
        });
  }

  /** Those that are out of bounds or lack a value. */
  public long unusable() {
    return unusable;
  }

  public long failures() {
    return failures;
  }

  public void warnOfUnusable() {
    if (unusable > 0) {
      Notices.warn(
          unusable
              + (unusable == 1 ? " known design is" : " known designs are")
              + " out of bounds, off the allowed steps, values or choices, or without a value that"
              + " the problem now needs; the journal and"
              + " evaluations.csv keep all, and the result leaves them out");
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
