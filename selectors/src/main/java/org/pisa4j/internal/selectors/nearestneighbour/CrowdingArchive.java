package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.protocol.Dominance;

/** The archive that the paper compares with: when full, it drops its most crowded member. */
final class CrowdingArchive implements Archive {
  private final int capacity;
  private List<Member> members = new ArrayList<>();

  CrowdingArchive(int capacity) {
    this.capacity = capacity;
  }

  @Override
  public boolean offer(Member newcomer) {
    if (!newcomer.feasible()) {
      return false;
    }
    List<Member> next = new ArrayList<>(members.size() + 1);
    for (Member member : members) {
      Dominance relation = member.against(newcomer);
      if (relation == Dominance.INCOMPARABLE) {
        next.add(member);
      } else if (relation != Dominance.DOMINATED) {
        return false;
      }
    }
    next.add(newcomer);
    members = Members.cutByCrowding(next, capacity);
    return members.get(members.size() - 1).birth() == newcomer.birth();
  }

  @Override
  public List<Member> members() {
    return new ArrayList<>(members);
  }
}
