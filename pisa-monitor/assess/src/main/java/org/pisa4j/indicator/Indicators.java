package org.pisa4j.indicator;

import java.util.List;
import org.pisa4j.internal.assess.indicators.BoundingBox;
import org.pisa4j.internal.assess.indicators.Coverage;
import org.pisa4j.internal.assess.indicators.Diversity;
import org.pisa4j.internal.assess.indicators.Hypervolume;
import org.pisa4j.internal.assess.indicators.Measurement;
import org.pisa4j.internal.assess.indicators.Points;
import org.pisa4j.internal.assess.indicators.Proximity;
import org.pisa4j.internal.assess.indicators.R2;

/**
 * Quality indicators of a set of points.
 *
 * <pre>{@code
 * List<double[]> points = List.of(new double[] {1, 3}, new double[] {3, 1});
 * double volume = Indicators.exactHypervolume(points, new double[] {4, 4}); // 5
 * }</pre>
 *
 * <p>Every objective is minimised: negate those that you maximise. Points count as given, repeated
 * and dominated ones too, and nothing is normalised. To compare sets, scale them all by the same
 * bounds. Smaller values are better unless a method says otherwise.
 *
 * <p>The methods change no argument and may be called from any thread. They throw an {@link
 * IllegalArgumentException} if the points differ in length, if a value is not finite, or if a set
 * that they need is empty.
 */
public final class Indicators {
  private static final long SEED = 1;

  private Indicators() {}

  /**
   * The volume that the points dominate up to a reference point; larger is better. It is exact
   * where that takes no more than seconds: always in 2 and 3 objectives, and for instance up to
   * 40,000 non-dominated points in 5, 500 in 8 and 100 in 10. Beyond that it is an estimate, the
   * same at every call. A point that is not below the reference point in every objective adds
   * nothing, and an empty set gives 0.
   */
  public static Volume hypervolume(List<double[]> points, double[] referencePoint) {
    return volume(Hypervolume.of(against(points, referencePoint), referencePoint, SEED));
  }

  /**
   * As {@link #hypervolume}, but exact whatever it costs: O(n log n) up to 3 objectives, O(n²) in
   * 4, O(n³) in 5 and 6, and exponential in the number of objectives.
   */
  public static double exactHypervolume(List<double[]> points, double[] referencePoint) {
    return Hypervolume.exact(against(points, referencePoint), referencePoint);
  }

  /**
   * The hypervolume within the region of interest of an aspiration point; larger is better. If the
   * reference set reaches that point, the region is all that dominates it. Otherwise the region
   * runs from the point to the worst values of the members that it dominates; if there are none, it
   * is all below the set's worst values.
   */
  public static Volume hypervolumeInRegion(
      List<double[]> points, double[] aspiration, List<double[]> referenceSet) {
    double[][] run = against(points, aspiration);
    BoundingBox region =
        BoundingBox.regionOfInterest(aspiration, filled(against(referenceSet, aspiration)));
    return volume(Hypervolume.of(region.clip(run), region.upper(), SEED));
  }

  /** The least amount to subtract from the points so that they cover the reference set. */
  public static double additiveEpsilon(List<double[]> points, List<double[]> referenceSet) {
    return Proximity.additiveEpsilon(set(points), like(referenceSet, points));
  }

  /**
   * The least number to divide the points by so that they cover the reference set. Every value must
   * be positive.
   */
  public static double multiplicativeEpsilon(List<double[]> points, List<double[]> referenceSet) {
    double[][] run = set(points);
    double[][] reference = like(referenceSet, points);
    if (!Proximity.positive(run) || !Proximity.positive(reference)) {
      throw new IllegalArgumentException("the multiplicative epsilon needs positive values");
    }
    return Proximity.multiplicativeEpsilon(run, reference);
  }

  /** The mean Euclidean distance from a point to the nearest member of the reference set. */
  public static double gd(List<double[]> points, List<double[]> referenceSet) {
    return Proximity.meanDistance(set(points), like(referenceSet, points));
  }

