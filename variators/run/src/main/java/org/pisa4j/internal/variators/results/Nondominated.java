package org.pisa4j.internal.variators.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.pisa4j.internal.pareto.Fronts;

/** All feasible designs that no other dominates, equal points included. Not thread-safe. */
final class Nondominated {
  private static final int BATCH = 20_000;

  /** By the designs too, so that the order in which they came leaves no trace. */
  private static final Comparator<Front.Member> ORDER =
      Comparator.comparing(Front.Member::point, Arrays::compare)
          .thenComparing(Front.Member::variables, Arrays::compare);

  private List<Front.Member> members = List.of();
  private final List<Front.Member> unsorted = new ArrayList<>();

  void add(Front.Member member) {
    unsorted.add(member);
    if (unsorted.size() > Math.max(BATCH, members.size())) {
      merge();
    }
  }

  /** Sorted by their objectives. */
  List<Front.Member> members() {
    if (!unsorted.isEmpty()) {
      merge();
    }
    return members;
  }

  private void merge() {
    unsorted.addAll(members);
    Set<Front.Member> kept = new TreeSet<>(ORDER);
    for (int index : Fronts.nonDominated(Front.points(unsorted))) {
      kept.add(unsorted.get(index));
    }
    members = List.copyOf(kept);
    unsorted.clear();
  }
}
