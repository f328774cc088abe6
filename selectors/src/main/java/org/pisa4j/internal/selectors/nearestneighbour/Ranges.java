package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.List;
import org.pisa4j.internal.random.Rng;

/** Range adaptation: a centre and a spread for each variable, in unit coordinates. */
final class Ranges {
  private final double factor;
  private final double floor;
  private final double[] centres;
  private final double[] spreads;

  /** Starts from the statistics of the first population. */
  Ranges(List<double[]> population, double factor, double floor) {
    this.factor = factor;
    this.floor = floor;
    centres = new double[population.get(0).length];
    spreads = new double[centres.length];
    adapt(population);
  }

  /** Moves each range whose spread has changed by more than the factor, either way. */
  void adapt(List<double[]> population) {
    int n = population.size();
    for (int i = 0; i < centres.length; i++) {
      double sum = 0;
      for (double[] individual : population) {
        sum += individual[i];
      }
      double mean = sum / n;
      double squares = 0;
      for (double[] individual : population) {
        squares += (individual[i] - mean) * (individual[i] - mean);
      }
      double spread = Math.max(floor, Math.sqrt(squares / Math.max(1, n - 1)));
      if (spread > factor * spreads[i] || spread < spreads[i] / factor) {
        centres[i] = mean;
        spreads[i] = spread;
      }
    }
  }

  /** A fresh individual, clamped to the unit cube. */
  double[] draw(Rng rng) {
    double[] fresh = new double[centres.length];
    for (int i = 0; i < fresh.length; i++) {
      fresh[i] = Math.max(0, Math.min(1, centres[i] + spreads[i] * rng.nextGaussian()));
    }
    return fresh;
  }

  /** The centres, then the spreads. */
  double[] values() {
    double[] values = new double[2 * centres.length];
    System.arraycopy(centres, 0, values, 0, centres.length);
    System.arraycopy(spreads, 0, values, centres.length, spreads.length);
    return values;
  }
}
