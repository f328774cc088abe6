package org.pisa4j.internal.variators.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.pisa4j.internal.pareto.Neighbours;

/**
 * Part of a front, as a function of some parameters.
 *
 * @param axes for each parameter, the stretches in which it gives non-dominated points
 * @param image from parameters to a new array of objectives
 */
record Patch(List<List<Stretch>> axes, UnaryOperator<double[]> image) {
  /** Scan steps for a parameter's whole range: several to each bend of the wavy fronts. */
  private static final int STEPS = 64;

  /** Along their second parameter, the fronts are arcs with one bend. */
  private static final int INNER_STEPS = 12;

  static Patch curve(List<Stretch> stretches, DoubleFunction<double[]> image) {
    return new Patch(List.of(stretches), parameters -> image.apply(parameters[0]));
  }

  static Patch curve(double from, double to, DoubleFunction<double[]> image) {
    return curve(List.of(new Stretch(from, to)), image);
  }

  /** The image of m shares that add up to 1, which uniform parameters cover uniformly. */
  static Patch ofSimplex(int m, UnaryOperator<double[]> image) {
    return new Patch(
        Collections.nCopies(m - 1, List.of(Stretch.UNIT)),
        parameters -> {
          double[] shares = new double[m];
          double left = 1;
          for (int i = 0; i < m - 1; i++) {
            double kept = StrictMath.pow(parameters[i], 1.0 / (m - 1 - i));
            shares[m - 1 - i] = left * (1 - kept);
            left *= kept;
          }
          shares[0] = left;
          return image.apply(shares);
        });
  }

  int dimension() {
    return axes.size();
  }

  /** The point at given shares of each axis, the gaps between its stretches left out. */
  double[] at(double[] shares) {
    double[] parameters = new double[shares.length];
    for (int i = 0; i < shares.length; i++) {
      parameters[i] = along(axes.get(i), shares[i]);
    }
    return image.apply(parameters);
  }

  private static double along(List<Stretch> axis, double share) {
    double left = share * length(axis);
    for (Stretch stretch : axis) {
      if (share < 1 && left <= stretch.length()) {
        return stretch.from() + left;
      }
      left -= stretch.length();
    }
    return axis.get(axis.size() - 1).to();
  }

  private static double length(List<Stretch> axis) {
    double length = 0;
    for (Stretch stretch : axis) {
      length += stretch.length();
    }
    return length;
  }

  /** By nested line searches, so the cost grows a hundredfold with each parameter. */
  double squaredDistanceTo(double[] point) {
    return least(point, new double[dimension()], 0);
  }

  private double least(double[] point, double[] parameters, int axis) {
    if (axis == parameters.length) {
      return Neighbours.squaredDistance(point, image.apply(parameters));
    }
    double least = Double.POSITIVE_INFINITY;
    for (Stretch stretch : axes.get(axis)) {
      double value =
          stretch.least(
              parameter -> {
                parameters[axis] = parameter;
                return least(point, parameters, axis + 1);
              },
              axis == 0 ? Math.max(INNER_STEPS, STEPS / axes.get(0).size()) : INNER_STEPS);
      least = Math.min(least, value);
    }
    return least;
  }
}
