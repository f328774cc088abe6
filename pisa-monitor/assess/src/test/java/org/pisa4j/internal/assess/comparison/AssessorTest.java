package org.pisa4j.internal.assess.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pisa4j.internal.assess.Fixtures.point;
import static org.pisa4j.internal.assess.Fixtures.points;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.assess.Fixtures;
import org.pisa4j.internal.assess.comparison.AssessmentOptions.Scaling;
import org.pisa4j.internal.assess.comparison.Comparison.Outcome;
import org.pisa4j.internal.assess.files.AssessmentFiles;
import org.pisa4j.internal.assess.files.AssessmentText;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.indicators.Points;
import org.pisa4j.internal.assess.indicators.Reference;
import org.pisa4j.internal.assess.runs.ProblemRuns;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.assess.runs.RunResult.Snapshot;
import org.pisa4j.internal.assess.runs.SelectorRuns;
import org.pisa4j.problem.Objective;

class AssessorTest {
  static final AssessmentOptions HV =
      plan(Scaling.FRONT, AssessmentOptions.Test.MANN_WHITNEY, Indicator.HV);

  @TempDir Path folder;

  static AssessmentOptions plan(
      Scaling scaling, AssessmentOptions.Test test, Indicator... indicators) {
    return new AssessmentOptions(List.of(indicators), scaling, 1.1, test, 0.05);
  }

  /** Each run as text; "missing" for one that failed. */
  static SelectorRuns selector(String label, String... runs) {
    List<RunResult> list = new ArrayList<>();
    for (String run : runs) {
      int number = list.size() + 1;
      list.add(
          run.equals("missing") ? RunResult.missing(number) : RunResult.of(number, points(run)));
    }
    return new SelectorRuns(label, list);
  }

  /** Runs of two points, each run dominating the next. */
  static SelectorRuns ladder(String label, int runs, double from) {
    return selector(
        label,
        IntStream.range(0, runs)
            .mapToDouble(i -> from + i)
            .mapToObj(v -> v + " " + (v + 0.25) + ";" + (v + 0.25) + " " + v)
            .toArray(String[]::new));
  }

  private static List<Objective> objectives(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(j -> Objective.minimise("f" + j)).toList();
  }

  static ProblemRuns problem(String label, SelectorRuns... selectors) {
    return ProblemRuns.of(label, objectives(2), List.of(selectors));
  }

  static Assessment assess(AssessmentOptions plan, ProblemRuns... problems) {
    return Assessor.assess(List.of(problems), plan);
  }

  static Scores scores(Assessment assessment, int indicator) {
    return assessment.problems().get(0).scores().get(indicator);
  }

  static double[] medians(Scores scores) {
    return scores.samples().stream().mapToDouble(sample -> sample.summary().median()).toArray();
  }

  private List<String> table(Assessment assessment, String name) throws IOException {
    AssessmentFiles.write(folder, assessment);
    return Files.readAllLines(folder.resolve(name));
  }

  @Test
  void allSelectorsShareTheBounds() throws IOException {
    Assessment result =
        assess(HV, problem("p", selector("A", "2 6; 3 3; 6 2"), selector("B", "1 3; 2 2; 3 1")));
    assertThat(medians(scores(result, 0))).containsExactly(point("0.53 1.09"), within(1e-12));
    assertThat(result.problems().get(0).reference().description())
        .contains("best (1, 1), worst (6, 6)", "(6.5, 6.5)", "pooled front of all runs (3 points)");
    assertThat(table(result, "bounds.csv")).contains("p,f2,1,6,6.5,true,pooled-front");
  }

  @Test
  void aFlatObjectiveScalesToZeroWithANote() {
    Assessment result =
        assess(
            HV, ProblemRuns.of("p", objectives(3), List.of(selector("A", "1 7 3; 2 7 2; 3 7 1"))));
    assertThat(medians(scores(result, 0))[0]).isCloseTo(0.506, within(1e-12));
    assertThat(result.problems().get(0).notes()).singleElement().asString().startsWith("f2 has no");
    assertThat(result.verdict())
        .containsExactly("There is only one selector, so nothing is compared.");
  }

