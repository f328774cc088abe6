package org.pisa4j.internal.monitor.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pisa4j.internal.assess.statistics.Summary;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Numbers;

/** Notices where a study's selectors were not given, or did not spend, the same evaluations. */
final class Budgets {
  /** Whole generations of different sizes leave equal budgets a little apart. */
  private static final double SLACK = 1.1;

  private record Spending(String selector, long budget, double median) {}

  private final Map<String, List<Spending>> byProblem = new LinkedHashMap<>();

  /** With the evaluations of each finished run. */
  void add(String problem, String selector, long budget, double[] spent) {
    if (spent.length > 0) {
      byProblem
          .computeIfAbsent(problem, unused -> new ArrayList<>())
          .add(new Spending(selector, budget, Summary.of(spent).median()));
    }
  }

  List<String> provisos() {
    Map<String, List<String>> problems = new LinkedHashMap<>();
    byProblem.forEach(
        (problem, cells) ->
            problems.computeIfAbsent(difference(cells), unused -> new ArrayList<>()).add(problem));
    problems.remove("");
    return problems.entrySet().stream()
        .map(one -> "On " + Grammar.list(one.getValue()) + " " + one.getKey() + ".")
        .toList();
  }

  /** "" if there is none. */
  private static String difference(List<Spending> cells) {
    if (cells.stream().anyMatch(cell -> cell.budget() != cells.get(0).budget())) {
      return cells.stream()
          .map(cell -> cell.selector() + " " + cell.budget())
          .collect(Collectors.joining(", ", "the budgets are not equal: ", " evaluations"));
    }
    DoubleSummaryStatistics spent =
        cells.stream().mapToDouble(Spending::median).summaryStatistics();
    return spent.getMax() <= SLACK * spent.getMin()
        ? ""
        : cells.stream()
            .map(cell -> cell.selector() + " " + Numbers.plain(cell.median()))
            .collect(
                Collectors.joining(
                    ", ", "the evaluations spent are not equal: ", " at the median"));
  }
}