  /** The root of the mean square of the distances of {@link #gd}. */
  public static double gdRms(List<double[]> points, List<double[]> referenceSet) {
    return Proximity.rootMeanSquare(Proximity.distances(set(points), like(referenceSet, points)));
  }

  /** The least distance to the reference set that at most 5 % of the points exceed. */
  public static double tol5(List<double[]> points, List<double[]> referenceSet) {
    return Proximity.tol5(Proximity.distances(set(points), like(referenceSet, points)));
  }

  /** The mean Euclidean distance from a member of the reference set to the nearest point. */
  public static double igd(List<double[]> points, List<double[]> referenceSet) {
    double[][] run = set(points);
    return Proximity.meanDistance(like(referenceSet, points), run);
  }

  /** As {@link #igd}, counting only the objectives in which the point is worse. */
  public static double igdPlus(List<double[]> points, List<double[]> referenceSet) {
    return Proximity.igdPlus(set(points), like(referenceSet, points));
  }

  /** The mean, over evenly spread weights, of the least Tchebycheff value from an ideal point. */
  public static double r2(List<double[]> points, double[] ideal) {
    return R2.of(filled(against(points, ideal)), ideal);
  }

  /** How many distinct points no other dominates; 0 for an empty set. */
  public static int nonDominatedCount(List<double[]> points) {
    return points.isEmpty() ? 0 : Points.front(set(points)).length;
  }

  /**
   * The sample deviation of the nearest-neighbour distances over their mean. It is NaN for a single
   * point, or if every point has a twin.
   */
  public static double spacing(List<double[]> points) {
    return Diversity.spacing(set(points));
  }

  /**
   * Δ: the unevenness of the nearest-neighbour distances, with the distances by which the points
   * fall short of the reference set's extremes. It is NaN for a single point.
   */
  public static double spread(List<double[]> points, List<double[]> referenceSet) {
    return Diversity.spread(set(points), Diversity.extremes(like(referenceSet, points)));
  }

  /**
   * Integrated sphere counting: how many spheres it takes to cover the points, summed over 11 radii
   * from 0.01 to 0.1. Larger is better; scale the points to 0..1 first. An empty set gives 0.
   */
  public static int sphereCount(List<double[]> points) {
    return points.isEmpty() ? 0 : Diversity.sphereCount(set(points));
  }

  /** The share of the points that a member of the rival set dominates or equals. */
  public static double covered(List<double[]> points, List<double[]> rival) {
    return Coverage.covered(set(points), like(rival, points));
  }

  /** The share of the rival set that the points dominate; larger is better. */
  public static double coverage(List<double[]> points, List<double[]> rival) {
    return Coverage.coverage(set(points), like(rival, points));
  }

  private static Volume volume(Measurement measured) {
    return new Volume(measured.value(), measured.estimated(), measured.standardError());
  }

  private static double[][] set(List<double[]> points) {
    return like(points, points);
  }

  /** A set that is not empty, with as many objectives as the model has. */
  private static double[][] like(List<double[]> points, List<double[]> model) {
    double[][] array = filled(Points.array(points));
    check(array, model.get(0).length);
    return array;
  }

  private static double[][] against(List<double[]> points, double[] point) {
    double[][] array = Points.array(points);
    check(new double[][] {point}, point.length);
    check(array, point.length);
    return array;
  }

  private static double[][] filled(double[][] points) {
    if (points.length == 0) {
      throw new IllegalArgumentException("expected at least one point, got none");
    }
    return points;
  }

  private static void check(double[][] points, int objectives) {
    if (objectives == 0) {
      throw new IllegalArgumentException("expected at least one objective, got none");
    }
    for (double[] point : points) {
      boolean sound = point.length == objectives;
      for (double value : point) {
        sound &= Double.isFinite(value);
      }
      if (!sound) {
        throw new IllegalArgumentException(
            "expected " + objectives + " finite values, got " + Points.text(point));
      }
    }
  }
}
