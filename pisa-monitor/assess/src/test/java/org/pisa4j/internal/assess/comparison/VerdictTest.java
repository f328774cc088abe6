package org.pisa4j.internal.assess.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pisa4j.internal.assess.comparison.AssessorTest.HV;
import static org.pisa4j.internal.assess.comparison.AssessorTest.assess;
import static org.pisa4j.internal.assess.comparison.AssessorTest.ladder;
import static org.pisa4j.internal.assess.comparison.AssessorTest.medians;
import static org.pisa4j.internal.assess.comparison.AssessorTest.plan;
import static org.pisa4j.internal.assess.comparison.AssessorTest.problem;
import static org.pisa4j.internal.assess.comparison.AssessorTest.scores;
import static org.pisa4j.internal.assess.comparison.AssessorTest.selector;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.assess.comparison.AssessmentOptions.Scaling;
import org.pisa4j.internal.assess.comparison.Comparison.Outcome;
import org.pisa4j.internal.assess.files.AssessmentText;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.runs.ProblemRuns;
import org.pisa4j.internal.assess.runs.SelectorRuns;

/** What a verdict claims, and what it owns up to. */
class VerdictTest {
  @Test
  void aPairedTestNamesTheRunsThatItLeftOut() {
    Assessment result =
        assess(
            plan(Scaling.FRONT, AssessmentOptions.Test.WILCOXON, Indicator.HV),
            problem("p", ladder("a", 6, 0), ladder("b", 8, 0.5)));
    assertThat(result.verdict().get(0))
        .isEqualTo("By hypervolume, on the paired runs alone, a is better than b.");
    assertThat(result.verdict().get(1)).contains("left out 2 runs of b (7 and 8) against a");
  }

  /** Each text lists the selectors of one problem, best first. */
  private static Assessment ranked(String... orders) {
    ProblemRuns[] problems = new ProblemRuns[orders.length];
    Arrays.setAll(
        problems,
        p ->
            problem(
                "p" + p,
                Stream.of("a", "b", "c")
                    .map(label -> ladder(label, 5, 10 * orders[p].indexOf(label)))
                    .toArray(SelectorRuns[]::new)));
    return assess(HV, problems);
  }

  @Test
  void aLeadThatMayBeChanceIsNoFirstPlace() {
    Assessment result = ranked("abc", "acb", "bac");
    // Rank sums of 4, 6 and 8 give the statistic 8/3, whose tail is exp(-4/3).
    assertThat(result.verdict().get(0))
        .startsWith(
            "By hypervolume, no selector is shown to be the best over the 3 problems."
                + " Friedman's test of whether all rank alike gives p = 0.26, so their order may be chance.")
        .contains("that of a, which wins 5 of its 6");
    assertThat(result.standings().get(0).groups().groups()).containsExactly(List.of(0, 2));
  }

  @Test
  void meanRanksAreToldApartByTheCriticalDifference() {
    // The mean ranks are 1.2, 1.8 and 3, and the critical difference is 1.48.
    Assessment result = ranked("abc", "abc", "abc", "abc", "bac");
    assertThat(result.verdict().get(0))
        .contains(
            "no selector is shown",
            "p = 0.015, so some differ. Nemenyi's test ranks a ahead of c.");
    // The mean ranks are 1.5, 1.67 and 2.83, and the critical difference is 1.35.
    assertThat(ranked("abc", "abc", "acb", "bac", "bac", "bac").verdict().get(0))
        .contains("p = 0.042, so some differ, but Nemenyi's test cannot tell which.");
    assertThat(result.standings().get(0).groups().groups())
        .containsExactly(List.of(0, 1), List.of(1, 2));
    String[] many = new String[16];
    Arrays.setAll(many, p -> p == 0 ? "bac" : "abc");
    assertThat(ranked(many).verdict().get(0))
        .contains("a comes first in mean rank", "ahead of b and c.");
  }

  @Test
  void saysHowManyRunsATestWouldNeed() {
    Assessment three = assess(HV, problem("p", ladder("a", 3, 0), ladder("b", 3, 10)));
    assertThat(scores(three, 0).comparisons().get(0).outcome()).isEqualTo(Outcome.TOO_FEW_RUNS);
    assertThat(three.verdict().get(0)).contains("too few runs", "at least 4 runs");
    assertThat(three.verdict().get(1)).contains("a leads, which may be chance");
    assertThat(assess(HV, problem("p", ladder("a", 4, 10), ladder("b", 4, 0))).verdict())
        .containsExactly("By hypervolume, b is better than a.");
  }

  @Test
  void roundingNoiseIsATieAndASmallDifferenceIsNot() {
    String[] thirds = Collections.nCopies(6, "0 9; 3 6; 6 3; 9 0").toArray(String[]::new);
    String[] ninths =
        Collections.nCopies(6, "1 8; 2 7; 3 6; 4 5; 5 4; 6 3; 7 2").toArray(String[]::new);
    for (AssessmentOptions.Test test : AssessmentOptions.Test.values()) {
      Assessment even =
          assess(
              plan(Scaling.FRONT, test, Indicator.SPACING),
              problem("p", selector("a", thirds), selector("b", ninths)));
      assertThat(medians(scores(even, 0))).containsExactly(0, 0);
      assertThat(scores(even, 0).comparisons().get(0).outcome()).isEqualTo(Outcome.TIE);
      assertThat(even.problems().get(0).notes()).singleElement().asString().endsWith("a 4, b 7.");
    }
    assertThat(new Rounding(0).levelled(new double[] {0.1 + 0.2, 0.3, -0.3, 0.3 + 1e-11, 1e-30}))
        .containsExactly(0.3, 0.3, -0.3, 0.3 + 1e-11, 1e-30);
  }

  @Test
  void theVerdictNamesRunsAndSelectorsThatGaveNothing() {
    SelectorRuns crashed = selector("b", "missing", "missing", "missing", "missing");
    Assessment result =
        assess(
            HV,
            problem("p", ladder("a", 4, 0), selector("b", "9 9", "", "9 9", "9 9")),
            problem("q", ladder("a", 4, 0), crashed));
    assertThat(result.verdict().get(0))
        .contains("over the 1 of 2 problems that could be tested", "wins 1 of its 2 comparisons");
    assertThat(result.verdict())
        .contains(
            "Not compared, for want of a finished run: b on q.",
            "Left out as failed or not yet made: runs 1 to 4 of b on q.",
            "Ranked last for want of a feasible point: run 2 of b on p.")
        .noneMatch(sentence -> sentence.contains("too few runs"));
    assertThat(AssessmentText.of(result)).contains("b  no runs");
    assertThat(assess(HV, problem("p", ladder("a", 4, 0), ladder("b", 5, 0))).verdict())
        .contains("The numbers of runs differ: a has 4; b has 5.");
    assertThat(assess(HV, problem("p", selector("a", ""), selector("b", ""))).verdict().get(0))
        .startsWith("No run found a feasible point");
  }
}
