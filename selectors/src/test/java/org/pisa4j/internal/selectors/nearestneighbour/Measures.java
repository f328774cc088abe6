package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.protocol.Individual;

final class Measures {
  private Measures() {}

  /** The sample deviation of the nearest-neighbour distances over their mean. */
  static double unevenness(List<Individual> result) {
    double[] gaps =
        Neighbours.nearestDistances(
            result.stream().map(Individual::objectives).toArray(double[][]::new));
    double mean = Arrays.stream(gaps).average().orElseThrow();
    double squares = Arrays.stream(gaps).map(gap -> (gap - mean) * (gap - mean)).sum();
    return Math.sqrt(squares / (gaps.length - 1)) / mean;
  }

  /** The mean distance from the unit sphere. */
  static double sphereDistance(List<Individual> result) {
    return result.stream()
        .mapToDouble(
            member -> Math.sqrt(Arrays.stream(member.objectives()).map(f -> f * f).sum()) - 1)
        .average()
        .orElseThrow();
  }
}
