package org.pisa4j.internal.selectors.gde3;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.pareto.Crowding;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Samples;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Offer;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.SelectorProvider;

class Gde3Test extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new Gde3Provider();
  }

  @Test
  void pruningIsThatOfWorkingOutAllCrowdingAfterEachRemoval() {
    Random random = new Random(1);
    List<Member> front = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      double a = random.nextDouble();
      double b = random.nextDouble();
      front.add(Samples.member(a, b, -a - b));
    }
    List<Member> pruned = Pruning.best(front, 20);
    while (front.size() > 20) {
      front.remove(Order.least(Crowding.distances(Members.objectives(front))));
    }
    assertThat(pruned).containsExactlyInAnyOrderElementsOf(front);
  }

  @Test
  void oneSurvivorOfManyFailuresStillHasNewChildren() {
    List<Individual> first =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    new Individual(
                        i,
                        new double[] {1, 1},
                        i == 0 ? 0 : Double.POSITIVE_INFINITY,
                        new double[] {0.5 + i / 50.0}))
            .toList();
    try (Selector selector = create(new Config(20, 20, 20, 2))) {
      Selection selection =
          selector.select(
              new Newcomers(first, new Offer(100, 20, new double[] {0}, new double[] {1})));
      assertThat(selection.request().points().stream().map(point -> point[0]))
          .hasSize(20)
          .doesNotHaveDuplicates();
    }
  }
}
