package org.pisa4j.internal.assess.indicators;

import java.util.Arrays;
import org.pisa4j.internal.hypervolume.Slicing;
import org.pisa4j.internal.pareto.Fronts;

/**
 * The volume that finite points dominate up to a reference point. Points that are not below it in
 * every objective add nothing, and neither do repeated or dominated ones.
 */
public final class Hypervolume {
  /**
   * Pairs of the most objectives and the most non-dominated points for an exact value. At each pair
   * points on a sphere take a few seconds at most.
   */
  private static final int[][] EXACT_UP_TO = {
    {3, Integer.MAX_VALUE},
    {4, 200_000},
    {5, 40_000},
    {6, 6_000},
    {7, 1_500},
    {8, 500},
    {9, 200},
    {10, 100},
    {12, 50},
    {15, 35},
    {20, 25}
  };

  private static final int ALWAYS_EXACT = 20;

  private Hypervolume() {}

  /** Exact whatever it costs. */
  public static double exact(double[][] points, double[] reference) {
    return Slicing.volume(inside(points, reference), reference, reference.length);
  }

  /** Exact up to {@link #mostForExact} non-dominated points, and else estimated from the seed. */
  public static Measurement of(double[][] points, double[] reference, long seed) {
    double[][] counted = inside(points, reference);
    int most = mostForExact(reference.length);
    if (counted.length > most) {
      counted = Fronts.pick(counted, Fronts.distinctNonDominated(counted));
    }
    return counted.length > most
        ? new MonteCarlo(counted, reference, seed).estimate()
        : Measurement.exact(Slicing.volume(counted, reference, reference.length));
  }

  public static int mostForExact(int objectives) {
    for (int[] limit : EXACT_UP_TO) {
      if (objectives <= limit[0]) {
        return limit[1];
      }
    }
    return ALWAYS_EXACT;
  }

  /** The points that are below the reference point in every objective. */
  public static double[][] inside(double[][] points, double[] reference) {
    double[][] inside = new double[points.length][];
    int count = 0;
    for (double[] point : points) {
      boolean below = true;
      for (int j = 0; j < reference.length; j++) {
        below &= point[j] < reference[j];
      }
      if (below) {
        inside[count++] = point;
      }
    }
    return count == points.length ? inside : Arrays.copyOf(inside, count);
  }
}
