package org.pisa4j.internal.monitor.report.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.pisa4j.internal.assess.indicators.Hypervolume;
import org.pisa4j.internal.monitor.report.designs.Designs;
import org.pisa4j.internal.monitor.report.designs.Standing;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.random.Rng;

/**
 * The hypervolume of all feasible designs so far, against evaluations.
 *
 * @param curve empty if no design is feasible
 * @param recent the evaluations in the last fifth of the run
 * @param gain the share of the final hypervolume that they added
 * @param gainBefore the share that as many evaluations before them added
 */
public record Growth(
    List<Point> curve, boolean estimated, int recent, double gain, double gainBefore, Trend trend) {
  private static final int STEPS = 100;
  private static final double REFERENCE = 1.1;
  private static final int EXACT_OBJECTIVES = 3;
  private static final int DIRECTIONS = 2000;
  private static final int FEWEST_EVALUATIONS = 20;
  private static final double RISING = 0.01;
  private static final double SLOW = 0.001;

  /** The hypervolume after some evaluations, as a share of its final value. */
  public record Point(int evaluations, double share) {}

  /** Whether it still rises. */
  public enum Trend {
    UNKNOWN,
    RISING,
    SLOW,
    LEVEL
  }

  /** The legs are given by how many designs each evaluated. */
  public static Growth of(Designs designs, List<Long> legs) {
    int[] result = designs.where(Standing.RESULT::equals);
    if (result.length == 0) {
      return new Growth(List.of(), false, 0, 0, 0, Trend.UNKNOWN);
    }
    int count = designs.table().size();
    int recent = Math.max(1, count / 5);
    int[] feasible = designs.where(Standing::isFeasible);
    double[][] points = designs.table().points(feasible);
    points = scaling(designs.table().points(result), points).apply(points);
    int[] stops = stops(count, recent, legs);
    List<double[][]> batches = batches(points, feasible, stops);
    boolean estimated = points[0].length > EXACT_OBJECTIVES;
    double[] volumes =
        estimated ? estimate(batches, points[0].length) : exact(batches, points[0].length);
    double last = volumes[volumes.length - 1];
    List<Point> curve =
        IntStream.range(0, stops.length)
            .mapToObj(k -> new Point(stops[k], volumes[k] / last))
            .toList();
    double fifthAgo = curve.get(Arrays.binarySearch(stops, count - recent)).share();
    double earlier = curve.get(Arrays.binarySearch(stops, Math.max(0, count - 2 * recent))).share();
    double gain = 1 - fifthAgo;
    Trend trend = gain >= RISING ? Trend.RISING : gain >= SLOW ? Trend.SLOW : Trend.LEVEL;
    return new Growth(
        curve,
        estimated,
        recent,
        gain,
        fifthAgo - earlier,
        count < FEWEST_EVALUATIONS ? Trend.UNKNOWN : trend);
  }

  /**
   * By the result, which unlike all non-dominated designs has no far outliers that would flatten
   * the curve. Where it has only one value, up to the median of the worse ones.
   */
  private static Scaling scaling(double[][] result, double[][] feasible) {
    Scaling extent = Scaling.of(result);
    double[] lower = IntStream.range(0, result[0].length).mapToDouble(extent::lower).toArray();
    double[] upper = new double[lower.length];
    Arrays.setAll(
        upper,
        k -> {
          if (extent.upper(k) > lower[k]) {
            return extent.upper(k);
          }
          double[] worse =
              Arrays.stream(feasible)
                  .mapToDouble(p -> p[k])
                  .filter(v -> v > lower[k])
                  .sorted()
                  .toArray();
          return worse.length == 0 ? lower[k] : worse[worse.length / 2];
        });
    return new Scaling(lower, upper);
  }

  private static int[] stops(int count, int recent, List<Long> legs) {
    TreeSet<Long> stops = new TreeSet<>();
    IntStream.rangeClosed(0, STEPS).forEach(k -> stops.add((long) count * k / STEPS));
    stops.add((long) count - recent);
    stops.add(Math.max(0, count - 2L * recent));
    long end = 0;
    for (long leg : legs.size() <= STEPS ? legs : List.<Long>of()) {
      end += leg;
      stops.add(Math.min(Math.max(0, end), count));
    }
    return stops.stream().mapToInt(Long::intValue).toArray();
  }

  /** For each stop, the points within the reference that came since the stop before. */
  private static List<double[][]> batches(double[][] points, int[] designs, int[] stops) {
    double[] reference = reference(points[0].length);
    List<double[][]> batches = new ArrayList<>();
    int to = 0;
    for (int stop : stops) {
      int from = to;
      while (to < designs.length && designs[to] < stop) {
        to++;
      }
      batches.add(Hypervolume.inside(Arrays.copyOfRange(points, from, to), reference));
    }
    return batches;
  }

  private static double[] reference(int objectives) {
    double[] reference = new double[objectives];
    Arrays.fill(reference, REFERENCE);
    return reference;
  }

  private static double[] exact(List<double[][]> batches, int objectives) {
    double[] volumes = new double[batches.size()];
    double[][] best = new double[0][];
    int sifted = 0;
    for (int k = 0; k < volumes.length; k++) {
      double[][] batch = batches.get(k);
      double[][] both = Arrays.copyOf(best, best.length + batch.length);
      System.arraycopy(batch, 0, both, best.length, batch.length);
      best = both;
      // Dominated points add nothing, and dropping them costs more than one volume does.
      if (both.length > 2 * sifted) {
        best = Fronts.pick(both, Fronts.distinctNonDominated(both));
        sifted = best.length;
      }
      volumes[k] = best.length == 0 ? 0 : Hypervolume.exact(best, reference(objectives));
    }
    return volumes;
  }

  /**
   * The volume in polar form, up to a constant: the mean over directions from the reference point
   * of how far the dominated region reaches, to the power of the dimension. All stops share the
   * directions, so the curve never falls and small gains are not lost in noise.
   */
  private static double[] estimate(List<double[][]> batches, int objectives) {
    Rng rng = new Rng(1, Rng.Stream.ASSESSMENT);
    double[][] reach = new double[batches.size()][DIRECTIONS];
    double[][] stretches = new double[DIRECTIONS][objectives];
    for (double[] stretch : stretches) {
      Arrays.setAll(stretch, k -> Math.abs(rng.nextGaussian()));
      double length = Math.sqrt(Arrays.stream(stretch).map(part -> part * part).sum());
      Arrays.setAll(stretch, k -> length / stretch[k]);
    }
    for (int stop = 0; stop < reach.length; stop++) {
      for (int d = 0; d < DIRECTIONS; d++) {
        reach[stop][d] =
            farthest(batches.get(stop), stretches[d], stop == 0 ? 0 : reach[stop - 1][d]);
      }
    }
    double most = Arrays.stream(reach[reach.length - 1]).max().orElseThrow();
    return Arrays.stream(reach)
        .mapToDouble(all -> Arrays.stream(all).map(r -> StrictMath.pow(r / most, objectives)).sum())
        .toArray();
  }

  private static double farthest(double[][] points, double[] stretch, double before) {
    double farthest = before;
    for (double[] point : points) {
      double reach = Double.POSITIVE_INFINITY;
      for (int k = 0; k < stretch.length && reach > farthest; k++) {
        double along = (REFERENCE - point[k]) * stretch[k];
        reach = along < reach ? along : reach;
      }
      farthest = reach > farthest ? reach : farthest;
    }
    return farthest;
  }
}
