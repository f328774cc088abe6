package org.pisa4j.internal.selectors.equality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.pisa4j.internal.selectors.base.Member;

/**
 * An equality, which a variator tells as two neighbouring constraints with a constant sum.
 *
 * @param output the place of the first among a member's outputs
 */
record Band(int output, double tolerance) {
  /**
   * A range that no design misses by so many tolerances is met easily, and is left to the search.
   */
  private static final double NARROW = 5;

  /** The equalities that some designs show, whose outputs start with so many objectives. */
  static List<Band> find(List<Member> evaluated, int dim) {
    List<Band> bands = new ArrayList<>();
    double[] first = evaluated.get(0).outputs();
    for (int c = dim; c + 1 < first.length; c++) {
      int output = c;
      Member nearest =
          Collections.min(
              evaluated, Comparator.comparingDouble(one -> Math.abs(one.outputs()[output])));
      Band band = new Band(c, -nearest.outputs()[c] / 2 - nearest.outputs()[c + 1] / 2);
      if (band.tolerance() >= 0
          && evaluated.stream().allMatch(band::fits)
          && evaluated.stream().anyMatch(one -> band.value(one) != band.value(nearest))
          && evaluated.stream()
              .anyMatch(one -> Math.abs(band.value(one)) > NARROW * band.tolerance())) {
        bands.add(band);
        c++;
      }
    }
    return bands;
  }

  private boolean fits(Member member) {
    double up = member.outputs()[output];
    double down = member.outputs()[output + 1];
    return Math.abs(up + down + 2 * tolerance) <= 1e-14 * (Math.abs(up) + Math.abs(down));
  }

  /** It is met where this lies within the tolerance of 0. */
  double value(Member member) {
    return member.outputs()[output] / 2 - member.outputs()[output + 1] / 2;
  }

  /**
   * What to take off a value. The farther it is out, the less sure a step is, and the deeper it
   * aims.
   */
  double excess(double value) {
    double edge = Math.max(0, 0.999 * tolerance - 0.05 * Math.abs(value));
    return Math.abs(value) < 0.999 * tolerance ? 0 : value - Math.copySign(edge, value);
  }
}
