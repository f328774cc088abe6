package org.pisa4j.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import org.pisa4j.internal.assess.comparison.Assessment;
import org.pisa4j.internal.assess.comparison.AssessmentOptions;
import org.pisa4j.internal.assess.comparison.Assessor;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.indicators.Reference;
import org.pisa4j.internal.assess.runs.ProblemRuns;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.assess.runs.SelectorRuns;
import org.pisa4j.internal.monitor.report.StudyReport;
import org.pisa4j.problem.Objective;

class StudyPageIT extends PageTestBase {
  private static final AssessmentOptions PLAN =
      new AssessmentOptions(
          List.of(Indicator.HV, Indicator.IGD_PLUS, Indicator.COVERAGE),
          AssessmentOptions.Scaling.FRONT,
          1.1,
          AssessmentOptions.Test.MANN_WHITNEY,
          0.05);

  /** Points on a sphere around the origin, where a smaller radius is better. */
  private static List<double[]> shell(int objectives, double radius, int count, Random random) {
    List<double[]> points = new ArrayList<>();
    while (points.size() < count) {
      double[] point = random.doubles(objectives).toArray();
      double length =
          Math.sqrt(IntStream.range(0, objectives).mapToDouble(k -> point[k] * point[k]).sum());
      points.add(
          IntStream.range(0, objectives).mapToDouble(k -> radius * point[k] / length).toArray());
    }
    return points;
  }

  /** Each selector's runs lie well behind those of the one before. */
  private static ProblemRuns problem(int objectives, int runs, String... labels) {
    Random random = new Random(objectives);
    List<SelectorRuns> selectors = new ArrayList<>();
    for (String label : labels) {
      double radius = 1 + 0.15 * selectors.size();
      List<RunResult> made = new ArrayList<>();
      for (int number = 1; number <= runs; number++) {
        List<double[]> last = shell(objectives, radius, 40, random);
        List<RunResult.Snapshot> snapshots =
            List.of(
                new RunResult.Snapshot(100, shell(objectives, radius + 0.2, 10, random)),
                new RunResult.Snapshot(200, last));
        made.add(new RunResult(number, last, snapshots, false));
      }
      selectors.add(new SelectorRuns(label, made));
    }
    return new ProblemRuns(
        "shell " + objectives,
        IntStream.rangeClosed(1, objectives).mapToObj(k -> Objective.minimise("f" + k)).toList(),
        Reference.of(shell(objectives, 1, 300, random).toArray(double[][]::new), null),
        null,
        selectors);
  }

  private Assessment open(int width, String colourScheme, ProblemRuns... problems) {
    Assessment assessment = Assessor.assess(List.of(problems), PLAN);
    Path file = folder.resolve("report.html");
    StudyReport.write(file, assessment);
    browser.open(file, width, colourScheme);
    return assessment;
  }

  @Test
  void opensWithTheVerdictAndDrawsEachProblem() throws Exception {
    String[] labels = {"near", "middle, with a label too long for one line of a panel", "far"};
    Assessment assessment =
        open(1400, "light", problem(2, 8, labels), problem(3, 8, labels), problem(5, 8, labels));

    assertThat(browser.texts("#verdict p")).isNotEmpty().isEqualTo(assessment.verdict());
    assertThat(browser.texts("#medians tbody tr:first-child small"))
        .containsExactly("2/0/0", "1/0/1", "0/0/2");
    assertThat(browser.texts("#problem-1 td.win")).hasSize(3);
    assertThat(browser.texts("#problem-1 tr:last-child td.loss"))
        .hasSize(2)
        .allMatch(text -> text.endsWith("A = 0.00"));
    browser.assertChartsDrawn(11);
    for (WebElement list : browser.all("figure select")) {
      browser.choose(list, 1);
    }
    browser.assertChartsDrawn(11);

    assertThat(
            browser.download(
                browser.one("#medians + figure"), "SVG", "Critical-difference-diagram.svg"))
        .contains(
            "Mean rank by hypervolume", "critical difference 1.91", "near (1.00)", "far (3.00)");
    browser.choose(browser.one("#navigation select"), 1);
    assertThat(browser.text("#medians h3")).isEqualTo("Median IGD+ (lower is better)");
    assertThat(browser.all("#medians td.best:nth-child(2)")).hasSize(3);
    String[] cells =
        browser
            .download(browser.one("#medians"), "CSV", "medians-igd-plus.csv")
            .lines()
            .toList()
            .get(1)
            .split(",");
    assertThat(cells)
        .startsWith("shell 2", "near", "igd-plus")
        .endsWith("2", "0", "0", "0", "false");
    assertThat(Double.parseDouble(cells[3]))
        .isEqualTo(
            assessment.problems().get(0).scores().get(1).samples().get(0).summary().median());

    browser.choose(browser.one("#navigation select"), 2);
    assertThat(browser.text("#problem-1"))
        .contains("mean coverage of the rival", "There is no curve of coverage", "rival: Wilcoxon");
    for (WebElement figure :
        browser.all("#medians + figure, figure.wide, #problem-1 figure:first-child")) {
      assertThat(browser.misplacedLabels(figure)).isEmpty();
    }
  }

