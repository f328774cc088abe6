package org.pisa4j.internal.assess.comparison;

import java.util.Comparator;
import java.util.List;
import org.pisa4j.internal.assess.comparison.Assessment.Standing;
import org.pisa4j.internal.assess.comparison.Assessment.Standings;
import org.pisa4j.internal.assess.comparison.AssessmentOptions.Test;
import org.pisa4j.internal.assess.statistics.OmnibusResult;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Numbers;

/**
 * What the tests of one indicator have shown, and no more.
 *
 * @param testedProblems those on which some pair had runs enough
 * @param unpaired whether a paired test has left runs out
 */
record Headline(
    Standings standings,
    AssessmentOptions options,
    int problems,
    long testedProblems,
    boolean unpaired) {
  private static final int MOST_DIGITS = 6;

  String byTests() {
    List<Standing> tested =
        standings.rows().stream().filter(row -> row.counts().tested() > 0).toList();
    if (tested.isEmpty()) {
      return byMedians(standings);
    }
    boolean dominance = options.test() == Test.STOCHASTIC_DOMINANCE;
    String by =
        ("By " + standings.indicator().title())
            + (dominance ? " under stochastic dominance, which tests no significance" : "")
            + (unpaired ? ", on the paired runs alone, " : ", ");
    if (tested.stream().allMatch(row -> row.counts().wins() == 0)) {
      return by
          + (dominance
              ? "no selector dominates another"
              : "no selector is significantly better than another")
          + (problems == 1
              ? "."
              : testedProblems == problems ? " on any one problem." : " on " + scope() + ".")
          + aheadInRank();
    }
    List<Standing> best =
        least(tested, Comparator.comparingInt(row -> row.counts().losses() - row.counts().wins()));
    WinCounts counts = best.get(0).counts();
    int all = problems * (standings.rows().size() - 1);
    if (counts.wins() == all) {
      List<Standing> rest = standings.rows().stream().filter(row -> !best.contains(row)).toList();
      return by
          + names(best)
          + (all == 1
              ? " is better than " + names(rest) + "."
              : " comes first: it " + tally(counts));
    }
    RankGroups groups = standings.groups();
    if (groups != null
        && groups.behind(groups.order().get(0)).size() == groups.order().size() - 1) {
      return by
          + groups.order().get(0).selector()
          + " comes first in mean rank."
          + friedman()
          + aheadInRank();
    }
    return (by + "no selector is shown to be the best")
        + (problems > 1 ? " over " + scope() + "." + friedman() : ".")
        + aheadInRank()
        + (best.size() > 1
            ? " The best record of wins and losses is shared by " + names(best) + "."
            : " The best record is that of " + names(best) + ", which " + tally(counts));
  }

  private String scope() {
    return testedProblems == problems
        ? "the " + problems + " problems"
        : "the " + testedProblems + " of " + problems + " problems that could be tested";
  }

  private static String tally(WinCounts counts) {
    int all = counts.tested() + counts.untested();
    return ("wins " + counts.wins() + " of its " + Grammar.count(all, "comparison"))
        + (", ties " + counts.ties() + " and loses " + counts.losses())
        + (counts.untested() == 0 ? "." : "; " + counts.untested() + " could not be tested.");
  }

  private String friedman() {
    OmnibusResult friedman = standings.friedman();
    if (friedman == null) {
      return "";
    }
    boolean differ = friedman.p() <= options.alpha();
    // Rounding must not carry p across the level.
    int digits = 2;
    while (digits < MOST_DIGITS
        && (Double.parseDouble(Numbers.rounded(friedman.p(), digits)) <= options.alpha())
            != differ) {
      digits++;
    }
    RankGroups groups = standings.groups();
    boolean parted = groups != null && !groups.behind(groups.order().get(0)).isEmpty();
    return (" Friedman's test of whether all rank alike gives p = "
            + Numbers.rounded(friedman.p(), digits))
        + (differ ? ", so some differ" : ", so their order may be chance")
        + (differ && !parted ? ", but Nemenyi's test cannot tell which." : ".");
  }

  private String aheadInRank() {
    RankGroups groups = standings.groups();
    List<Standing> behind = groups == null ? List.of() : groups.behind(groups.order().get(0));
    return groups == null || behind.isEmpty()
        ? ""
        : " Nemenyi's test ranks "
            + groups.order().get(0).selector()
            + " ahead of "
            + names(behind)
            + ".";
  }

  static String byMedians(Standings one) {
    String by = "By median " + one.indicator().title() + " alone, ";
    List<Standing> ranked = one.rows().stream().filter(r -> !Double.isNaN(r.meanRank())).toList();
    if (ranked.isEmpty()) {
      return by + "nothing can be ranked: on no problem do all selectors have a run.";
    }
    List<Standing> best = least(ranked, Comparator.comparingDouble(Standing::meanRank));
    return best.size() == ranked.size()
        ? by + "all are level."
        : by + names(best) + (best.size() == 1 ? " leads" : " lead") + ", which may be chance.";
  }

  private static List<Standing> least(List<Standing> rows, Comparator<Standing> order) {
    Standing least = rows.stream().min(order).orElseThrow();
    return rows.stream().filter(row -> order.compare(row, least) == 0).toList();
  }

  private static String names(List<Standing> rows) {
    return Grammar.list(rows.stream().map(Standing::selector).toList());
  }
}
