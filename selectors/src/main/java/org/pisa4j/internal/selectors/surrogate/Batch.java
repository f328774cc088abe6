package org.pisa4j.internal.selectors.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.pisa4j.internal.pareto.Neighbours;

/**
 * Gathers a generation, each design for the most expected gain over the front and over the designs
 * taken before it (after Daulton et al. 2020).
 */
final class Batch {
  /** A design nearer than this to a taken one would teach a model nothing. */
  private static final double NEAREST = 1e-7;

  /** Among designs that promise nothing, the one in the emptiest place wins. */
  private static final double TIE_BREAK = 1e-12;

  /** A chance of 0 would cancel that too. */
  private static final double LEAST_CHANCE = 1e-200;

  /** A design with its worth when so many were taken. Worth only falls as more are. */
  private record Rated(Surrogates.Forecast forecast, int index, double worth, int taken) {}

  private final Rays rays;
  private final List<double[]> taken;
  private final double[][] farthest = new double[Surrogates.SCENARIOS][];

  /** {@code known} are the positions of all evaluated designs. */
  Batch(Rays rays, double[][] front, List<double[]> known) {
    this.rays = rays;
    taken = new ArrayList<>(known);
    double[] reach = rays.reach(front);
    Arrays.setAll(farthest, s -> reach.clone());
  }

  /** Counts on a design's result. */
  void take(Surrogates.Forecast forecast) {
    taken.add(forecast.position());
    if (forecast.chance() > 0.3) {
      for (int s = 0; s < farthest.length; s++) {
        Rays.extend(farthest[s], rays.reach(forecast.scenarios()[s]));
      }
    }
  }

  /** Takes up to so many of some candidates, by lazy greedy choice (Minoux 1978). */
  List<double[]> takeBest(List<Surrogates.Forecast> candidates, int count) {
    PriorityQueue<Rated> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Rated::worth).reversed().thenComparingInt(Rated::index));
    for (Surrogates.Forecast candidate : candidates) {
      queue.add(new Rated(candidate, queue.size(), Double.POSITIVE_INFINITY, -1));
    }
    List<double[]> chosen = new ArrayList<>();
    while (chosen.size() < count && !queue.isEmpty()) {
      Rated best = queue.remove();
      if (best.taken() == taken.size()) {
        take(best.forecast());
        chosen.add(best.forecast().position());
      } else {
        rate(best.forecast(), best.index()).ifPresent(queue::add);
      }
    }
    return chosen;
  }

  /** Empty if it is too near a taken design. */
  private Optional<Rated> rate(Surrogates.Forecast forecast, int index) {
    double room = room(forecast.position());
    if (room <= NEAREST) {
      return Optional.empty();
    }
    double worth = Math.max(LEAST_CHANCE, forecast.chance()) * (gain(forecast) + TIE_BREAK * room);
    return Optional.of(new Rated(forecast, index, worth, taken.size()));
  }

  /** Takes up to so many of some designs, in their order and whatever the models expect. */
  List<double[]> takeFirst(List<double[]> positions, int count) {
    List<double[]> chosen = new ArrayList<>();
    for (double[] position : positions) {
      if (chosen.size() < count && room(position) > 0) {
        taken.add(position);
        chosen.add(position);
      }
    }
    return chosen;
  }

  private double gain(Surrogates.Forecast forecast) {
    double sum = 0;
    for (int s = 0; s < farthest.length; s++) {
      sum += rays.gain(forecast.scenarios()[s], farthest[s]);
    }
    return sum / farthest.length;
  }

  private double room(double[] position) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] other : taken) {
      double square = Neighbours.squaredDistance(position, other);
      least = square < least ? square : least;
    }
    return Math.sqrt(least);
  }
}
