package org.pisa4j.internal.assess.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.pisa4j.internal.assess.comparison.Assessment.Standing;
import org.pisa4j.internal.assess.comparison.Assessment.Standings;
import org.pisa4j.internal.assess.comparison.AssessmentOptions.Test;
import org.pisa4j.internal.assess.comparison.Comparison.Outcome;
import org.pisa4j.internal.assess.comparison.Scores.Sample;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.statistics.RankTests;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Numbers;

/** Puts an assessment into words. */
record Verdict(
    AssessmentOptions options, List<Standings> standings, List<ProblemAssessment> problems) {
  private static final int MOST_RUNS_ADVISED = 1000;

  List<String> findings() {
    List<String> sentences = new ArrayList<>();
    List<Comparison> all =
        problems.stream()
            .flatMap(problem -> problem.scores().stream())
            .flatMap(scores -> scores.comparisons().stream())
            .toList();
    List<Comparison> untested =
        all.stream().filter(one -> one.outcome() == Outcome.TOO_FEW_RUNS).toList();
    if (all.isEmpty()) {
      sentences.add("There is only one selector, so nothing is compared.");
    } else if (untested.size() == all.size()) {
      sentences.add("There are too few runs for a test: " + advice(untested));
      standings.forEach(one -> sentences.add(byMedians(one)));
    } else {
      sentences.add(byTests(standings.get(0)));
      if (problems.size() > 1) {
        sentences.addAll(clearWinners());
      }
      standings.stream().skip(1).forEach(one -> sentences.add(byTests(one)));
      if (!untested.isEmpty()) {
        sentences.add(
            ("There are too few runs for " + untested.size() + " of the " + all.size())
                + (" comparisons: " + advice(untested)));
      }
    }
    sentences.addAll(caveats());
    return sentences;
  }

  private String byTests(Standings one) {
    List<Standing> tested = one.rows().stream().filter(row -> row.counts().tested() > 0).toList();
    if (tested.isEmpty()) {
      return byMedians(one);
    }
    String by = "By " + one.indicator().title() + ", ";
    if (tested.stream().allMatch(row -> row.counts().wins() == 0)) {
      return by
          + (options.test() == Test.STOCHASTIC_DOMINANCE
              ? "no selector dominates another."
              : "no selector is significantly better than another.");
    }
    List<Standing> best =
        least(tested, Comparator.comparingInt(row -> row.counts().losses() - row.counts().wins()));
    if (best.size() > 1) {
      return by + names(best) + " share the first place.";
    }
    WinCounts counts = best.get(0).counts();
    if (counts.tested() == 1) {
      List<Standing> losers = tested.stream().filter(row -> row.counts().losses() > 0).toList();
      return by + names(best) + " is better than " + names(losers) + ".";
    }
    return (by + names(best) + " comes first: it wins " + counts.wins() + " of its ")
        + (counts.tested() + " comparisons, ties " + counts.ties())
        + (" and loses " + counts.losses())
        + ".";
  }

  private static String byMedians(Standings one) {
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

  /** Who beats everyone else on which problems, under the first indicator. */
  private List<String> clearWinners() {
    Map<String, List<String>> won = new LinkedHashMap<>();
    for (ProblemAssessment problem : problems) {
      List<Sample> samples = problem.scores().get(0).samples();
      for (Sample sample : samples) {
        if (samples.size() > 1 && sample.counts().wins() == samples.size() - 1) {
          won.computeIfAbsent(sample.selector(), unused -> new ArrayList<>()).add(problem.label());
        }
      }
    }
    String ending = " beats every rival in " + options.indicators().get(0).title() + ".";
    return won.entrySet().stream()
        .map(one -> "On " + Grammar.list(one.getValue()) + ", " + one.getKey() + ending)
        .toList();
  }

  /** How many runs the tests that fell short would need. */
  private String advice(List<Comparison> untested) {
    if (options.test() == Test.STOCHASTIC_DOMINANCE) {
      return "stochastic dominance needs "
          + PairwiseTests.RUNS_FOR_DOMINANCE
          + " runs of each selector.";
    }
    boolean matched = untested.stream().anyMatch(one -> one.test() == Test.WILCOXON);
    IntToDoubleFunction leastP =
        matched ? RankTests::leastWilcoxonP : runs -> RankTests.leastMannWhitneyP(runs, runs);
    int pairs =
        problems.stream().mapToInt(one -> one.scores().get(0).comparisons().size()).max().orElse(1);
    int runs = 1;
    while (runs < MOST_RUNS_ADVISED && leastP.applyAsDouble(runs) * pairs > options.alpha()) {
      runs++;
    }
    return ("the " + (matched ? Test.WILCOXON : Test.MANN_WHITNEY).title() + " needs at least ")
        + (runs + " runs of each selector to show any difference at the level ")
        + (Numbers.plain(options.alpha()) + ".");
  }

  /** Runs that are missing or infeasible, and values that are estimates. */
  private List<String> caveats() {
    int missing = 0;
    int infeasible = 0;
    boolean estimated = false;
    for (ProblemAssessment problem : problems) {
      missing += problem.selectors().stream().mapToInt(one -> one.missingRuns().size()).sum();
      for (Sample sample : problem.scores().get(0).samples()) {
        infeasible += (int) sample.values().stream().filter(value -> !value.feasible()).count();
      }
      estimated |= problem.scores().stream().anyMatch(Scores::estimated);
    }
    List<String> sentences = new ArrayList<>();
    if (missing > 0) {
      sentences.add("Left out as failed or not yet made: " + Grammar.count(missing, "run") + ".");
    }
    if (infeasible > 0) {
      sentences.add(
          "Ranked last for want of a feasible point: " + Grammar.count(infeasible, "run") + ".");
    }
    if (estimated) {
      sentences.add("Some hypervolumes are Monte Carlo estimates.");
    }
    return sentences;
  }

  List<String> method() {
    List<String> sentences = new ArrayList<>();
    boolean dominance = options.test() == Test.STOCHASTIC_DOMINANCE;
    if (dominance) {
      sentences.add(
          "A selector wins on a problem if it is no worse at every quantile of its runs and better"
              + " at one (Carrano et al. 2015). That is no test of significance: with n runs each,"
              + " one of two equal selectors wins with a chance of 2 in n + 1.");
    } else {
      sentences.add(
          "Each pair of selectors is compared on each problem by a two-sided "
              + (options.test().title() + " at the level " + Numbers.plain(options.alpha()))
              + ", with Holm's correction over the pairs of one problem and indicator. A tie means"
              + " that no difference was shown, not that there is none.");
    }
    List<String> pairwise =
        options.indicators().stream().filter(Indicator::pairwise).map(Indicator::key).toList();
    if (!pairwise.isEmpty()) {
      sentences.add(
          ("For "
                  + Grammar.list(pairwise)
                  + " a run's value is its mean against all rival runs, and ")
              + (dominance
                  ? "the quantiles are medians over 1000 random pairings of the runs."
                  : "the test is Wilcoxon's on runs of the same number."));
    }
    sentences.add(
        "The effect size A is the chance that a run of the first selector beats one of the second.");
    return sentences;
  }
}
