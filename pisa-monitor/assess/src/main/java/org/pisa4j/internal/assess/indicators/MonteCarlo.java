package org.pisa4j.internal.assess.indicators;

import java.util.Arrays;
import org.pisa4j.internal.hypervolume.Slicing;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.protocol.Dominance;

/**
 * Estimates the hypervolume without bias, with the better of two samplers.
 *
 * <p>Sampling the bounding box is the more precise while the points dominate much of it. With many
 * objectives they may dominate almost none. Then samples come from the points' own boxes, each
 * weighted by one over the number of boxes that hold it (Karp and Luby's idea), whose relative
 * error stays bounded however small the volume is.
 */
final class MonteCarlo {
  private static final int SAMPLES = 100_000;
  private static final int TRIAL_SAMPLES = 1_000;
  private static final double ENOUGH_HITS = 0.3;

  private final double[][] points;
  private final double[] reference;
  private final double[] ideal;
  private final double[] sample;
  private final Rng rng;

  /** At least one point, and all inside the reference point. */
  MonteCarlo(double[][] points, double[] reference, long seed) {
    this.points = points;
    this.reference = reference;
    ideal = new double[reference.length];
    Arrays.setAll(ideal, Scaling.of(points)::lower);
    sample = new double[reference.length];
    rng = new Rng(seed, Rng.Stream.ASSESSMENT);
  }

  Measurement estimate() {
    if (dominatedShare(TRIAL_SAMPLES) < ENOUGH_HITS) {
      return fromOwnBoxes();
    }
    double share = dominatedShare(SAMPLES);
    // No miss in all the samples does not show that there is none: allow for one.
    double variance = Math.max(share * (1 - share), 1.0 / SAMPLES);
    return scaled(Slicing.box(ideal, reference, reference.length), share, variance);
  }

  private double dominatedShare(int samples) {
    int hits = 0;
    for (int i = 0; i < samples; i++) {
      drawAbove(ideal);
      hits += Slicing.isCovered(sample, points, points.length) ? 1 : 0;
    }
    return (double) hits / samples;
  }

  private Measurement fromOwnBoxes() {
    double[] ends = new double[points.length];
    double total = 0;
    for (int i = 0; i < points.length; i++) {
      total += Slicing.box(points[i], reference, reference.length);
      ends[i] = total;
    }
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < SAMPLES; i++) {
      int found = Arrays.binarySearch(ends, rng.nextDouble() * total);
      drawAbove(points[Math.min(found >= 0 ? found : -found - 1, points.length - 1)]);
      int holders = 0;
      for (double[] point : points) {
        holders += Dominance.covers(point, sample) ? 1 : 0;
      }
      double weight = 1.0 / holders;
      sum += weight;
      squares += weight * weight;
    }
    double mean = sum / SAMPLES;
    return scaled(total, mean, Math.max(0, squares / SAMPLES - mean * mean));
  }

  private void drawAbove(double[] corner) {
    for (int j = 0; j < sample.length; j++) {
      sample[j] = corner[j] + rng.nextDouble() * (reference[j] - corner[j]);
    }
  }

  private static Measurement scaled(double volume, double mean, double variance) {
    return new Measurement(volume * mean, true, volume * Math.sqrt(variance / SAMPLES));
  }
}
