package org.pisa4j.internal.selectors.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.pareto.Fronts;

class GaussianProcessTest {
  private final Random random = new Random(1);

  private double[][] designs(int count) {
    return Stream.generate(() -> random.doubles(3, -1, 1).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }

  private GaussianProcess learnt(int count, ToDoubleFunction<double[]> function) {
    double[][] designs = designs(count);
    double[] values = Arrays.stream(designs).mapToDouble(function).toArray();
    return new Learner(Kernel.first(3))
        .fit(designs, values, Arrays.stream(values).min().orElseThrow(), true);
  }

  private static double predicted(GaussianProcess model, double[] x) {
    return model.warp().invert(model.means(Fronts.columns(new double[][] {x}))[0]);
  }

  @Test
  void recoversATurnedQuadratic() {
    ToDoubleFunction<double[]> bowl = x -> 50 * (x[0] - x[1]) * (x[0] - x[1]) + x[2] * x[2] + x[0];
    GaussianProcess model = learnt(25, bowl);
    for (double[] x : designs(20)) {
      assertThat(predicted(model, x)).isCloseTo(bowl.applyAsDouble(x), within(0.05));
    }
  }

  @Test
  void findsTheOneVariableThatMatters() {
    GaussianProcess model = learnt(40, x -> StrictMath.sin(6 * x[1]));
    for (double[] x : designs(20)) {
      assertThat(predicted(model, x)).isCloseTo(StrictMath.sin(6 * x[1]), within(0.1));
    }
  }

  @Test
  void warpsValuesThatSpanManyDecades() {
    GaussianProcess model = learnt(60, x -> StrictMath.pow(10, 5 * (x[0] + x[1])));
    assertThat(predicted(model, new double[] {0.2, 0, 0})).isBetween(5.0, 20.0);
  }

  @Test
  void everyWarpIsUndoneAndKnowsItsSlope() {
    double[] values = random.doubles(20, 2, 7).sorted().toArray();
    assertThat(Warp.candidates(values, values[0]))
        .hasSizeGreaterThan(1)
        .allSatisfy(
            warp -> {
              for (double value : Arrays.copyOfRange(values, 1, values.length)) {
                assertThat(warp.invert(warp.apply(value))).isCloseTo(value, within(1e-9));
                double slope = (warp.apply(value + 1e-6) - warp.apply(value - 1e-6)) / 2e-6;
                assertThat(warp.logSlope(new double[] {value}))
                    .isCloseTo(StrictMath.log(slope), within(1e-5));
              }
            });
  }

  @Test
  void leftOutErrorIsThatOfAModelFittedWithoutTheDesign() {
    double[][] designs = designs(30);
    double[] values = Arrays.stream(designs).mapToDouble(x -> Math.abs(x[0]) + x[1]).toArray();
    // The mean of the others, so that leaving it out does not move the mean.
    values[29] = Arrays.stream(values, 0, 29).average().orElseThrow();
    List<Warp> linear = List.of(new Warp(0, 1e4));
    GaussianProcess without =
        GaussianProcess.fit(
            Arrays.copyOf(designs, 29), Arrays.copyOf(values, 29), linear, Kernel.first(3));
    assertThat(
            GaussianProcess.fit(designs, values, linear, Kernel.first(3))
                .leftOutError(values, new int[] {29}))
        .isCloseTo(Math.abs(predicted(without, designs[29]) - values[29]), within(1e-6));
  }

  @Test
  void kernelGradientIsTheSlopeOfTheCovariances() {
    double[][] designs = designs(2);
    double[][] columns = Fronts.columns(designs);
    Kernel kernel = Kernel.first(2).widened(1);
    double[] gradient = kernel.gradient(designs, columns, new double[] {0, 1, 1, 0});
    for (int p = 0; p < gradient.length; p++) {
      double[] step = new double[gradient.length];
      step[p] = 1e-6;
      double change =
          kernel.moved(step).between(designs[1], columns, 1)[0]
              - kernel.between(designs[1], columns, 1)[0];
      assertThat(gradient[p]).as("parameter %d", p).isCloseTo(change / 1e-6, within(1e-5));
    }
  }
}
