package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;

/** The archive that the paper compares with: when full, it drops its most crowded member. */
final class CrowdingArchive implements Archive {
  private final int capacity;
  private List<Member> members = new ArrayList<>();

  CrowdingArchive(int capacity) {
    this.capacity = capacity;
  }

  @Override
  public boolean offer(Member newcomer) {
    if (!newcomer.feasible() || Members.anyCovers(members, newcomer.objectives())) {
      return false;
    }
    members.removeIf(newcomer::dominates);
    members.add(newcomer);
    members = Members.cutByCrowding(members, capacity);
    return members.get(members.size() - 1).equals(newcomer);
  }

  @Override
  public List<Member> members() {
    return new ArrayList<>(members);
  }
}
