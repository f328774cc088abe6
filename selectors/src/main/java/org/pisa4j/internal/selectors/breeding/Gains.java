package org.pisa4j.internal.selectors.breeding;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;

/** What each of a turn's newcomers has added, which is its operator's credit. */
final class Gains {
  private Gains() {}

  /**
   * For a newcomer that entered the archive, the root of the additive epsilon (Zitzler et al. 2003)
   * by which the earlier archive fails to cover it.
   */
  static double[] inArchive(List<Member> newcomers, List<Member> earlier, Population population) {
    double[] gains = new double[newcomers.size()];
    long first = newcomers.get(0).birth();
    double[][] before = Fronts.columns(population.scaling().apply(Members.objectives(earlier)));
    double[] leads = new double[earlier.size()];
    for (Member member : population.archive()) {
      if (member.birth() >= first) {
        gains[(int) (member.birth() - first)] =
            gain(population.scaling().apply(member.objectives()), before, leads);
      }
    }
    return gains;
  }

  /** As the other two, where no archive tells which designs entered it. */
  static double[] over(List<Member> designs, List<Member> earlier, Scaling scaling) {
    List<Member> feasible = Members.feasible(earlier);
    if (feasible.isEmpty()) {
      return inViolation(designs, earlier);
    }
    double[][] before = Fronts.columns(scaling.apply(Members.objectives(feasible)));
    double[] leads = new double[feasible.size()];
    return designs.stream()
        .mapToDouble(
            one -> one.feasible() ? gain(scaling.apply(one.objectives()), before, leads) : 0)
        .toArray();
  }

  private static double gain(double[] point, double[][] columns, double[] leads) {
    Arrays.fill(leads, 0);
    for (int k = 0; k < point.length; k++) {
      double[] column = columns[k];
      double value = point[k];
      for (int i = 0; i < leads.length; i++) {
        leads[i] = Math.max(leads[i], column[i] - value);
      }
    }
    return Math.sqrt(Math.min(1, leads[Order.least(leads)]));
  }

  /**
   * While nothing is feasible: 1 for a newcomer that is nearer to it than all the earlier members.
   */
  static double[] inViolation(List<Member> newcomers, List<Member> earlier) {
    double least = earlier.stream().mapToDouble(Member::violation).min().orElseThrow();
    return newcomers.stream().mapToDouble(one -> one.violation() < least ? 1 : 0).toArray();
  }
}
