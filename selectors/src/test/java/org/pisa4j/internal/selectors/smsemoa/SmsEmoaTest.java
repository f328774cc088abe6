package org.pisa4j.internal.selectors.smsemoa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Samples;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.protocol.Dominance;
import org.pisa4j.protocol.SelectorProvider;

class SmsEmoaTest extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new SmsEmoaProvider();
  }

  /** The unit cells that one point alone dominates, below 12 in three objectives. */
  private static int cellsOfItsOwn(Member member, List<Member> front) {
    int cells = 0;
    for (int cell = 0; cell < 12 * 12 * 12; cell++) {
      double[] corner = {cell % 12, cell / 12 % 12, cell / 144};
      List<Member> covering =
          front.stream().filter(one -> Dominance.covers(one.objectives(), corner)).toList();
      cells += covering.equals(List.of(member)) ? 1 : 0;
    }
    return cells;
  }

  @Test
  void theLeastContributionIsThatOfCountingCells() {
    Random random = new Random(1);
    Contributions contributions = new Contributions(Scaling.none(3), 12);
    List<Member> front = new ArrayList<>();
    for (int step = 0; step < 60; step++) {
      int a = random.nextInt(6);
      int b = random.nextInt(6);
      front.add(Samples.member(a, b, 10 - a - b));
      Member least = contributions.least(front);
      assertThat(cellsOfItsOwn(least, front))
          .as("step %d", step)
          .isEqualTo(front.stream().mapToInt(one -> cellsOfItsOwn(one, front)).min().orElseThrow());
      if (front.size() > 8) {
        front.remove(least);
      }
    }
  }
}
