package org.pisa4j.internal.selectors.sphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pisa4j.internal.selectors.base.Samples.member;
import static org.pisa4j.internal.selectors.base.Samples.withGenes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Samples;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

class SphereTest extends SelectorContract {
  private static final List<Member> EXAMPLE =
      List.of(member(0, 10), member(0.5, 9.5), member(4, 6), member(4.5, 5.5), member(10, 0));

  @Override
  protected SelectorProvider provider() {
    return new SphereProvider();
  }

  private static double[][] scaled(List<Member> members) {
    double[][] points = Members.objectives(members);
    return Scaling.of(points).apply(points);
  }

  @ParameterizedTest
  @CsvSource({
    "2,50,0.014142",
    "3,100,0.052504",
    "4,100,0.092668",
    "8,200,0.128982",
    "16,400,0.122125"
  })
  void firstRadiusFillsTheSimplex(int objectives, int count, double expected) {
    assertThat(Radius.first(objectives, count)).isCloseTo(expected, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"104,0.1024", "150,0.106", "100,0.09"})
  void controllerStepsAsPublished(int kept, double expected) {
    Radius radius = new Radius(Settings.of(Map.of("radius", "0.1")), 2, 100);
    radius.update(kept);
    assertThat(radius.value()).isCloseTo(expected, within(1e-12));
  }

  @Test
  void thinningKeepsBothEndsAndOneOfTheMiddlePair() {
    assertThat(new Spheres(scaled(EXAMPLE), new int[] {1, 2, 3, 0, 4}).thin(0.1))
        .containsExactlyInAnyOrder(0, 2, 4);
  }

  @Test
  void thinningEqualsAPlainWalk() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      double[][] points = scaled(Members.front(Samples.nearPlane(random, 80, 2 + seed % 4)));
      int[] rest = new Rng(seed, Rng.Stream.SELECTOR).permutation(points.length);
      double radius = 0.01 + 0.4 * random.nextDouble();
      List<Integer> kept = new ArrayList<>();
      IntStream minimisers =
          IntStream.range(0, points[0].length)
              .map(
                  k ->
                      IntStream.range(0, points.length)
                          .filter(i -> points[i][k] == 0)
                          .findFirst()
                          .orElseThrow());
      IntStream.concat(minimisers, IntStream.of(rest))
          .forEach(
              i -> {
                if (kept.stream()
                    .allMatch(
                        j -> Neighbours.squaredDistance(points[i], points[j]) >= radius * radius)) {
                  kept.add(i);
                }
              });
      assertThat(IntStream.of(new Spheres(points, rest).thin(radius)).boxed())
          .as("seed " + seed)
          .isEqualTo(kept);
    }
  }

  @ParameterizedTest
  @CsvSource({"2,1,3,2,3,1,3.4822,0.3333", "1,4,1,2,2,2,4.5948,0.2727"})
  void countersSteerBetaAndShare(ArgumentsAccessor k) {
    FillingControl control = new FillingControl(Settings.of(Map.of("beta", "4", "share", "0.3")));
    control.update(
        new Counters(
            k.getInteger(0),
            k.getInteger(1),
            k.getInteger(2),
            k.getInteger(3),
            k.getInteger(4),
            k.getInteger(5)));
    assertThat(control.beta()).isCloseTo(k.getDouble(6), within(1e-4));
    assertThat(control.share()).isCloseTo(k.getDouble(7), within(1e-4));
  }

  @Test
  void blendSharesHaveTheMomentsOfTheBetaDistribution() {
    FillingControl control = new FillingControl(Settings.of(Map.of("beta", "8")));
    Rng rng = new Rng(1, Rng.Stream.SELECTOR);
    double[] draws = DoubleStream.generate(() -> control.draw(rng)).limit(40_000).toArray();
    assertThat(DoubleStream.of(draws).average().orElseThrow()).isCloseTo(4.0 / 12, within(0.003));
    assertThat(DoubleStream.of(draws).map(b -> b * b).average().orElseThrow())
        .isCloseTo(4.0 * 5 / (12 * 13), within(0.003));
  }

  @Test
  void chainTakesTheLoneliestMembersOnce() {
    for (int seed = 0; seed < 50; seed++) {
      List<Member> links = Chain.links(EXAMPLE, 0.5, 0.3, new Rng(seed, Rng.Stream.SELECTOR));
      assertThat(links).hasSize(3).doesNotHaveDuplicates().contains(EXAMPLE.get(4));
    }
  }

  @Test
  void blendLiesOnTheSegmentBetweenItsParents() {
    List<Member> pair =
        List.of(
            withGenes(new double[] {0, 1, 0.3}, 0, 1), withGenes(new double[] {1, 0, 0.3}, 1, 0));
    double[] blend =
        new Chain(pair, pair, 0.1)
            .blends(new FillingControl(Settings.NONE), new Rng(1, Rng.Stream.SELECTOR))
            .get(0);
    assertThat(blend[0]).isStrictlyBetween(0.0, 1.0).isCloseTo(1 - blend[1], within(1e-15));
    assertThat(blend[2]).isEqualTo(0.3);
  }

  @ParameterizedTest
  @CsvSource({"-0.1,10,100010", "1,11,010000", "7,3,001000", "5,7,000100", "9.9,0.1,000001"})
  void eachFateOfABlendHasItsCounter(double f1, double f2, String digits) {
    Chain chain = new Chain(EXAMPLE, List.of(EXAMPLE.get(0), EXAMPLE.get(4)), 0.1);
    Chain.Verdict verdict = chain.judge(List.of(member(f1, f2)));
    int[] k = digits.chars().map(digit -> digit - '0').toArray();
    assertThat(verdict.counters()).isEqualTo(new Counters(k[0], k[1], k[2], k[3], k[4], k[5]));
    assertThat(verdict.accepted()).hasSize(k[0] + k[2]);
  }

  @Test
  void refusesAKeyThatWouldHaveNoEffect() {
    assertThatThrownBy(() -> create(new Config(4, 4, 4, 2), "overflow", "3"))
        .hasMessageContaining("needs preset=paper");
  }
}
