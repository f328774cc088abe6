package org.pisa4j.internal.selectors.surrogate;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Order;

/**
 * A model of one output (Rasmussen and Williams 2006), under the likeliest of some warps. A fit
 * costs the cube of the designs, a mean their number, and a deviation its square. Immutable.
 */
final class GaussianProcess {
  private static final double FIRST_STEP = 0.4;
  private static final double LONGEST_STEP = 1.5;

  /** The values under one warp, less their mean. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Warped(Warp warp, double mean, double[] offsets, double logSlope) {
    static Warped of(Warp warp, double[] values) {
      double[] warped = Arrays.stream(values).map(warp::apply).toArray();
      double sum = 0;
      for (double value : warped) {
        sum += value;
      }
      double mean = sum / warped.length;
      Arrays.setAll(warped, i -> warped[i] - mean);
      return new Warped(warp, mean, warped, warp.logSlope(values));
    }
  }

  private final double[][] designs;
  private final double[][] columns;
  private final List<Warped> choices;
  private final Kernel kernel;
  private final Covariance covariance;
  private final Warped target;
  private final double[] weights;

  /** The likeliest factor of the whole kernel. */
  private final double amplitude;

  private GaussianProcess(double[][] designs, List<Warped> choices, Kernel kernel) {
    this.designs = designs;
    this.choices = choices;
    this.kernel = kernel;
    columns = Fronts.columns(designs);
    covariance = new Covariance(kernel, designs, columns);
    target = likeliest(choices, covariance);
    weights = covariance.solve(target.offsets());
    amplitude = amplitude(target, covariance);
  }

  static GaussianProcess fit(double[][] designs, double[] values, List<Warp> warps, Kernel kernel) {
    return new GaussianProcess(
        designs, warps.stream().map(warp -> Warped.of(warp, values)).toList(), kernel);
  }

  private static double amplitude(Warped values, Covariance covariance) {
    return covariance.quadraticForm(values.offsets()) / values.offsets().length + 1e-200;
  }

  private static Warped likeliest(List<Warped> choices, Covariance covariance) {
    double[] likelihoods = new double[choices.size()];
    for (int w = 0; w < likelihoods.length; w++) {
      Warped one = choices.get(w);
      likelihoods[w] =
          one.logSlope() - one.offsets().length * StrictMath.log(amplitude(one, covariance)) / 2;
    }
    return choices.get(Order.greatest(likelihoods));
  }

  /** Of the same warped values, with the same designs seen through other features. */
  GaussianProcess on(double[][] inputs, Kernel other) {
    return new GaussianProcess(inputs, List.of(target), other);
  }

  /** With a likelier kernel, after so many steps of iRprop- (Igel and Hüsken 2000). */
  GaussianProcess learn(int iterations) {
    GaussianProcess model = this;
    double[] lengths = new double[kernel.parameters()];
    Arrays.fill(lengths, FIRST_STEP);
    double[] steps = new double[lengths.length];
    for (int iteration = 0; iteration < iterations; iteration++) {
      double[] gradient = model.gradient();
      for (int p = 0; p < steps.length; p++) {
        double agreement = gradient[p] * steps[p];
        lengths[p] *= agreement > 0 ? 1.3 : agreement < 0 ? 0.5 : 1;
        lengths[p] = Math.min(LONGEST_STEP, lengths[p]);
        steps[p] = agreement >= 0 ? Math.signum(gradient[p]) * lengths[p] : 0;
      }
      model = new GaussianProcess(designs, choices, model.kernel.moved(steps));
    }
    return model;
  }

  private double[] gradient() {
    int n = designs.length;
    double[] sensitivity = covariance.inverse();
    for (int j = 0; j < n; j++) {
      double factor = weights[j] / amplitude;
      for (int i = 0; i <= j; i++) {
        sensitivity[j * n + i] = factor * weights[i] - sensitivity[j * n + i];
      }
    }
    return kernel.gradient(designs, columns, sensitivity);
  }

  /**
   * The summed errors at some of its designs, each as the others predict it (Rasmussen and
   * Williams, eq. 5.12).
   *
   * @param values that it was fitted to
   */
  double leftOutError(double[] values, int[] some) {
    int n = designs.length;
    double[] inverse = covariance.inverse();
    double sum = 0;
    for (int i : some) {
      double warped = target.mean() + target.offsets()[i] - weights[i] / inverse[i * n + i];
      sum += Math.abs(warp().invert(warped) - values[i]);
    }
    return sum;
  }

  /** Its own warped values, with a mean of 0 and a variance of 1, or all 0. */
  double[] standardValues() {
    return standardised(Arrays.stream(target.offsets()).map(v -> v + target.mean()).toArray());
  }

  /** Some warped values, on the scale of {@link #standardValues}. */
  double[] standardised(double[] warped) {
    double squares = 0;
    for (double offset : target.offsets()) {
      squares += offset * offset;
    }
    double deviation = Math.sqrt(squares / designs.length);
    return Arrays.stream(warped)
        .map(value -> deviation > 0 ? (value - target.mean()) / deviation : 0)
        .toArray();
  }

  Kernel kernel() {
    return kernel;
  }

  Warp warp() {
    return target.warp();
  }

  /** The size of the largest warped value about their mean; above 0. */
  double spread() {
    return Arrays.stream(target.offsets()).map(Math::abs).max().orElseThrow() + 1e-12;
  }

  /** The warped means at some designs, given by {@link Fronts#columns}. */
  double[] means(double[][] at) {
    double[] means = new double[at[0].length];
    Arrays.fill(means, target.mean());
    for (int j = 0; j < designs.length; j++) {
      double[] row = kernel.between(designs[j], at, means.length);
      double weight = weights[j];
      for (int i = 0; i < means.length; i++) {
        means[i] += weight * row[i];
      }
    }
    return means;
  }

  /** The standard deviation of the warped mean at one design; above 0. */
  double deviation(double[] x) {
    double explained = covariance.quadraticForm(kernel.between(x, columns, designs.length));
    return Math.sqrt(amplitude * Math.max(1e-12, kernel.variance(x) - explained));
  }
}
