package org.pisa4j.internal.selectors.nsga3;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Scaling;

/**
 * Algorithm 2 of the paper: from the ideal point to where the extreme points' plane cuts each axis.
 */
final class Normalisation {
  private static final double OFF_AXIS_WEIGHT = 1e6;
  private static final double LEAST_INTERCEPT = 1e-3;

  private final double[] ideal;
  private double[][] extremes = {};

  Normalisation(int dim) {
    ideal = new double[dim];
    Arrays.fill(ideal, Double.MAX_VALUE);
  }

  double[][] apply(double[][] points) {
    Scaling extent = Scaling.of(points);
    double[] worst = new double[ideal.length];
    for (int k = 0; k < ideal.length; k++) {
      ideal[k] = Math.min(ideal[k], extent.lower(k));
      worst[k] = extent.upper(k);
    }
    Scaling byWorst = new Scaling(ideal, worst);
    double[][] known =
        Stream.concat(Arrays.stream(extremes), Arrays.stream(points)).toArray(double[][]::new);
    double[][] scaled = byWorst.apply(known);
    int[] found = IntStream.range(0, ideal.length).map(k -> extreme(scaled, k)).toArray();
    extremes = Fronts.pick(known, found);
    return new Scaling(new double[ideal.length], intercepts(Fronts.pick(scaled, found)))
        .apply(byWorst.apply(points));
  }

  private static int extreme(double[][] points, int axis) {
    double[] scores = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      for (int k = 0; k < points[i].length; k++) {
        scores[i] = Math.max(scores[i], points[i][k] * (k == axis ? 1 : OFF_AXIS_WEIGHT));
      }
    }
    return Order.least(scores);
  }

  /** Where the points span no plane that cuts every axis, the worst values stand in. */
  private static double[] intercepts(double[][] corners) {
    double[] ones = new double[corners.length];
    Arrays.fill(ones, 1);
    DMatrixRMaj normal = new DMatrixRMaj(ones.length, 1);
    if (!CommonOps_DDRM.solve(new DMatrixRMaj(corners), new DMatrixRMaj(ones), normal)) {
      return ones;
    }
    double[] cuts = Arrays.stream(normal.getData()).map(component -> 1 / component).toArray();
    return Arrays.stream(cuts).allMatch(cut -> cut > LEAST_INTERCEPT && Double.isFinite(cut))
        ? cuts
        : ones;
  }
}
