package org.pisa4j.internal.assess.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.comparison.Assessment.Standing;
import org.pisa4j.internal.assess.statistics.Nemenyi;
import org.pisa4j.internal.assess.statistics.OmnibusResult;

/**
 * Which selectors' mean ranks cannot be told apart: the content of a critical-difference diagram.
 *
 * @param problems those on which every selector has runs
 * @param order the selectors, best mean rank first
 * @param separated whether Friedman's test has shown any difference; if not, all are one group
 */
public record RankGroups(
    int problems, double criticalDifference, List<Standing> order, boolean separated) {
  static RankGroups of(
      List<Standing> rows, int problems, @Nullable OmnibusResult friedman, double alpha) {
    return new RankGroups(
        problems,
        Nemenyi.criticalDifference(rows.size(), problems, alpha),
        rows.stream().sorted(Comparator.comparingDouble(Standing::meanRank)).toList(),
        friedman != null && friedman.p() <= alpha);
  }

  /** The selectors whose mean rank is significantly worse than this one's. */
  List<Standing> behind(Standing one) {
    return order.stream()
        .filter(other -> separated && other.meanRank() - one.meanRank() >= criticalDifference)
        .toList();
  }

  /** The first and last place in the order of each group of two or more that no other contains. */
  public List<List<Integer>> groups() {
    List<List<Integer>> groups = new ArrayList<>();
    for (int first = 0, reached = 0; first < order.size(); first++) {
      int last = order.size() - 1 - behind(order.get(first)).size();
      if (last > Math.max(first, reached)) {
        groups.add(List.of(first, last));
        reached = last;
      }
    }
    return groups;
  }
}
