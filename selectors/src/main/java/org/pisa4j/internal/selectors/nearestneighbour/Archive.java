package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.List;
import org.pisa4j.internal.selectors.base.Member;

/** A bounded set of feasible, distinct, mutually non-dominated members. */
interface Archive {
  /** Offers one newcomer, and tells whether it was taken. */
  boolean offer(Member newcomer);

  /** A copy of the members, in order of arrival. */
  List<Member> members();

  /** Offers one turn's newcomers in order. */
  default void offerAll(List<Member> newcomers) {
    for (Member newcomer : newcomers) {
      offer(newcomer);
    }
  }
}
