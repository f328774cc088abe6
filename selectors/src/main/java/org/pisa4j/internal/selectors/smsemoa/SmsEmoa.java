package org.pisa4j.internal.selectors.smsemoa;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.PopulationSelector;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Dominance;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * Each newcomer joins alone, and the member of the worst front that adds least hypervolume leaves.
 */
final class SmsEmoa extends PopulationSelector {
  static final Parameter<Double> OFFSET =
      Parameter.positive(
              "reference_offset",
              1e6,
              "ranges by which the reference point lies beyond the worst values")
          .orElse(1.0);

  private final double offset;

  SmsEmoa(Config config, Settings settings) {
    super(config, settings);
    offset = settings.get(OFFSET);
  }

  @Override
  protected Ranking survivors(List<Member> candidates, int count) {
    List<Member> living = new ArrayList<>(count + 1);
    Contributions contributions =
        new Contributions(Members.scaling(candidates, run.config().dim()), 1 + offset);
    boolean oneFront = false;
    for (Member candidate : candidates) {
      Dominance standing = oneFront ? standing(candidate, living) : Dominance.DOMINATES;
      if (standing != Dominance.DOMINATED) {
        living.add(candidate);
      }
      if (living.size() > count) {
        List<Member> worst = standing == Dominance.INCOMPARABLE ? living : worstFront(living);
        Member leaving = contributions.least(worst);
        oneFront = worst.size() == living.size() || (oneFront && worst.size() == 1);
        living.remove(leaving);
      }
    }
    return Ranking.equal(living);
  }

  /** Against one front, which spares most newcomers the sorting. */
  private static Dominance standing(Member newcomer, List<Member> front) {
    for (Member member : front) {
      Dominance relation = Dominance.of(newcomer.objectives(), member.objectives());
      if (relation == Dominance.DOMINATES || relation == Dominance.DOMINATED) {
        return relation;
      }
    }
    return Dominance.INCOMPARABLE;
  }

  private static List<Member> worstFront(List<Member> members) {
    int[][] fronts = Fronts.group(Fronts.ranks(Members.objectives(members)));
    return Members.pick(members, fronts[fronts.length - 1]);
  }
}
