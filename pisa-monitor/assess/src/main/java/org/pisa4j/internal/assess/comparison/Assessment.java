package org.pisa4j.internal.assess.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.statistics.OmnibusResult;

/**
 * The outcome of comparing selectors on one or more problems.
 *
 * @param selectors every label, in order of first appearance
 * @param verdict plain sentences, the most important first
 * @param method sentences that say how the verdict was reached
 * @param standings one for each of the chosen indicators, in their order
 */
public record Assessment(
    AssessmentOptions options,
    List<String> selectors,
    List<String> verdict,
    List<String> method,
    List<Standings> standings,
    List<ProblemAssessment> problems) {
  /** With more sentences at the end of the verdict. */
  public Assessment withCaveats(List<String> caveats) {
    List<String> longer = Stream.concat(verdict.stream(), caveats.stream()).toList();
    return new Assessment(options, selectors, longer, method, standings, problems);
  }

  /** With sentences that limit what the headline means, right below it. */
  public Assessment withProvisos(List<String> provisos) {
    List<String> longer = new ArrayList<>(verdict);
    longer.addAll(1, provisos);
    return new Assessment(options, selectors, longer, method, standings, problems);
  }

  /**
   * One indicator over all problems.
   *
   * @param rows in the order of {@link Assessment#selectors}
   * @param friedman on the medians, with the problems as blocks; null if there are too few
   * @param groups null unless three selectors have runs on two problems
   */
  public record Standings(
      Indicator indicator,
      List<Standing> rows,
      @Nullable OmnibusResult friedman,
      @Nullable RankGroups groups) {}

  /**
   * One selector over all problems.
   *
   * @param meanRank of its medians, 1 being best, over the problems where every selector has runs;
   *     NaN if there is none
   */
  public record Standing(String selector, WinCounts counts, double meanRank) {}
}
