package org.pisa4j.internal.selectors.epsilonbox;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.protocol.Dominance;

/**
 * ev-MOGA's archive: one feasible member in each non-dominated box, in order of arrival. The grid
 * moves only for a non-dominated point that is not strictly within its limits.
 */
final class BoxArchive {
  /** Where a point lies against the limits, by the paper's names. */
  enum Zone {
    /** Strictly within them. */
    Z1,
    /** Behind them in every objective. */
    Z2,
    /** On or outside them in some objective. */
    Z3,
    /** Ahead of them in every objective. */
    Z4
  }

  private final double[] counts;
  private final double rounding;
  private final List<double[]> boxes = new ArrayList<>();
  private List<Member> members = new ArrayList<>();
  private Grid grid;

  BoxArchive(double[] counts, double rounding) {
    this.counts = counts;
    this.rounding = rounding;
    grid = new Grid(Scaling.none(counts.length), counts, rounding);
  }

  /** A view that the next change outdates. */
  List<Member> members() {
    return members;
  }

  Grid grid() {
    return grid;
  }

  /** Starts again from the front of some candidates, whose extremes become the limits. */
  void rebuild(List<Member> candidates) {
    List<Member> front = Members.front(candidates);
    if (front.isEmpty()) {
      return;
    }
    double[][] points = Members.objectives(front);
    grid = new Grid(Scaling.of(points), counts, rounding);
    members = Members.pick(front, grid.holders(points));
    boxes.clear();
    for (Member member : members) {
      boxes.add(grid.box(member.objectives()));
    }
  }

  void store(Member newcomer) {
    if (!newcomer.feasible()) {
      return;
    }
    Zone zone = members.isEmpty() ? Zone.Z4 : zone(newcomer.objectives());
    if (zone == Zone.Z1) {
      insert(newcomer);
    } else if (zone == Zone.Z4) {
      rebuild(List.of(newcomer));
    } else if (zone == Zone.Z3 && !Members.anyCovers(members, newcomer.objectives())) {
      rebuild(Members.concat(members, List.of(newcomer)));
    }
  }

  Zone zone(double[] point) {
    boolean within = true;
    boolean behind = true;
    boolean ahead = true;
    for (int k = 0; k < point.length; k++) {
      boolean aboveLower = point[k] > grid.limits().lower(k);
      boolean belowUpper = point[k] < grid.limits().upper(k);
      within &= aboveLower && belowUpper;
      behind &= aboveLower && !belowUpper;
      ahead &= belowUpper && !aboveLower;
    }
    return within ? Zone.Z1 : behind ? Zone.Z2 : ahead ? Zone.Z4 : Zone.Z3;
  }

  private void insert(Member newcomer) {
    double[] box = grid.box(newcomer.objectives());
    for (int i = 0; i < boxes.size(); i++) {
      if (Dominance.covers(boxes.get(i), box)) {
        if (Dominance.covers(box, boxes.get(i)) && wins(newcomer, members.get(i), box)) {
          members.set(i, newcomer);
        }
        return;
      }
    }
    for (int i = boxes.size() - 1; i >= 0; i--) {
      if (Dominance.covers(box, boxes.get(i))) {
        boxes.remove(i);
        members.remove(i);
      }
    }
    boxes.add(box);
    members.add(newcomer);
  }

  private boolean wins(Member newcomer, Member holder, double[] box) {
    Dominance relation = newcomer.against(holder);
    return relation == Dominance.DOMINATES
        || (relation == Dominance.INCOMPARABLE
            && grid.offCentre(newcomer.objectives(), box)
                < grid.offCentre(holder.objectives(), box));
  }
}
