package org.pisa4j.internal.selectors.breeding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pisa4j.internal.selectors.epsilonbox.EpsilonBoxProvider;
import org.pisa4j.internal.selectors.nearestneighbour.NearestNeighbourProvider;
import org.pisa4j.internal.selectors.sphere.SphereProvider;
import org.pisa4j.internal.selectors.wasfga.WasfGaProvider;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/** What the four defaults keep beside a variator that speaks plain PISA. */
class PlainPartnerTest {
  static Stream<SelectorProvider> methods() {
    return Stream.of(
        new NearestNeighbourProvider(),
        new SphereProvider(),
        new EpsilonBoxProvider(),
        new WasfGaProvider());
  }

  private static Newcomers turn(int firstId, double... pairs) {
    return new Newcomers(
        IntStream.range(0, pairs.length / 2)
            .mapToObj(i -> new Individual(firstId + i, pairs[2 * i], pairs[2 * i + 1]))
            .toList());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void dominatedPointsNeverTakeThePlaceOfBetterOnes(SelectorProvider method) {
    for (Settings keys : List.of(Settings.NONE, Settings.of(Map.of("trade_off", "0.01")))) {
      try (Selector selector = method.create(new Config(4, 2, 2, 2), keys)) {
        selector.select(turn(0, 0, 1000, 1, 1, 1000, 0, 5, 5));
        assertThat(selector.select(turn(4, 6, 6, 7, 7)).archive())
            .containsExactlyInAnyOrder(0, 1, 2, 3);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void designsWithEqualValuesOutliveDominatedOnesAndAreSharedOut(SelectorProvider method) {
    try (Selector selector = method.create(new Config(4, 4, 4, 2), Settings.NONE)) {
      selector.select(turn(0, 0, 1, 1, 0, 2, 2, 3, 3));
      assertThat(selector.select(turn(4, 0, 1, 0, 1, 1, 0, 2, 1)).archive())
          .containsExactlyInAnyOrder(0, 1, 4, 6);
    }
  }
}
