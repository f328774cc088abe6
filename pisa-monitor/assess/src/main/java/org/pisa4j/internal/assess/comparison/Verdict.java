package org.pisa4j.internal.assess.comparison;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    Omissions omissions = new Omissions(problems);
    List<String> sentences = new ArrayList<>(claims());
    sentences.addAll(1, omissions.selectors());
    sentences.addAll(omissions.runs());
    sentences.addAll(caveats());
    return sentences;
  }

  /** At least the headline. */
  private List<String> claims() {
    // A pair has no effect size if one side has no run at all, which more runs would not mend.
    List<Comparison> all =
        problems.stream()
            .flatMap(problem -> problem.scores().stream())
            .flatMap(scores -> scores.comparisons().stream())
            .filter(pair -> !Double.isNaN(pair.effect()))
            .toList();
    if (all.isEmpty()) {
      return List.of(
          standings.get(0).rows().size() == 1
              ? "There is only one selector, so nothing is compared."
              : "No two selectors have finished runs on one problem, so nothing is compared.");
    }
    if (problems.stream()
        .flatMap(problem -> problem.scores().get(0).samples().stream())
        .flatMap(sample -> sample.values().stream())
        .noneMatch(Scores.Value::feasible)) {
      return List.of("No run found a feasible point, so nothing is compared.");
    }
    List<String> sentences = new ArrayList<>();
    List<Comparison> untested =
        all.stream().filter(one -> one.outcome() == Outcome.TOO_FEW_RUNS).toList();
    if (untested.size() == all.size()) {
      sentences.add("There are too few runs for a test: " + advice(untested));
      standings.forEach(one -> sentences.add(Headline.byMedians(one)));
      sentences.addAll(unpairedRuns());
      return sentences;
    }
    sentences.add(byTests(0));
    sentences.addAll(unpairedRuns());
    if (problems.size() > 1) {
      sentences.addAll(clearWinners());
    }
    IntStream.range(1, standings.size()).forEach(place -> sentences.add(byTests(place)));
    if (!untested.isEmpty()) {
      sentences.add(
          ("There are too few runs for " + untested.size() + " of the " + all.size())
              + (" comparisons: " + advice(untested)));
    }
    return sentences;
  }

  private String byTests(int indicator) {
    boolean unpaired =
        problems.stream()
            .anyMatch(problem -> !unpairedRuns(problem.scores().get(indicator)).isEmpty());
    long tested =
        problems.stream()
            .filter(
                problem ->
                    problem.scores().get(indicator).samples().stream()
                        .anyMatch(sample -> sample.counts().tested() > 0))
            .count();
    return new Headline(standings.get(indicator), options, problems.size(), tested, unpaired)
        .byTests();
  }

  /** For each paired test, the runs that it left out, as "2 runs of b (7 and 8) against a". */
  private static List<String> unpairedRuns(Scores scores) {
    Map<String, Set<Integer>> runs = new HashMap<>();
    for (Sample sample : scores.samples()) {
      runs.put(
          sample.selector(),
          sample.values().stream().map(Scores.Value::run).collect(Collectors.toSet()));
    }
    List<String> phrases = new ArrayList<>();
    for (Sample sample : scores.samples()) {
      Map<List<Integer>, List<String>> rivals = new LinkedHashMap<>();
      for (Comparison pair : scores.comparisons()) {
        String own = sample.selector();
        if (pair.test() == Test.WILCOXON
            && !Double.isNaN(pair.effect())
            && (pair.first().equals(own) || pair.second().equals(own))) {
          String rival = pair.first().equals(own) ? pair.second() : pair.first();
          Set<Integer> partners = runs.getOrDefault(rival, Set.of());
          List<Integer> alone =
              sample.values().stream()
                  .map(Scores.Value::run)
                  .filter(run -> !partners.contains(run))
                  .toList();
          if (!alone.isEmpty()) {
            rivals.computeIfAbsent(alone, unused -> new ArrayList<>()).add(rival);
          }
        }
      }
      rivals.forEach(
          (alone, against) ->
              phrases.add(
                  Grammar.count(alone.size(), "run")
                      + " of "
                      + sample.selector()
                      + " ("
                      + Grammar.list(alone)
                      + ") against "
                      + Grammar.list(against)));
    }
    return phrases;
  }

  private List<String> unpairedRuns() {
    List<String> sentences = new ArrayList<>();
    for (ProblemAssessment problem : problems) {
      List<String> phrases =
          problem.scores().stream()
              .flatMap(scores -> unpairedRuns(scores).stream())
              .distinct()
              .toList();
      if (!phrases.isEmpty()) {
        sentences.add(
            (problems.size() > 1 ? "On " + problem.label() + ", " : "")
                + ("Wilcoxon's test left out " + String.join("; ", phrases))
                + ", for want of a partner of the same number. The medians count all runs.");
      }
    }
    return sentences;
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

  private List<String> caveats() {
    List<String> sentences = new ArrayList<>();
    RankGroups groups = standings.get(0).groups();
    if (groups != null && groups.problems() < problems.size()) {
      sentences.add(
          "Mean ranks cover only the "
              + groups.problems()
              + " problems on which every selector has runs.");
    }
    if (problems.stream().flatMap(one -> one.scores().stream()).anyMatch(Scores::estimated)) {
      sentences.add("Some hypervolumes are Monte Carlo estimates.");
    }
    return sentences;
  }

  List<String> method() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "A run is judged by its front: a point that is repeated or dominated within it does not count."
            + " Values that only rounding parts count as equal.");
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
