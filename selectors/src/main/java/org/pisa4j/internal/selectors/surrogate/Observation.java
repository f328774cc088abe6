package org.pisa4j.internal.selectors.surrogate;

import java.util.List;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;

/** An evaluated design and its position. */
@SuppressWarnings("ArrayRecordComponent")
record Observation(Member member, double[] position) {
  double[] outputs() {
    return member.outputs();
  }

  static List<double[]> positions(List<Observation> observations) {
    return observations.stream().map(Observation::position).toList();
  }

  /** The objectives of those that are feasible and non-dominated. */
  static double[][] front(List<Observation> observations) {
    return Members.objectives(
        Members.front(observations.stream().map(Observation::member).toList()));
  }
}
