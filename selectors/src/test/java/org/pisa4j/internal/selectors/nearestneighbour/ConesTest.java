package org.pisa4j.internal.selectors.nearestneighbour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pisa4j.protocol.Dominance;

class ConesTest {
  private static final double[] VALUES = {-1e300, -1, 0, 0.5, Math.nextUp(0.5), 1, 3, 1e300};

  @Test
  void roundingHidesNoComparablePair() {
    Random random = new Random(1);
    for (int round = 0; round < 5000; round++) {
      int dim = 1 + round % 11;
      double[] member = random.ints(dim, 0, VALUES.length).mapToDouble(i -> VALUES[i]).toArray();
      double[] other = member.clone();
      random.ints(2, 0, dim).forEach(k -> other[k] = VALUES[random.nextInt(VALUES.length)]);
      Cones cones = new Cones(dim);
      cones.add(member);
      boolean seen = cones.lastComparable(cones.word(other), 1) == 0;
      assertThat(seen && cones.covers(0, other)).isEqualTo(Dominance.covers(member, other));
      assertThat(seen && cones.isCovered(0, other)).isEqualTo(Dominance.covers(other, member));
    }
  }

  @Test
  void passesOverAPlainlyIncomparableMember() {
    Cones cones = new Cones(2);
    cones.add(new double[] {0.2, 0.8});
    assertThat(cones.lastComparable(cones.word(new double[] {0.8, 0.2}), 1)).isEqualTo(-1);
  }
}
