package org.pisa4j.internal.selectors.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Crowding;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Order;

/** Which members live on, by NSGA-II's rule (Deb et al. 2002) under constrained domination. */
public final class Survival {
  private Survival() {}

  /**
   * The best {@code count} candidates, front by front: whole fronts, then the least crowded of the
   * one that does not fit, then the least violating. The merit is the crowding distance. Failed
   * designs survive only when nothing else does.
   */
  public static Ranking nsga2(List<Member> candidates, int count) {
    List<Member> feasible = Members.feasible(candidates);
    double[][] points = Members.objectives(feasible);
    int room = Math.min(count, candidates.size());
    List<Member> survivors = new ArrayList<>(room);
    int[] ranks = new int[room];
    double[] merits = new double[room];
    int[][] fronts = Fronts.group(Fronts.ranks(points));
    for (int rank = 0; rank < fronts.length && survivors.size() < room; rank++) {
      int[] front = fronts[rank];
      double[] crowding = Crowding.distances(Fronts.pick(points, front));
      int taken = Math.min(front.length, room - survivors.size());
      int[] order = taken < front.length ? Order.descending(crowding) : Order.identity(taken);
      for (int i = 0; i < taken; i++) {
        ranks[survivors.size()] = rank;
        merits[survivors.size()] = crowding[order[i]];
        survivors.add(feasible.get(front[order[i]]));
      }
    }
    return withInfeasible(new Ranking(survivors, ranks, merits), candidates, count);
  }

  /**
   * A ranking of feasible members, filled up to {@code count} with the least violating candidates,
   * which rank last. Failed designs are taken only when there is nothing else.
   */
  public static Ranking withInfeasible(Ranking feasible, List<Member> candidates, int count) {
    int known = feasible.members().size();
    if (known >= count) {
      return feasible;
    }
    List<Member> members = new ArrayList<>(feasible.members());
    for (Member member : Members.leastViolating(candidates, count - known)) {
      if (!member.failed() || members.isEmpty() || members.get(0).failed()) {
        members.add(member);
      }
    }
    int[] ranks = Arrays.copyOf(feasible.ranks(), members.size());
    double[] merits = Arrays.copyOf(feasible.merits(), members.size());
    for (int i = known; i < ranks.length; i++) {
      ranks[i] = Integer.MAX_VALUE;
      merits[i] = -members.get(i).violation();
    }
    return new Ranking(members, ranks, merits);
  }

  /**
   * What a selector may keep beside a plain variator, which takes the non-dominated part of {@code
   * arc} for the result: the method's archive, at rank 0, and up to {@code count} members in all
   * the best of the candidates that it dominates. Without those a small archive collapses early on
   * a multimodal problem.
   *
   * @param archive feasible and mutually non-dominated; may be empty
   * @param candidates distinct members, among which those of the archive may be
   */
  public static Ranking aroundArchive(List<Member> archive, List<Member> candidates, int count) {
    return aroundArchive(archive, List.of(), candidates, count);
  }

  /** As above, with some members that the archive does not dominate beside it. */
  public static Ranking aroundArchive(
      List<Member> archive, List<Member> beside, List<Member> candidates, int count) {
    List<Member> first = Members.concat(archive, beside);
    List<Member> dominated = new ArrayList<>();
    if (first.size() < count) {
      for (Member candidate : candidates) {
        if (archive.isEmpty()
            || (!candidate.failed() && Members.anyDominates(archive, candidate))) {
          dominated.add(candidate);
        }
      }
    }
    Ranking rest = nsga2(dominated, Math.max(0, count - first.size()));
    List<Member> members = Members.concat(first, rest.members());
    int[] ranks = new int[members.size()];
    double[] merits = new double[members.size()];
    for (int i = first.size(); i < ranks.length; i++) {
      int rank = rest.rank(i - first.size());
      ranks[i] = rank == Integer.MAX_VALUE ? rank : rank + 1;
      merits[i] = rest.merit(i - first.size());
    }
    return new Ranking(members, ranks, merits);
  }
}