  @Test
  void exportsShowWhatIsChosenAlsoAfterAReload() throws Exception {
    open(1400, "light", problem(2, 5, "near", "distant"));
    browser.choose(browser.one("#navigation select"), 1);
    browser.pointAt(browser.all("figure").get(1), "[10, 12]").click().perform();
    browser.reload();
    assertThat(browser.download(browser.all("figure").get(1), "SVG", "shell-2-convergence.svg"))
        .contains("IGD+", "distant")
        .doesNotContain("near<", "#0072b2");
    assertThat(browser.download(browser.one("#medians"), "LaTeX", "medians-igd-plus.tex"))
        .contains(
            "Median IGD+ (lower is better). The best median is bold",
            "wins/ties/losses",
            "level 0.05");
    assertThat(
            browser.download(
                browser.all("#problem-1 section").get(1), "LaTeX", "shell-2-tests-igd-plus.tex"))
        .contains("better ($+$), worse ($-$)", "corrected $p$");
  }

  @Test
  void theTableOfPairsTakesTheRoomThatItNeeds() {
    open(
        1400,
        "light",
        problem(
            2,
            5,
            "nearest-neighbour",
            "sphere-control",
            "epsilon-box",
            "wasf-ga",
            "nsga2",
            "spea2 (paper)",
            "ibea (paper)"));
    browser.settle();
    assertThat(
            browser.script(
                "return [...document.querySelectorAll('#problem-1 .scroll')].filter(e => e.scrollWidth > e.clientWidth).length"))
        .isEqualTo(0L);
  }

  @Test
  void labelsStayTextInEveryExport() throws Exception {
    open(1400, "light", problem(2, 5, AWKWARD, "[b]", "__proto__"));
    WebElement medians = browser.one("#medians");

    assertThat(browser.texts("#medians thead .label"))
        .containsExactly("Problem", AWKWARD, "[b]", "__proto__");
    assertThat(browser.all("img")).isEmpty();
    assertThat(browser.download(medians, "CSV", "medians-hv.csv"))
        .contains("\nshell 2,\"'=1,\"\"<");
    assertThat(browser.download(medians, "LaTeX", "medians-hv.tex").lines())
        .startsWith(
            "\\begin{tabular}{lrrr}",
            "\\hline",
            "Problem & =1,\"\\textless{}/script\\textgreater{}\\textless{}img src=x\\textgreater{}"
                + "\\&\\{a\\}\\{\\{data\\}\\}\\%\\_\\textbackslash{} & {[}b{]} & \\_\\_proto\\_\\_ \\\\");
    List<String> names = List.of("box-plots", "convergence", "fronts", "attainment-differences");
    for (int index = 0; index < names.size(); index++) {
      String file = "shell-2-" + names.get(index) + ".svg";
      assertThat(
              browser
                  .svg(browser.all("figure").get(index), file)
                  .getDocumentElement()
                  .getTextContent())
          .as(file)
          .contains("=1,\"</script><img", "[b]");
    }
  }

  @Test
  void fewFailedAndInfeasibleRunsAreToldOnAPhone() {
    List<Objective> objectives = List.of(Objective.minimise("cost"), Objective.maximise("yield"));
    List<double[]> front = List.of(new double[] {1, -70}, new double[] {2, -90});
    List<SelectorRuns> selectors =
        List.of(
            new SelectorRuns(
                "sound", List.of(RunResult.of(1, front), RunResult.of(2, front.subList(0, 1)))),
            new SelectorRuns(
                "infeasible", List.of(RunResult.of(1, List.of()), RunResult.of(2, List.of()))),
            new SelectorRuns("failed", List.of(RunResult.missing(1), RunResult.missing(2))));
    open(360, "dark", ProblemRuns.of("plant", objectives, selectors));

    browser.assertChartsDrawn(3);
    browser.assertFitsItsWidth();
    assertThat(browser.text("#medians .hint")).contains("too few runs");
    assertThat(browser.ask(browser.one("figure.wide"), "chart.getOption().yAxis[0].max"))
        .isEqualTo(90L);
    browser.choose(browser.one("#navigation select"), 1);
    assertThat(browser.texts("#medians tbody td")).endsWith("∞not tested", "–no runs");
    assertThat(browser.text("figure .hint")).contains("finite value: 2 runs");
    browser.choose(browser.one("figure.wide select"), 1);
  }

  @Test
  void oneSelectorInOneObjectiveGetsItsPage() {
    List<RunResult> runs =
        List.of(
            RunResult.of(1, List.of(new double[] {3})), RunResult.of(2, List.of(new double[] {4})));
    List<SelectorRuns> alone = List.of(new SelectorRuns("alone", runs));
    open(1400, "light", ProblemRuns.of("line", List.of(Objective.minimise("f")), alone));

    browser.assertChartsDrawn(1);
    assertThat(browser.text("#summary")).isEqualTo("1 selector on 1 problem, 2 runs each");
  }
}
