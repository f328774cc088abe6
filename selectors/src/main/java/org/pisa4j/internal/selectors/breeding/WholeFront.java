package org.pisa4j.internal.selectors.breeding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pisa4j.internal.pareto.Gaps;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;

/**
 * The result that goes with a method's archive. An archive drops steep trade-offs, since breeding
 * from them stalls a search. The result keeps each objective's best design all the same, and any
 * other that is not dominated while it has room.
 */
final class WholeFront {
  private final int size;
  private List<Member> result = List.of();
  private List<Member> ends = List.of();

  WholeFront(int size) {
    this.size = size;
  }

  /** The best designs of single objectives that the last archive lacked. */
  List<Member> ends() {
    return ends;
  }

  List<Member> complete(List<Member> archive, List<Member> newcomers) {
    ends = List.of();
    if (archive.isEmpty()) {
      return result;
    }
    Scaling scaling = Scaling.of(Members.objectives(archive));
    List<Member> candidates = new ArrayList<>(archive);
    for (Member member : Members.concat(result, newcomers)) {
      if (member.feasible()
          && (archive.size() < size || passesAnEnd(member, scaling))
          && !Members.anyCovers(archive, member.objectives())) {
        candidates.add(member);
      }
    }
    result =
        candidates.size() == archive.size()
            ? archive
            : fit(Members.front(candidates), archive, scaling);
    return result;
  }

  private static boolean passesAnEnd(Member member, Scaling extent) {
    double[] point = member.objectives();
    for (int k = 0; k < point.length; k++) {
      if (point[k] < extent.lower(k)) {
        return true;
      }
    }
    return false;
  }

  /** The archive's members, the ends, and then the mildest trade-offs among the rest. */
  private List<Member> fit(List<Member> front, List<Member> archive, Scaling scaling) {
    Set<Member> archived = new HashSet<>(archive);
    List<Member> fitted = new ArrayList<>();
    List<Member> others = new ArrayList<>();
    front.forEach(member -> (archived.contains(member) ? fitted : others).add(member));
    double[] sums = new double[others.size()];
    Arrays.setAll(sums, i -> sum(scaling.apply(others.get(i).objectives())));
    List<Member> ranked = Members.concat(fitted, Members.pick(others, Order.ascending(sums)));
    List<Member> best = Members.pick(ranked, Gaps.minimisers(Members.objectives(ranked)));
    ends = best.stream().filter(end -> !archived.contains(end)).toList();
    fitted.addAll(ends);
    while (fitted.size() > size) {
      fitted.remove(mostCrowded(fitted, best, scaling));
    }
    for (Member member : ranked.subList(front.size() - others.size(), front.size())) {
      if (fitted.size() < size && !ends.contains(member)) {
        fitted.add(member);
      }
    }
    return fitted;
  }

  /** One of the best only where there is no other. */
  private static int mostCrowded(List<Member> members, List<Member> best, Scaling scaling) {
    double[] gaps = Neighbours.nearestDistances(scaling.apply(Members.objectives(members)));
    best.stream()
        .mapToInt(members::indexOf)
        .filter(i -> i >= 0)
        .forEach(i -> gaps[i] = Double.POSITIVE_INFINITY);
    return Order.least(gaps);
  }

  private static double sum(double[] point) {
    double sum = 0;
    for (double value : point) {
      sum += value;
    }
    return sum;
  }
}
