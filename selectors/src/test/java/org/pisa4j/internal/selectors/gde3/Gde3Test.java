package org.pisa4j.internal.selectors.gde3;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.pareto.Crowding;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Samples;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.internal.selectors.base.ToyProblem;
import org.pisa4j.internal.selectors.base.ToyRun;
import org.pisa4j.protocol.Config;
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
  void oneSurvivorOfManyFailuresStillLeadsToAFront() {
    Config config = new Config(4, 4, 4, 2);
    ToyProblem problem =
        ToyProblem.of(2, 2, x -> new double[] {x[0], x[1] < 0.3 ? 1 - x[0] : Double.NaN});
    for (int seed = 1; seed <= 10; seed++) {
      assertThat(new ToyRun(problem, config, true, 2000, seed).finish(create(config)))
          .as("seed %d", seed)
          .hasSize(4);
    }
  }
}
