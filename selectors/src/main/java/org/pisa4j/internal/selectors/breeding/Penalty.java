package org.pisa4j.internal.selectors.breeding;

import java.util.List;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;

/**
 * What a unit of violation costs in a subproblem: push and pull (Fan et al. 2019) with an adaptive
 * penalty (Bean and Hadj-Alouane 1992). At first it costs nothing, so that the search crosses
 * infeasible bands. Then the cost rises while most holders are infeasible, and falls while most are
 * not.
 */
final class Penalty {
  /** The share of a leg in which constraints are ignored. */
  private static final double PUSH = 0.2;

  /** What the holders' mean violation costs at first, in scaled objectives. */
  private static final double FIRST_COST = 0.1;

  /** How far the cost can move in a whole leg. */
  private static final double DECADES = 10;

  private double cost;
  private double progress;

  boolean isPushing() {
    return progress < PUSH;
  }

  void update(List<Member> holders, double legProgress) {
    double step = StrictMath.pow(10, DECADES * (legProgress - progress));
    progress = legProgress;
    if (isPushing()) {
      return;
    }
    double mean = 0;
    for (Member holder : holders) {
      mean += holder.violation() / holders.size();
    }
    if (cost == 0 && mean > Double.MIN_NORMAL) {
      cost = FIRST_COST / mean;
    }
    cost *= 2 * Members.feasible(holders).size() < holders.size() ? step : 1 / step;
  }

  double of(Member member) {
    return member.feasible() ? 0 : cost * member.violation();
  }
}
