package org.pisa4j.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.StoredRun;

/** The page of a run that keeps all its evaluations. */
class FindingsPageIT extends PageTestBase {
  private static final List<String> ALLOYS = List.of("6061", AWKWARD, "steel");

  private StoredRun declared() {
    return new StoredRun(folder)
        .variable("depth", 0, 200)
        .log("gap", 0.001, 1000)
        .choice("alloy", ALLOYS)
        .objective("mass", "min")
        .objective("load", "max")
        .constraint("stress", "<=235")
        .columns("tip", "violation", "failure");
  }

  /** Depths 0 to 9 are non-dominated, 10 to 69 dominated, 70 to 79 infeasible, and 20 more fail. */
  private StoredRun beams() {
    StoredRun run = declared().with("legs", List.of(60, 40));
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      double gap = Math.pow(10, i % 7 - 3);
      String alloy = ALLOYS.get(i % 3);
      if (i >= 80) {
        run.tried(i, gap, alloy, "", "", "", "", "", AWKWARD);
        continue;
      }
      double load = i < 10 ? i : -10 * random.nextDouble();
      run.tried(
          i,
          gap,
          alloy,
          i,
          load,
          i < 10 ? 235 - i / 10.0 : i < 70 ? 100 : 300,
          2 * i,
          i < 70 ? 0 : 65,
          "");
      if (i < 10 && i % 3 == 0) {
        run.result(i, gap, alloy, i, load);
      }
    }
    return run;
  }

  private static WebElement box(String value) {
    return browser.one("input[value='" + value + "']");
  }

  private static WebElement limit(String label) {
    return browser.one("input[aria-label='" + label + "']");
  }

  @Test
  void answersTheFourQuestions() {
    browser.open(beams().page(), 800, "light");
    browser.assertChartsDrawn(5);
    browser.assertFitsItsWidth();
    assertThat(browser.texts("#answers b"))
        .containsExactly(
            "The hypervolume has levelled off.",
            "6 more non-dominated, 60 dominated, 10 infeasible, 20 failed.",
            "4 of 4 designs lie against stress\u00a0≤\u00a0235.",
            "depth for mass.");
    assertThat(
            browser.ask(
                browser.one("#growth"),
                "chart.getOption().series[0].markLine.data.map(line => line.xAxis)"))
        .isEqualTo(List.of(60L));
    assertThat(browser.text("#causes"))
        .contains(AWKWARD, "depth ≥\u00a080", "20 of 20 designs there");
    assertThat(browser.texts("#effects small").get(1)).startsWith("poor fit");
    assertThat(browser.texts("#effects td:last-child")).containsExactly("", "", "");
    assertThat(browser.text("#effects td")).isEqualTo("100\u00a0%rises");
    assertThat(browser.all("img")).isEmpty();
  }

  @Test
  void otherDesignsComeOnRequestAndEveryKindOfColumnFilters() throws Exception {
    browser.open(beams().page());
    assertThat(browser.text("#count")).isEqualTo("10 of 10 designs selected");
    browser.click(box("dominated"));
    browser.click(box("infeasible"));
    browser.type(limit("stress from"), "234.45");
    browser.type(limit("tip to"), "144");
    browser.click(box("6061"));
    browser.click(box("steel"));
    assertThat(browser.text("#count")).isEqualTo("3 of 80 designs selected");
    assertThat(
            browser.download(browser.one("#toolbar"), "Download selection as CSV", "selection.csv"))
        .startsWith("depth,gap,alloy,mass,load,stress,tip,violation,design\n1,0.01,\"'=1,")
        .endsWith(",300,140,65,71\n");

    browser.click(browser.one("#causes button"));
    assertThat(browser.text("#count")).isEqualTo("6 of 20 designs selected");
    assertThat(browser.text("#design")).contains("Design 83", "failed", AWKWARD);
    assertThat(browser.text(".scatter .hint")).contains("lack of a value on these axes: 6");

    browser.choose(browser.one(".scatter select"), 2);
    browser.click(browser.one("#designs button[title=gap]"));
    List<String> rows = browser.texts("#designs tbody tr");
    browser.reload();
    assertThat(browser.texts("#designs tbody tr")).isEqualTo(rows);
    assertThat(browser.one(".scatter select").getDomProperty("value")).isEqualTo("depth");
    browser.click(browser.one("#filters button:last-child"));
    assertThat(browser.text("#count")).isEqualTo("3 of 80 designs selected");
  }

  @Test
  void aDesignGoesByItsNumberAndACauseFollowsTheRun() throws Exception {
    StoredRun run = declared().columns("design").with("finished", false);
    run.result(1, 1, "steel", 1, 1).tried(1, 1, "steel", 1, 1, 100, 0, 0, "", 7);
    browser.open(run.tried(2, 1, "steel", "", "", "", "", "", "diverged at 2", 3).page());
    assertThat(browser.texts("#design-title, #designs tbody td:first-child"))
        .containsExactly("Design 7", "7");
    assertThat(
            browser.download(browser.one("#toolbar"), "Download selection as CSV", "selection.csv"))
        .endsWith(",tip,design\n1,1,steel,1,1,100,0,7\n");
    browser.click(browser.one("#causes button"));
    browser.type(browser.one("#designs tbody tr"), " ");

    for (int i = 10; i < 20; i++) {
      run.tried(i, 1, "steel", "", "", "", "", "", "diverged at " + i, i);
    }
    run.page();
    Running.until("the newer page", () -> browser.text("#count").startsWith("11 of 11"));
    assertThat(browser.keyboard().getText()).startsWith("3");
  }

  @Test
  void aLogVariableHasDecadesOnItsAxisAndAChoiceItsNames() throws Exception {
    browser.open(beams().page());
    WebElement scatter = browser.one(".scatter");
    List<WebElement> lists = browser.all(".scatter select");
    browser.choose(lists.get(0), 3);
    browser.choose(lists.get(1), 4);
    browser.choose(lists.get(2), 5);
    assertThat(browser.svg(scatter, "Scatter.svg").getDocumentElement().getTextContent())
        .contains("0.001", "0.01", "1000", "6061", "steel");
    browser.drag(
        scatter,
        "chart.convertToPixel('grid', [-1.5, 1.5])",
        "chart.convertToPixel('grid', [2.5, 2.5])");
    assertThat(browser.texts("#designs tbody td:first-child")).containsExactly("3", "6");
  }

  @Test
  void anOpenPageFollowsTheRunAndKeepsTheSelection() throws Exception {
    StoredRun run = declared().with("finished", false).with("evaluations", 3);
    run.result(1, 1, "steel", 1, 1).result(2, 1, "steel", 2, 2).result(3, 1, "steel", 3, 3);
    for (int i = 1; i <= 3; i++) {
      run.tried(i, 1, "steel", i, i, 100, 0, 0, "");
    }
    browser.open(run.page());
    browser.type(limit("mass from"), "1.5");
    browser.choose(browser.one(".scatter select"), 2);
    browser.click(browser.one("#designs tbody tr:last-child"));

    // Rows change places, the picked design is overtaken, and a column is added.
    StoredRun later =
        declared().columns("model_version").with("model_versions", 2).with("evaluations", 4);
    later
        .result(1, 1, "steel", 1, 1)
        .result(4, 1, "6061", 2, 9)
        .tried(4, 1, "6061", 2, 9, 100, 0, 0, "", 2);
    for (int i = 1; i <= 3; i++) {
      later.tried(i, 1, "steel", i, i, 100, 0, 0, "", 1);
    }
    later.page();
    Running.until("the newer page", () -> browser.text("#summary").endsWith("4 evaluations"));
    assertThat(browser.text("#count"))
        .isEqualTo("2 of 3 designs selected, with the picked one, which is dominated");
    assertThat(
            browser.download(browser.one("#toolbar"), "Download selection as CSV", "selection.csv"))
        .endsWith("\n3,1,steel,3,3,100,0,1,4\n");
    assertThat(limit("mass from").getDomProperty("value")).isEqualTo("1.5");
    assertThat(browser.one(".scatter select").getDomProperty("value")).isEqualTo("depth");
    assertThat(browser.text("#design"))
        .contains("Design 4", "Not in the result: dominated", "Version of the model1");
    assertThat(browser.text("#notices"))
        .contains("2 versions of the model")
        .doesNotContain("This run");
  }

  @Test
  void theParallelPlotBeginsWithAsManyAxesAsFitItsCard() {
    StoredRun run = new StoredRun(folder);
    for (int v = 0; v < 15; v++) {
      run.variable("x" + v, 0, 9);
    }
    run.objective("f", "min").result(Collections.nCopies(16, 1).toArray());
    browser.open(run.page(), 800, "light");
    assertThat(browser.text(".parallel .hint")).contains("13 of 16 columns");
    WebElement frame = browser.one(".parallel .scroll");
    assertThat(frame.getDomProperty("scrollWidth")).isEqualTo(frame.getDomProperty("clientWidth"));
  }

  @Test
  void twoVariablesWithLikeSharesAreBothNamed() {
    StoredRun run =
        new StoredRun(folder)
            .variable("a", 0, 9)
            .variable("b", 0, 9)
            .objective("f", "min")
            .columns("violation", "failure");
    for (int i = 0; i < 100; i++) {
      int a = i / 10;
      run.tried(a, i % 10, 1.01 * a + i % 10, 0, "");
    }
    browser.open(run.result(0, 0, 0).page());
    assertThat(browser.texts("#answers b")).contains("a and b for f.");
  }
}
