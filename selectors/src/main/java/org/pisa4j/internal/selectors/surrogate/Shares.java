package org.pisa4j.internal.selectors.surrogate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.random.Rng;

/**
 * Divides each generation among the sources by what their designs have really gained, so that
 * models which mislead lose their share (probability matching, Thierens 2005).
 */
final class Shares {
  private static final double RATE = 0.1;
  private static final double LEAST_MERIT = 0.25;
  private static final int MOST_OPEN = 5000;

  /** A variator may round a design a little. */
  private static final double SAME = 1e-18;

  @SuppressWarnings("ArrayRecordComponent")
  private record Proposal(double[] position, Source source) {}

  private final Map<Source, Double> merits =
      new EnumMap<>(Map.of(Source.EVOLVED, 1.5, Source.FILTERED, 1.0, Source.BRED, 0.3));
  private final List<Proposal> open = new ArrayList<>();

  /** The designs for each source, rounded at random so that each gets its share on average. */
  Map<Source, Integer> divide(int count, Rng rng) {
    double total = 0;
    for (Source source : Source.values()) {
      total += weight(source);
    }
    Map<Source, Integer> counts = new EnumMap<>(Source.class);
    double due = rng.nextDouble();
    int given = 0;
    for (Source source : Source.values()) {
      due += count * weight(source) / total;
      int share = Math.min(count, (int) due) - given;
      counts.put(source, share);
      given += share;
    }
    return counts;
  }

  private double weight(Source source) {
    double merit = Math.max(LEAST_MERIT, Objects.requireNonNull(merits.get(source)));
    return merit * merit;
  }

  void note(List<double[]> positions, Source source) {
    positions.forEach(position -> open.add(new Proposal(position, source)));
    open.subList(0, Math.max(0, open.size() - MOST_OPEN)).clear();
  }

  /** Credits one turn's designs, each with the root of its gain over the mean of those roots. */
  void credit(List<double[]> positions, double[] gains) {
    double total = 0;
    for (double gain : gains) {
      total += Math.sqrt(gain);
    }
    for (int i = 0; i < gains.length; i++) {
      Source source = settle(positions.get(i));
      if (source != null && total > 0) {
        double reward = Math.sqrt(gains[i]) * gains.length / total;
        double rate = Math.min(RATE, 4 * RATE / Math.sqrt(4.0 * gains.length));
        merits.merge(source, reward, (merit, now) -> merit + rate * (now - merit));
      }
    }
  }

  private @Nullable Source settle(double[] position) {
    for (int i = open.size() - 1; i >= 0; i--) {
      if (Neighbours.squaredDistance(open.get(i).position(), position) < SAME) {
        return open.remove(i).source();
      }
    }
    return null;
  }
}