  @Test
  void theTrueFrontGivesBoundsAndExactDistancesInTheUsersSense() {
    ProblemRuns problem =
        new ProblemRuns(
            "p",
            List.of(Objective.minimise("mass"), Objective.maximise("output")),
            Reference.of(Points.array(points("0 -2; 2 -4")), p -> p[0]),
            point("1 -1"),
            List.of(selector("A", "0 -2; 1 -3; 4 -4")));
    Indicator[] indicators = {
      Indicator.HV, Indicator.TOL5, Indicator.HV_ROI, Indicator.GD, Indicator.EPS_MULT
    };
    Assessment scaled = assess(plan(Scaling.FRONT, HV.test(), indicators), problem);
    Assessment raw = assess(plan(Scaling.NONE, HV.test(), indicators), problem);
    Assessment pooled = assess(plan(Scaling.POOL, HV.test(), indicators), problem);
    double gd = (Math.sqrt(2) + 2) / 3;
    double[] expectedScaled = {0.41, 4, 0.25, gd / 2, 1.5};
    double[] expectedRaw = {1.64, 4, 1, gd, 1.5};
    for (int i = 0; i < indicators.length; i++) {
      assertThat(medians(scores(scaled, i))[0]).isCloseTo(expectedScaled[i], within(1e-12));
      assertThat(medians(scores(raw, i))[0]).isCloseTo(expectedRaw[i], within(1e-12));
    }
    assertThat(scaled.problems().get(0).reference().description())
        .contains("best (0, 4), worst (2, 2)");
    assertThat(scaled.problems().get(0).notes()).singleElement().asString().contains("1 of 3");
    assertThat(pooled.problems().get(0).reference().bounds().upper()).containsExactly(4, -2);
  }

  @Test
  void aClearDifferenceIsAWinAfterHolmsCorrection() throws IOException {
    SelectorRuns[] three = {ladder("a", 5, 0), ladder("b", 5, 10), ladder("c", 5, 10.5)};
    Assessment result = assess(HV, problem("p", three), problem("q", three), problem("r", three));
    Comparison first = scores(result, 0).comparisons().get(0);
    assertThat(first.statistic()).isEqualTo(25);
    assertThat(first.p()).isCloseTo(2 / 252.0, within(1e-15));
    assertThat(first.holmP()).isCloseTo(6 / 252.0, within(1e-15));
    assertThat(first.effect()).isEqualTo(1);
    assertThat(result.standings().get(0).rows())
        .containsExactly(
            new Assessment.Standing("a", new WinCounts(6, 0, 0, 0), 1),
            new Assessment.Standing("b", new WinCounts(0, 3, 3, 0), 2),
            new Assessment.Standing("c", new WinCounts(0, 3, 3, 0), 3));
    assertThat(result.verdict())
        .containsExactly(
            "By hypervolume, a comes first: it wins 6 of its 6 comparisons, ties 0 and loses 0.",
            "On p, q and r, a beats every rival in hypervolume.");
    // Three blocks that agree on three ranks give 6, whose tail is exp(-3) = 0.0497.
    assertThat(table(result, "tests.csv"))
        .anyMatch(line -> line.startsWith(",hv,friedman,,,6,0.049787068"))
        .anyMatch(line -> line.startsWith("p,hv,kruskal-wallis,,,"))
        .anyMatch(line -> line.matches("p,hv,mann-whitney,b,c,15,.*,0.6,tie"));
  }

