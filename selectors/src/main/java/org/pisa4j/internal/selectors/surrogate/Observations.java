package org.pisa4j.internal.selectors.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pisa4j.internal.pareto.BestPoints;
import org.pisa4j.internal.pareto.Gaps;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;

/** The distinct designs that a run has seen, oldest first, and those that a model learns from. */
final class Observations {
  private static final int MOST_KEPT = 2000;

  /** A fit costs the cube of this. */
  private static final int MOST_TRAINED = 120;

  private final Set<List<Double>> seen = new HashSet<>();
  private List<Observation> all = new ArrayList<>();

  void add(List<Observation> newcomers) {
    for (Observation newcomer : newcomers) {
      if (seen.add(key(newcomer.position()))) {
        all.add(newcomer);
      }
    }
    if (all.size() > MOST_KEPT + MOST_KEPT / 4) {
      all = new ArrayList<>(pick(all, bestAndNewest(all, MOST_KEPT / 2)));
      seen.clear();
      all.forEach(kept -> seen.add(key(kept.position())));
    }
  }

  private static List<Double> key(double[] position) {
    return Arrays.stream(position).boxed().toList();
  }

  List<Observation> all() {
    return all;
  }

  /** A third of the best, a third of the newest, and then those that lie farthest from the rest. */
  static List<Observation> forTraining(List<Observation> known) {
    if (known.size() <= MOST_TRAINED) {
      return known;
    }
    return pick(
        known,
        Gaps.fill(
            Observation.positions(known).toArray(double[][]::new),
            bestAndNewest(known, MOST_TRAINED / 3),
            Order.identity(known.size()),
            MOST_TRAINED));
  }

  private static int[] bestAndNewest(List<Observation> known, int each) {
    List<Member> members = known.stream().map(Observation::member).toList();
    return IntStream.concat(
            Arrays.stream(
                BestPoints.of(Members.objectives(members), Members.violations(members), each)),
            IntStream.range(known.size() - each, known.size()))
        .distinct()
        .sorted()
        .toArray();
  }

  private static List<Observation> pick(List<Observation> known, int[] indices) {
    return Arrays.stream(indices).mapToObj(known::get).toList();
  }
}
