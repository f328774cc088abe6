package org.pisa4j.internal.assess.comparison;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.assess.comparison.Assessment.Standing;
import org.pisa4j.internal.assess.comparison.Assessment.Standings;
import org.pisa4j.internal.assess.comparison.Scores.Sample;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.runs.ProblemRuns;
import org.pisa4j.internal.assess.runs.SelectorRuns;
import org.pisa4j.internal.assess.statistics.OmnibusResult;
import org.pisa4j.internal.assess.statistics.RankTests;

/** Compares selectors over problems. The same input gives the same bits on any machine. */
public final class Assessor {
  private Assessor() {}

  /** Labels are distinct among the problems, and among the selectors of each. */
  public static Assessment assess(List<ProblemRuns> problems, AssessmentOptions options) {
    List<ProblemAssessment> assessed =
        problems.stream().map(problem -> new ProblemAssessor(problem, options).assess()).toList();
    List<String> selectors =
        problems.stream()
            .flatMap(problem -> problem.selectors().stream())
            .map(SelectorRuns::label)
            .distinct()
            .toList();
    List<Standings> standings = new ArrayList<>();
    for (Indicator indicator : options.indicators()) {
      int place = standings.size();
      List<Scores> scores = assessed.stream().map(one -> one.scores().get(place)).toList();
      standings.add(standings(indicator, selectors, scores, options.alpha()));
    }
    Verdict verdict = new Verdict(options, standings, assessed);
    return new Assessment(
        options, selectors, verdict.findings(), verdict.method(), standings, assessed);
  }

  private static Standings standings(
      Indicator indicator, List<String> selectors, List<Scores> byProblem, double alpha) {
    List<Comparison> comparisons = new ArrayList<>();
    List<double[]> blocks = new ArrayList<>();
    for (Scores scores : byProblem) {
      comparisons.addAll(scores.comparisons());
      List<Sample> ranked =
          scores.samples().stream().filter(sample -> !Double.isNaN(sample.rank())).toList();
      if (ranked.size() == selectors.size()) {
        double[] ranks = new double[selectors.size()];
        for (Sample sample : ranked) {
          ranks[selectors.indexOf(sample.selector())] = sample.rank();
        }
        blocks.add(ranks);
      }
    }
    List<Standing> rows = new ArrayList<>();
    for (String selector : selectors) {
      int place = rows.size();
      double mean = blocks.stream().mapToDouble(ranks -> ranks[place]).average().orElse(Double.NaN);
      rows.add(new Standing(selector, WinCounts.of(selector, comparisons), mean));
    }
    boolean enough = selectors.size() >= 3 && blocks.size() >= OmnibusResult.LEAST_SAMPLE;
    OmnibusResult friedman = enough ? RankTests.friedman(blocks.toArray(double[][]::new)) : null;
    boolean drawn = selectors.size() >= 3 && blocks.size() >= 2;
    return new Standings(
        indicator,
        rows,
        friedman,
        drawn ? RankGroups.of(rows, blocks.size(), friedman, alpha) : null);
  }
}
