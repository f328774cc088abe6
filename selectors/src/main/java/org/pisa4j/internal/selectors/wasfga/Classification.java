package org.pisa4j.internal.selectors.wasfga;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.Survival;

/** WASF-GA's ranking: each slot in turn takes the best candidate that is left, front by front. */
final class Classification {
  private Classification() {}

  /**
   * The best {@code count} candidates: the first front in slot order, whole later fronts, the
   * lowest scores of the front that does not fit, and then the least violating.
   *
   * @param count at least the number of slots
   */
  static Ranking of(List<Member> candidates, Achievement achievement, int count) {
    List<Member> feasible = Members.feasible(candidates);
    Achievement.Table table = achievement.table(feasible);
    boolean[] taken = new boolean[feasible.size()];
    int[] ranks = new int[Math.min(count, feasible.size())];
    List<Member> members = new ArrayList<>(ranks.length);
    for (int rank = 0; members.size() < ranks.length; rank++) {
      int[] front = new int[Math.min(achievement.slots(), feasible.size() - members.size())];
      double[] scores = new double[front.length];
      for (int slot = 0; slot < front.length; slot++) {
        front[slot] = table.best(slot, taken);
        scores[slot] = table.lastScore(front[slot]);
        taken[front[slot]] = true;
      }
      int room = Math.min(front.length, ranks.length - members.size());
      int[] order = room < front.length ? Order.ascending(scores) : Order.identity(room);
      for (int i = 0; i < room; i++) {
        ranks[members.size()] = rank;
        members.add(feasible.get(front[order[i]]));
      }
    }
    Ranking ranking = new Ranking(members, ranks, new double[ranks.length]);
    return Survival.withInfeasible(ranking, candidates, count);
  }
}
