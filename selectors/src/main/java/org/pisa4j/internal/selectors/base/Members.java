package org.pisa4j.internal.selectors.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Crowding;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.protocol.Dominance;

/** Operations on lists of members. Each returns a new, changeable list in the order given. */
public final class Members {
  private Members() {}

  /** The objective vectors, not copied. */
  public static double[][] objectives(List<Member> members) {
    double[][] points = new double[members.size()][];
    for (int i = 0; i < points.length; i++) {
      points[i] = members.get(i).objectives();
    }
    return points;
  }

  public static double[] violations(List<Member> members) {
    double[] violations = new double[members.size()];
    Arrays.setAll(violations, i -> members.get(i).violation());
    return violations;
  }

  /** The members at some indices, in the order of those. */
  public static List<Member> pick(List<Member> members, int[] indices) {
    List<Member> picked = new ArrayList<>(indices.length);
    for (int index : indices) {
      picked.add(members.get(index));
    }
    return picked;
  }

  /** One list after the other. */
  public static List<Member> concat(List<Member> first, List<Member> second) {
    List<Member> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return both;
  }

  /** The members of either list, each once, oldest first. */
  public static List<Member> union(List<Member> first, List<Member> second) {
    List<Member> both = concat(first, second);
    double[] births = new double[both.size()];
    for (int i = 0; i < births.length; i++) {
      births[i] = (double) both.get(i).birth();
    }
    List<Member> union = new ArrayList<>(both.size());
    double last = -1;
    for (int i : Order.ascending(births)) {
      if (births[i] > last) {
        union.add(both.get(i));
      }
      last = births[i];
    }
    return union;
  }

  public static List<Member> feasible(List<Member> members) {
    List<Member> feasible = new ArrayList<>(members.size());
    for (Member member : members) {
      if (member.feasible()) {
        feasible.add(member);
      }
    }
    return feasible;
  }

  /** Up to {@code count} infeasible members, the smallest violation first. */
  public static List<Member> leastViolating(List<Member> members, int count) {
    List<Member> infeasible = new ArrayList<>(members);
    infeasible.removeIf(Member::feasible);

    List<Member> sorted = pick(infeasible, Order.ascending(violations(infeasible)));
    sorted.subList(Math.min(count, sorted.size()), sorted.size()).clear();
    return sorted;
  }

  /** The feasible, non-dominated members; of equal vectors the first. May be empty. */
  public static List<Member> front(List<Member> members) {
    List<Member> feasible = feasible(members);
    return pick(feasible, Fronts.distinctNonDominated(objectives(feasible)));
  }

  /** Whether one of some members wins against this one under {@link Member#against}. */
  public static boolean anyDominates(List<Member> members, Member member) {
    for (Member other : members) {
      if (other.dominates(member)) {
        return true;
      }
    }
    return false;
  }

  /** Whether one of some feasible members dominates or equals a point, which may be longer. */
  public static boolean anyCovers(List<Member> members, double[] point) {
    for (Member member : members) {
      if (Dominance.covers(member.objectives(), point)) {
        return true;
      }
    }
    return false;
  }

  /** The {@code size} least crowded members of a front. */
  public static List<Member> cutByCrowding(List<Member> front, int size) {
    return pick(front, Crowding.cut(objectives(front), size));
  }

  /** The scaling by the feasible members' extremes, or none if there is no such member. */
  public static Scaling scaling(List<Member> members, int dim) {
    List<Member> feasible = feasible(members);
    return feasible.isEmpty() ? Scaling.none(dim) : Scaling.of(objectives(feasible));
  }
}