  @Test
  void pointsThatChangeNoFrontChangeNoFigure() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      AssessmentOptions plan = plan(Scaling.values()[seed % 3], HV.test(), Indicator.values());
      ProblemRuns plain = ragged("p", random);
      List<SelectorRuns> padded =
          plain.selectors().stream()
              .map(
                  one ->
                      new SelectorRuns(
                          one.label(),
                          one.runs().stream().map(run -> padded(run, random)).toList()))
              .toList();
      assertThat(AssessmentText.of(assess(plan, ProblemRuns.of("p", plain.objectives(), padded))))
          .as("seed %d", seed)
          .isEqualTo(AssessmentText.of(assess(plan, plain)));
    }
  }

  /** With a copy of each point and a far worse one, in another order. */
  private static RunResult padded(RunResult run, Random random) {
    List<double[]> points = new ArrayList<>(run.points());
    for (double[] point : run.points()) {
      points.add(point.clone());
      points.add(Arrays.stream(point).map(value -> value + 1e20 * random.nextInt(2)).toArray());
    }
    Collections.shuffle(points, random);
    return new RunResult(run.number(), points, run.snapshots(), run.missing());
  }

  @Test
  void equalSelectorsWinNoMoreOftenThanTheLevelAllows() {
    Random random = new Random(1);
    AssessmentOptions plan =
        plan(Scaling.NONE, AssessmentOptions.Test.MANN_WHITNEY, Indicator.EPS_ADD);
    int falseAlarms = 0;
    for (int study = 0; study < 400; study++) {
      List<SelectorRuns> selectors = new ArrayList<>();
      for (String label : List.of("a", "b", "c", "d")) {
        selectors.add(
            selector(label, random.ints(8, 0, 20).mapToObj(v -> "" + v).toArray(String[]::new)));
      }
      Scores scores = scores(assess(plan, ProblemRuns.of("p", objectives(1), selectors)), 0);
      falseAlarms += scores.samples().stream().anyMatch(s -> s.counts().wins() > 0) ? 1 : 0;
    }
    // At most 20 are expected, with a deviation of 4. Uncorrected tests would give about 70.
    assertThat(falseAlarms).isBetween(2, 32);
  }

  @Test
  void aRunWithNoPointRanksBelowOneWithNoVolume() throws IOException {
    SelectorRuns far = selector("=far", "9 9", "9 9", "9 9", "9 9");
    SelectorRuns none = selector("none", "", "missing", "", "", "");
    Assessment result =
        assess(
            plan(Scaling.FRONT, HV.test(), Indicator.HV, Indicator.IGD),
            new ProblemRuns(
                "p",
                objectives(2),
                Reference.of(Points.array(points("0 1; 1 0")), null),
                null,
                List.of(far, none)));
    assertThat(medians(scores(result, 0))).containsExactly(0, 0);
    assertThat(scores(result, 0).comparisons().get(0).outcome()).isEqualTo(Outcome.WIN);
    assertThat(table(result, "indicators.csv"))
        .startsWith("problem,selector,run,indicator,value", "p,'=far,1,hv,0")
        .contains("p,none,3,hv,0", "p,none,5,igd,Infinity")
        .noneMatch(line -> line.startsWith("p,none,2,"));
    assertThat(result.problems().get(0).notes())
        .contains(
            "Missing, and left out of every figure: run 2 of none.",
            "No feasible point, and so ranked last: runs 1, 3, 4 and 5 of none.");
  }

  @Test
  void wilcoxonMatchesRunsByNumber() {
    List<RunResult> gapped = new ArrayList<>(ladder("b", 8, 0.5).runs());
    gapped.set(0, RunResult.missing(1));
    ProblemRuns problem = problem("p", ladder("a", 8, 0), new SelectorRuns("b", gapped));
    Comparison paired =
        scores(
                assess(plan(Scaling.POOL, AssessmentOptions.Test.WILCOXON, Indicator.HV), problem),
                0)
            .comparisons()
            .get(0);
    assertThat(paired.p()).isEqualTo(2 / 128.0);
    assertThat(paired.outcome()).isEqualTo(Outcome.WIN);
    assertThat(scores(assess(HV, problem), 0).comparisons().get(0).outcome())
        .isEqualTo(Outcome.TIE);
  }

  @Test
  void pairwiseIndicatorsMeetEveryRivalRun() throws IOException {
    String a = "0 1; 0.5 0.5; 1 0";
    String b = "0 1; 0.6 0.6";
    Indicator[] pairwise = {Indicator.COVERED, Indicator.COVERAGE, Indicator.ISC};
    Assessment result =
        assess(
            plan(Scaling.POOL, AssessmentOptions.Test.STOCHASTIC_DOMINANCE, pairwise),
            problem("p", selector("a", a, a, a), selector("b", b, b, b, b)));
    assertThat(medians(scores(result, 0))).containsExactly(point("0.333333 1"), within(1e-6));
    assertThat(medians(scores(result, 1))).containsExactly(0.5, 0);
    assertThat(medians(scores(result, 2))).containsExactly(33, 11);
    assertThat(result.verdict().subList(0, 3))
        .allMatch(line -> line.endsWith("a is better than b."));
    assertThat(table(result, "pairs.csv")).contains("p,coverage,a,b,0.5", "p,isc,b,a,11");
  }

  @Test
  void curvesHoldEachRunAtItsLatestSnapshot() {
    List<Snapshot> early =
        List.of(new Snapshot(10, points("5 5")), new Snapshot(30, points("1 1")));
    List<Snapshot> late = List.of(new Snapshot(20, points("3 3")), new Snapshot(30, points("0 0")));
    SelectorRuns runs =
        new SelectorRuns(
            "a",
            List.of(
                new RunResult(1, points("1 1"), early, false),
                new RunResult(2, points("0 0"), late, false)));
    ProblemAssessment.SelectorView view =
        assess(plan(Scaling.NONE, HV.test(), Indicator.EPS_ADD), problem("p", runs))
            .problems()
            .get(0)
            .selectors()
            .get(0);
    assertThat(view.curves().get(0)).extracting(c -> c.evaluations()).containsExactly(20L, 30L);
    assertThat(view.curves().get(0))
        .extracting(c -> c.summary().median())
        .containsExactly(4.0, 0.5);
    assertThat(view.medianRun()).isEqualTo(2);
    assertThat(view.surfaces().get(2).points()).containsExactly(point("1 1"));
  }

  @Test
  void estimatesAreLabelledEverywhere() throws IOException {
    RunResult run = RunResult.of(1, List.of(Fixtures.sphere(new Random(1), 40, 25)));
    Assessment result =
        assess(
            HV, ProblemRuns.of("p", objectives(25), List.of(new SelectorRuns("a", List.of(run)))));
    assertThat(table(result, "indicators.csv").get(1)).startsWith("p,a,1,hv-estimate,");
    assertThat(AssessmentText.of(result)).contains("hv (estimate)", "more than 20 points in 25");
  }

  @Test
  void anyMixOfEmptyMissingAndTiedRunsIsAssessed() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      AssessmentOptions plan =
          plan(
              Scaling.values()[seed % 3],
              AssessmentOptions.Test.values()[seed / 3 % 3],
              Indicator.values());
      Assessment result = assess(plan, ragged("p", random), ragged("q", random));
      for (ProblemAssessment problem : result.problems()) {
        for (Scores scores : problem.scores()) {
          assertThat(scores.samples().stream().flatMap(sample -> sample.values().stream()))
              .as("seed %d, %s", seed, scores.indicator())
              .noneMatch(value -> Double.isNaN(value.value()));
          assertThat(
                  scores.samples().stream()
                      .mapToInt(s -> s.counts().wins() - s.counts().losses())
                      .sum())
              .isZero();
        }
      }
      assertThat(AssessmentText.of(result)).as("seed %d", seed).doesNotContain("NaN", "null");
      if (seed % 10 == 0) {
        AssessmentFiles.write(folder, result);
      }
    }
  }

  private static ProblemRuns ragged(String label, Random random) {
    int objectives = 1 + random.nextInt(4);
    int mostPoints = random.nextInt(5);
    SelectorRuns[] selectors = new SelectorRuns[1 + random.nextInt(4)];
    Arrays.setAll(
        selectors,
        s -> {
          List<RunResult> runs = new ArrayList<>();
          for (int number = 1, last = random.nextInt(9); number <= last; number++) {
            double[][] points =
                Fixtures.grid(random, random.nextInt(mostPoints + 1), objectives, 3);
            runs.add(
                random.nextInt(5) == 0
                    ? RunResult.missing(number)
                    : RunResult.of(number, List.of(points)));
          }
          return new SelectorRuns("s" + s, runs);
        });
    return ProblemRuns.of(label, objectives(objectives), List.of(selectors));
  }
}
