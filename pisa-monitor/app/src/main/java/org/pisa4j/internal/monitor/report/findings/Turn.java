package org.pisa4j.internal.monitor.report.findings;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Where an objective has an extreme inside a variable's range. A polynomial also turns where its
 * designs only level off, so the fit alone does not decide.
 */
public enum Turn {
  NONE,
  LOWEST,
  HIGHEST;

  private static final int GROUPS = 12;
  private static final int FEWEST_IN_A_GROUP = 3;
  private static final double STANDARD_ERRORS = 2;

  /**
   * The turn of a fit's curve, if it is deeper than the fit's error, and the designs at both ends
   * of the range differ that way from those at the turn.
   *
   * @param places of the designs along the curve, from 0 to 1
   * @param values the objective at the designs
   * @param adjusted the same, less what the fit ascribes to other variables
   */
  static Turn of(
      List<Double> curve, double error, double[] places, double[] values, double[] adjusted) {
    double first = curve.get(0);
    double last = curve.get(curve.size() - 1);
    double dip = Math.min(first, last) - Collections.min(curve);
    double hump = Collections.max(curve) - Math.max(first, last);
    if (Math.max(dip, hump) <= error) {
      return NONE;
    }
    int sign = dip > hump ? 1 : -1;
    int turn = curve.indexOf(dip > hump ? Collections.min(curve) : Collections.max(curve));
    int[] inside = nearest(places, turn / (curve.size() - 1.0));
    for (int[] end : List.of(nearest(places, 0), nearest(places, 1))) {
      double rise = mean(end, i -> adjusted[i]) - mean(inside, i -> adjusted[i]);
      double noise = Math.sqrt(varianceOfMean(end, adjusted) + varianceOfMean(inside, adjusted));
      if (sign * rise <= STANDARD_ERRORS * noise
          || sign * (median(end, values) - median(inside, values)) <= 0) {
        return NONE;
      }
    }
    return sign > 0 ? LOWEST : HIGHEST;
  }

  /**
   * Whether the objective rises with a variable between two designs, and falls with it between two
   * others, where the other variables cannot be the cause. A monotone objective has no such pairs.
   *
   * @param pushes for each other variable, something at each design that the objective grows with
   */
  static boolean goesBothWays(double[] places, double[] values, List<double[]> pushes) {
    boolean rises = false;
    boolean falls = false;
    for (int high = 0; high < values.length && !(rises && falls); high++) {
      for (int low = 0; low < values.length; low++) {
        boolean own = values[high] > values[low];
        for (int k = 0; own && k < pushes.size(); k++) {
          own = pushes.get(k)[high] <= pushes.get(k)[low];
        }
        rises |= own && places[high] > places[low];
        falls |= own && places[high] < places[low];
      }
    }
    return rises && falls;
  }

  private static int[] nearest(double[] places, double place) {
    return IntStream.range(0, places.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> Math.abs(places[i] - place)))
        .limit(Math.max(FEWEST_IN_A_GROUP, places.length / GROUPS))
        .mapToInt(i -> i)
        .toArray();
  }

  private static double mean(int[] group, IntToDoubleFunction value) {
    return Arrays.stream(group).mapToDouble(value).sum() / group.length;
  }

  private static double varianceOfMean(int[] group, double[] values) {
    double mean = mean(group, i -> values[i]);
    return mean(group, i -> (values[i] - mean) * (values[i] - mean)) / (group.length - 1);
  }

  private static double median(int[] group, double[] values) {
    return Arrays.stream(group).mapToDouble(i -> values[i]).sorted().toArray()[group.length / 2];
  }
}
