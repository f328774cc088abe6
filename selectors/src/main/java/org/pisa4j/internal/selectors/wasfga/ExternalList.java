package org.pisa4j.internal.selectors.wasfga;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.protocol.Dominance;

/** Every feasible, non-dominated solution so far, oldest first. An offer costs O(size). */
final class ExternalList {
  private final List<Member> members = new ArrayList<>();

  /** A view that the next offer outdates. */
  List<Member> members() {
    return members;
  }

  /**
   * Adds a solution unless it is infeasible or a member dominates or equals it.
   *
   * @param dominated gets the members that it evicts, or itself if a member dominates it
   */
  boolean offer(Member newcomer, List<Member> dominated) {
    if (!newcomer.feasible()) {
      return false;
    }
    int kept = 0;
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      Dominance relation = Dominance.of(member.objectives(), newcomer.objectives());
      // A newcomer that is refused has evicted nobody, since members do not dominate each other.
      if (relation == Dominance.DOMINATES) {
        dominated.add(newcomer);
        return false;
      } else if (relation == Dominance.EQUAL) {
        return false;
      } else if (relation == Dominance.DOMINATED) {
        dominated.add(member);
      } else if (kept++ < i) {
        members.set(kept - 1, member);
      }
    }
    members.subList(kept, members.size()).clear();
    members.add(newcomer);
    return true;
  }
}
