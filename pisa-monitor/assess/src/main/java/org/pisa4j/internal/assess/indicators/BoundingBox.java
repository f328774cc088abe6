package org.pisa4j.internal.assess.indicators;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.protocol.Dominance;

/** A part of objective space. The lower corner may be at minus infinity. */
@SuppressWarnings("ArrayRecordComponent")
public record BoundingBox(double[] lower, double[] upper) {
  /** From the best to the worst values of the points. */
  public static BoundingBox around(double[][] points) {
    Scaling extremes = Scaling.of(points);
    double[] lower = new double[points[0].length];
    double[] upper = new double[lower.length];
    Arrays.setAll(lower, extremes::lower);
    Arrays.setAll(upper, extremes::upper);
    return new BoundingBox(lower, upper);
  }

  /** All that dominates a corner. */
  public static BoundingBox below(double[] upper) {
    double[] lower = new double[upper.length];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    return new BoundingBox(lower, upper);
  }

  /**
   * A point's region of interest on a front. If the front reaches the point, that is what dominates
   * the point. Otherwise it runs from the point to the worst values of the front's members that the
   * point dominates; and if there are none, or there is no point, it is all below the front's worst
   * values.
   */
  public static BoundingBox regionOfInterest(double @Nullable [] point, double[][] front) {
    if (point != null) {
      if (Arrays.stream(front).anyMatch(member -> Dominance.covers(member, point))) {
        return below(point);
      }
      double[][] members =
          Arrays.stream(front).filter(m -> Dominance.covers(point, m)).toArray(double[][]::new);
      if (members.length > 0) {
        return new BoundingBox(point, around(members).upper());
      }
    }
    return below(around(front).upper());
  }

  /** A clause that says where this box lies, as a region of interest. */
  public String asRegion(Function<double[], String> text) {
    String from = Double.isFinite(lower[0]) ? "from " + text.apply(lower) + " " : "";
    return "the region of interest reaches " + from + "to " + text.apply(upper);
  }

  /** The points raised to the lower corner, so that they dominate nothing outside the box. */
  public double[][] clip(double[][] points) {
    double[][] clipped = new double[points.length][lower.length];
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < lower.length; j++) {
        clipped[i][j] = Math.max(points[i][j], lower[j]);
      }
    }
    return clipped;
  }
}
