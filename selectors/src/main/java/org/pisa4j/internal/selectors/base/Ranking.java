package org.pisa4j.internal.selectors.base;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.random.Rng;

/**
 * Members with a rank, lower being better, and a tie-breaking merit, higher being better. The
 * arrays run parallel to the members.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Ranking(List<Member> members, int[] ranks, double[] merits) {

  /** Members that are all as good as each other, so that mating is uniform. */
  public static Ranking equal(List<Member> members) {
    return new Ranking(members, new int[members.size()], new double[members.size()]);
  }

  public int rank(int index) {
    return ranks[index];
  }

  public double merit(int index) {
    return merits[index];
  }

  /** The feasible members of rank 0; of equal vectors the first. */
  public List<Member> distinctFirstRank() {
    List<Member> first = new ArrayList<>(members.size());
    for (int i = 0; i < members.size(); i++) {
      if (ranks[i] == 0 && members.get(i).feasible()) {
        first.add(members.get(i));
      }
    }
    return Members.pick(first, Fronts.distinct(Members.objectives(first)));
  }

  /** The best of some rivals drawn with replacement; the first drawn wins a tie. */
  public Member tournament(int rivals, Rng rng) {
    return members.get(winner(rivals, rng));
  }

  /** The index of a {@link #tournament}'s winner. */
  public int winner(int rivals, Rng rng) {
    int best = rng.nextInt(members.size());
    for (int round = 1; round < rivals; round++) {
      int rival = rng.nextInt(members.size());
      if (ranks[rival] < ranks[best]
          || (ranks[rival] == ranks[best] && merits[rival] > merits[best])) {
        best = rival;
      }
    }
    return best;
  }
}
