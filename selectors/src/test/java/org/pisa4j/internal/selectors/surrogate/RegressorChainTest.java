package org.pisa4j.internal.selectors.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.selectors.surrogate.RegressorChain.Estimate;

class RegressorChainTest {
  private static final int VARIABLES = 6;
  private static final ToDoubleFunction<double[]> SUM = x -> Arrays.stream(x).sum();
  private static final ToDoubleFunction<double[]> PEAK =
      x -> Math.max(0, x[0] + x[1] + x[2]) + Math.abs(x[3] - x[4]);
  private static final ToDoubleFunction<double[]> DECAY = x -> decay(PEAK.applyAsDouble(x), x);

  private final Random random = new Random(1);
  private final double[][] known = designs(60);

  private double[][] designs(int count) {
    return Stream.generate(() -> random.doubles(VARIABLES, -1, 1).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }

  /** It learns from 50 designs, and is then fitted to 10 more. */
  private RegressorChain fitted(List<ToDoubleFunction<double[]>> objectives) {
    RegressorChain chain = new RegressorChain(objectives.size(), VARIABLES);
    for (int count : new int[] {50, 60}) {
      double[][] designs = Arrays.copyOf(known, count);
      double[][] values =
          objectives.stream()
              .map(one -> Arrays.stream(designs).mapToDouble(one).toArray())
              .toArray(double[][]::new);
      double[] least =
          Arrays.stream(values).mapToDouble(v -> Arrays.stream(v).min().orElseThrow()).toArray();
      chain.fit(designs, values, least, count == 50);
    }
    return chain;
  }

  private static double decay(double peak, double[] x) {
    return 1 / (1 + peak) + 0.3 * x[5];
  }

  private static double value(Estimate estimate, int design) {
    return estimate.model().warp().invert(estimate.means()[design]);
  }

  private static double meanError(
      Estimate estimate, double[][] at, ToDoubleFunction<double[]> truth) {
    return meanSize(at, i -> value(estimate, i) - truth.applyAsDouble(at[i]));
  }

  private static double meanSize(double[][] at, IntToDoubleFunction error) {
    return IntStream.range(0, at.length).mapToDouble(error).map(Math::abs).average().orElseThrow();
  }

  /** How far some predictions lie from the trade-off that holds between the two. */
  private static double offTheTradeOff(Estimate peak, Estimate decay, double[][] at) {
    return meanSize(at, i -> value(decay, i) - decay(Math.max(0, value(peak, i)), at[i]));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void predictionsKeepToATradeOffThatSeparateModelsLeave(int place) {
    double[][] at = designs(100);
    List<Estimate> both = fitted(place == 0 ? List.of(PEAK, DECAY) : List.of(DECAY, PEAK)).at(at);
    double separate =
        offTheTradeOff(
            fitted(List.of(PEAK)).at(at).get(0), fitted(List.of(DECAY)).at(at).get(0), at);
    assertThat(offTheTradeOff(both.get(place), both.get(1 - place), at)).isLessThan(separate / 2);
  }

  @Test
  void constantAndHugeObjectivesSpoilNoOther() {
    double[][] at = designs(10);
    List<Estimate> estimates = fitted(List.of(x -> 0.1, SUM, x -> 1e308 * x[0])).at(at);
    assertThat(meanError(estimates.get(0), at, x -> 0.1)).isCloseTo(0, within(1e-9));
    assertThat(meanError(estimates.get(1), at, SUM)).isLessThan(0.05);
    assertThat(estimates).allSatisfy(one -> assertThat(one.deviation(0)).isFinite());
  }
}
