package org.pisa4j.internal.selectors.base;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A test function. The selectors may not depend on the variators, so these few are kept here. */
public record ToyProblem(
    int dim,
    double[] lower,
    double[] upper,
    UnaryOperator<double[]> objectives,
    ToDoubleFunction<double[]> violation) {

  /** An unconstrained function on the unit cube. */
  public static ToyProblem of(int dim, int variables, UnaryOperator<double[]> objectives) {
    double[] ones = new double[variables];
    Arrays.fill(ones, 1);
    return new ToyProblem(dim, new double[variables], ones, objectives, x -> 0);
  }

  public static ToyProblem zdt1() {
    return of(
        2,
        30,
        x -> {
          double g = 1 + 9 * Arrays.stream(x, 1, 30).sum() / 29;
          return new double[] {x[0], g * (1 - Math.sqrt(x[0] / g))};
        });
  }

  /** Its front is the plane on which the objectives sum to 0.5. */
  public static ToyProblem dtlz1(int dim) {
    return of(
        dim,
        dim + 4,
        x -> {
          double g = 0;
          for (int i = dim - 1; i < x.length; i++) {
            double d = x[i] - 0.5;
            g += 100 * (1 + d * d - StrictMath.cos(20 * Math.PI * d));
          }
          double[] f = new double[dim];
          double product = 0.5 * (1 + g);
          for (int i = 0; i < dim - 1; i++) {
            f[dim - 1 - i] = product * (1 - x[i]);
            product *= x[i];
          }
          f[0] = product;
          return f;
        });
  }

  /** Its front is the unit sphere. */
  public static ToyProblem dtlz2(int dim) {
    return of(
        dim,
        dim + 9,
        x -> {
          double product = 1;
          for (int i = dim - 1; i < x.length; i++) {
            product += (x[i] - 0.5) * (x[i] - 0.5);
          }
          double[] f = new double[dim];
          for (int i = 0; i < dim - 1; i++) {
            f[dim - 1 - i] = product * StrictMath.sin(x[i] * Math.PI / 2);
            product *= StrictMath.cos(x[i] * Math.PI / 2);
          }
          f[0] = product;
          return f;
        });
  }

  /** This problem with its objective vectors changed. */
  public ToyProblem map(UnaryOperator<double[]> change) {
    return new ToyProblem(dim, lower, upper, x -> change.apply(objectives.apply(x)), violation);
  }

  /** This problem with a violation; an infinite one is a failed evaluation. */
  public ToyProblem constrained(ToDoubleFunction<double[]> constraint) {
    return new ToyProblem(dim, lower, upper, objectives, constraint);
  }

  /** This problem with other bounds for one variable. */
  public ToyProblem bounded(int variable, double least, double most) {
    double[] newLower = lower.clone();
    double[] newUpper = upper.clone();
    newLower[variable] = least;
    newUpper[variable] = most;
    return new ToyProblem(dim, newLower, newUpper, objectives, violation);
  }
}
