package org.pisa4j.internal.variators.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.variators.history.Toys;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;

class ResultRuleTest {
  private static final Toys.Curve CURVE = new Toys.Curve();

  /** Its points are pairs of the numbers. */
  private static Front front(double... values) {
    return Front.of(
        IntStream.range(0, values.length / 2)
            .mapToObj(
                i -> {
                  double[] point = {values[2 * i], values[2 * i + 1]};
                  return new Scored(i + 1, point, Outcome.of(CURVE, point, ""));
                })
            .toList(),
        CURVE.objectives());
  }

  private static double[] values(Front front) {
    return front.members().stream().flatMapToDouble(one -> DoubleStream.of(one.point())).toArray();
  }

  private static final List<Front.Member> KNOWN = front(0, 9, 2, 5, 3, 4, 9, 0).members();

  @Test
  void aPublishedAlgorithmKeepsItsOwnResultAndADefaultPresetsIsImproved() {
    Front chosen = front(2, 6, 9, 0);
    assertThat(values(new ResultRule(2, false, false, false).atTheEnd(chosen, Front.EMPTY, KNOWN)))
        .containsExactly(2, 6, 9, 0);
    assertThat(values(new ResultRule(2, true, true, false).atTheEnd(chosen, Front.EMPTY, KNOWN)))
        .containsExactly(2, 5, 9, 0);
  }

  @Test
  void roomGoesToTheWidestGapUnlessOnlyARegionIsWanted() {
    Front chosen = front(2, 5, 3, 4);
    assertThat(values(new ResultRule(3, true, true, false).atTheEnd(chosen, Front.EMPTY, KNOWN)))
        .containsExactly(2, 5, 3, 4, 9, 0);
    ResultRule regional = new ResultRule(3, true, true, true);
    assertThat(values(regional.soFar(regional.atTheEnd(chosen, Front.EMPTY, KNOWN), KNOWN)))
        .containsExactly(2, 5, 3, 4);
  }

  @Test
  void noResultIsWorseThanTheEarlierOneOrDominatedByWhatIsKnown() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      double[] all = random.ints(60, 0, 12).asDoubleStream().toArray();
      List<Front.Member> known = front(all).members();
      Front earlier = front(Arrays.copyOf(all, 12));
      ResultRule rule =
          new ResultRule(1 + random.nextInt(6), false, random.nextBoolean(), random.nextBoolean())
              .goingOn();
      Front atTheEnd = rule.atTheEnd(front(Arrays.copyOfRange(all, 12, 24)), earlier, known);
      for (Front result : List.of(atTheEnd, rule.soFar(atTheEnd, known))) {
        assertThat(earlier.members())
            .as("seed %d", seed)
            .allMatch(
                old -> result.members().stream().anyMatch(one -> covers(one.point(), old.point())));
        for (int i = 0; i < all.length; i += 2) {
          double[] other = {all[i], all[i + 1]};
          assertThat(result.members())
              .as("seed %d", seed)
              .noneMatch(one -> covers(other, one.point()) && !covers(one.point(), other));
        }
      }
    }
  }

  private static boolean covers(double[] a, double[] b) {
    return a[0] <= b[0] && a[1] <= b[1];
  }
}
