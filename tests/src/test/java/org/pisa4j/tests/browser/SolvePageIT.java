package org.pisa4j.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.pisa4j.internal.monitor.report.SolveReport;
import org.pisa4j.internal.monitor.solve.RunPage;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.StoredRun;
import org.w3c.dom.Document;

class SolvePageIT extends PageTestBase {
  private static final String DESIGNS_SHOWN = "#designs tbody td:first-child";

  /** Scaled to their ranges, the regrets are (0, 1), (.1, .6), (.4, .3), (.7, .1) and (1, 0). */
  private static final List<double[]> BEAMS =
      List.of(
          new double[] {1, 10, 100},
          new double[] {2, 11, 140},
          new double[] {0.1 + 0.2, 14, 170},
          new double[] {4, 17, 190},
          new double[] {5, 20, 200});

  private Path beams(String name, List<String> folders) {
    StoredRun run =
        new StoredRun(folder).with("problem", name).with("settings", Map.of(name, name));
    run.variable("depth", 0, 5).objective(name, "min").objective("load", "max").columns("folder");
    for (int k = 0; k < BEAMS.size(); k++) {
      run.result(
          Stream.concat(Arrays.stream(BEAMS.get(k)).boxed(), folders.stream().skip(k).limit(1))
              .toArray());
    }
    return run.page();
  }

  private static List<double[]> rows(int count, int width) {
    Random random = new Random(1);
    return IntStream.range(0, count).mapToObj(k -> random.doubles(width).toArray()).toList();
  }

  private StoredRun random(int variables, int objectives, int count) {
    StoredRun run = new StoredRun(folder);
    IntStream.range(0, variables).forEach(k -> run.variable("x" + k, 0, 1));
    IntStream.range(0, objectives).forEach(k -> run.objective("f" + k, "min"));
    rows(count, variables + objectives)
        .forEach(row -> run.result(Arrays.stream(row).boxed().toArray()));
    return run;
  }

  private static WebElement limit(String label) {
    return browser.one("input[aria-label='" + label + "']");
  }

  @Test
  void marksFollowTheFilterAndTheSelectionDownloadsExactly() throws Exception {
    browser.open(beams("mass", List.of()));
    browser.assertChartsDrawn(3);
    assertThat(browser.texts("#designs .marks"))
        .containsExactly("Best mass", "", "Balanced", "", "Best load");
    assertThat(browser.text("#design-title")).isEqualTo("Design 3");
    assertThat(browser.text("#answers"))
        .contains("1 of 5 designs lies against depth\u00a0≤", "keeps only its result");

    browser.type(limit("load from"), "150,5");
    assertThat(browser.text("#count")).isEqualTo("3 of 5 designs selected");
    assertThat(browser.texts("#designs .marks"))
        .containsExactly("Best mass", "Balanced", "Best load");

    browser.click(browser.one("#designs button[title^=load]"));
    assertThat(browser.texts(DESIGNS_SHOWN)).containsExactly("5", "4", "3");
    assertThat(
            browser.download(browser.one("#toolbar"), "Download selection as CSV", "selection.csv"))
        .isEqualTo(
            "depth,mass,load,design\n5,20,200,5\n4,17,190,4\n0.30000000000000004,14,170,3\n");

    browser.type(limit("mass to"), "0");
    assertThat(browser.texts(DESIGNS_SHOWN)).isEmpty();
    browser.type(limit("depth to"), "1,500");
    assertThat(limit("depth to").getDomAttribute("aria-invalid")).isEqualTo("true");
    browser.type(limit("load to"), "2 mm");
    assertThat(browser.text("#limit-faults"))
        .contains("depth: “1,500” may mean 1.5 or 1500", "load: “2 mm” sets no limit");
    browser.click(browser.one("#clear"));
    assertThat(browser.text("#limit-faults")).isEmpty();
    assertThat(browser.texts(DESIGNS_SHOWN)).hasSize(5);
    assertThat(limit("load from").getDomProperty("value")).isEmpty();
  }

  @Test
  void brushingOneChartFiltersTheOthersAndTheTable() {
    browser.open(beams("mass", List.of()));
    WebElement scatter = browser.one(".scatter");
    WebElement parallel = browser.one(".parallel");
    String greyed = "chart.getOption().series[0].data.length";

    browser.drag(
        scatter,
        "chart.convertToPixel('grid', [10.5, 195])",
        "chart.convertToPixel('grid', [18, 120])");
    assertThat(browser.texts(DESIGNS_SHOWN)).containsExactly("2", "3", "4");
    assertThat(browser.ask(parallel, greyed)).isEqualTo(2L);

    String onDepthAxis = "chart.getModel().getComponent('parallel').coordinateSystem.dataToPoint";
    browser.drag(parallel, onDepthAxis + "(4.5, 'dim2')", onDepthAxis + "(1.5, 'dim2')");
    assertThat(browser.texts(DESIGNS_SHOWN)).containsExactly("2", "4");
    assertThat(browser.ask(scatter, greyed)).isEqualTo(3L);

    browser.pointAt(scatter, "chart.convertToPixel('grid', [11, 140])").click().perform();
    assertThat(browser.text("#design-title")).isEqualTo("Design 2");
    assertThat(browser.text("#designs [aria-current=true] td")).isEqualTo("2");
  }

  @Test
  void theKeyboardPassesTheTableAndOutlivesEachRedrawing() {
    browser.open(beams("mass", List.of()));
    browser.type(browser.one("#designs tbody tr:nth-child(4)"), " ");
    assertThat(browser.text("#design-title")).isEqualTo("Design 4");
    assertThat(browser.press(Keys.TAB).getText()).startsWith("5");
    assertThat(browser.press(Keys.TAB).getText()).isEqualTo("Show");
    assertThat(browser.press(Keys.ENTER)).isEqualTo(browser.one("#count"));
    assertThat(browser.press(Keys.TAB, Keys.ENTER)).isEqualTo(browser.one("#clear"));

    browser.type(browser.one("#marks button:last-child"), " ");
    assertThat(browser.keyboard().getText()).isEqualTo("Best load");
  }

  @Test
  void aLimitMayHaveItsUnitAndKeepsThePickedDesign() throws Exception {
    Path page = beams("design", List.of());
    Path record = folder.resolve("run.json");
    Files.writeString(record, Files.readString(record).replaceAll("(\"unit\": ?)\"\"", "$1\"mm\""));
    RunPage.rewrite(folder);
    browser.open(page);
    browser.click(browser.one("#designs tbody tr"));
    browser.type(limit("design to"), "18 mm");
    assertThat(browser.texts(DESIGNS_SHOWN)).containsExactly("1", "2", "3", "4");
    assertThat(browser.text("#design-title")).isEqualTo("Design 1");
    assertThat(
            browser.download(browser.one("#toolbar"), "Download selection as CSV", "selection.csv"))
        .startsWith("depth,design,load,design_\n");
  }

  @Test
  void theParallelPlotShowsWholeNamesAndEveryBand() throws Exception {
    StoredRun run = new StoredRun(folder);
    IntStream.range(0, 12).forEach(k -> run.variable("barrel temperature " + k, 0, 1));
    run.objective("deflection_at_the_tip", "min").result(Collections.nCopies(13, 1).toArray());
    browser.open(run.page(), 900, "light");
    WebElement parallel = browser.one(".parallel");
    browser.type(limit("deflection_at_the_tip to"), "1");
    assertThat(browser.misplacedLabels(parallel)).isEmpty();
    assertThat(
            browser.ask(
                parallel,
                "chart.getZr().storage.getDisplayList().filter(e => e.name === 'main').length"))
        .isEqualTo(1L);
    assertThat(browser.download(parallel, "SVG", "Parallel-coordinates.svg"))
        .contains("fill-opacity=\"0.35\"", "temperature")
        .doesNotContain("…", "...");
  }

  @Test
  void labelsStayText() throws Exception {
    browser.open(beams(AWKWARD, List.of("@a", "b", "año", "d", "e")));
    WebElement scatter = browser.one(".scatter");
    browser.pointAt(scatter, "chart.convertToPixel('grid', [11, 140])").perform();
    Running.until("a tooltip", () -> !browser.all(".tip").isEmpty());

    assertThat(browser.text(".tip")).contains("<img src=x>");
    assertThat(browser.all("img")).isEmpty();
    assertThat(browser.texts("title, h1, #settings dt, #settings dd")).containsOnly(AWKWARD);
    assertThat(
            browser.download(browser.one("#toolbar"), "Download selection as CSV", "selection.csv"))
        .startsWith("\ufeffdepth,\"'" + AWKWARD.replace("\"", "\"\"") + "\",load,folder,design\n")
        .contains("\n1,10,100,'@a,1\n");
    Document svg = browser.svg(scatter, "Scatter.svg");
    assertThat(svg.getDocumentElement().getTextContent()).contains(AWKWARD, "load, max");
    assertThat(svg.getElementsByTagName("path").getLength()).isGreaterThan(BEAMS.size());
  }

  @Test
  void tenThousandDesignsAreAllFilteredButNotAllListed() {
    browser.open(random(10, 3, 10_000).page());
    browser.assertChartsDrawn(3);
    browser.type(limit("f1 to"), ".05");

    long within = rows(10_000, 13).stream().filter(row -> row[11] <= 0.05).count();
    assertThat(browser.text("#count")).isEqualTo(within + " of 10,000 designs selected");
    browser.click(browser.one("#next"));
    assertThat(browser.text("#page")).isEqualTo("21 to 40 of " + within);
    assertThat(browser.texts(DESIGNS_SHOWN)).hasSize(20);
  }

  @Test
  void manyColumnsFitADarkPhone() {
    browser.open(random(100, 16, 50).page(), 360, "dark");
    browser.assertChartsDrawn(3);
    browser.assertFitsItsWidth();
    assertThat(browser.text(".parallel .hint")).contains(" 6 of 116 columns");
    assertThat(browser.one("body").getCssValue("background-color"))
        .isEqualTo("rgba(16, 21, 27, 1)");

    browser.click(browser.one("#theme"));
    assertThat(browser.one("body").getCssValue("color")).isEqualTo("rgba(27, 36, 48, 1)");
  }

  @Test
  void oneDesignInOneObjectiveIsDrawn() {
    browser.open(random(1, 1, 1).page());
    browser.assertChartsDrawn(3);
    assertThat(browser.texts("#marks button")).containsExactly("Best f0");
  }

  @Test
  void runWithoutADesignSaysWhy() {
    browser.open(
        random(2, 2, 0)
            .with("evaluations", 1200)
            .with("budget", 5000)
            .with("finished", false)
            .with("failed", 3)
            .with("least_violation", 0.25)
            .page());
    assertThat(browser.text("#notices"))
        .contains(
            "stopped after 1,200 of 5,000", "3 evaluations failed", "least violation was 0.25");
    assertThat(browser.one("#explorer").isDisplayed()).isFalse();
  }

  @Test
  void aRunThatWasKilledIsToldByItsFilesAge() throws Exception {
    StoredRun run = random(2, 2, 3).with("finished", false);
    Path page = run.page();
    SolveReport.write(page, RunRecord.read(folder), "nsga2", run.designs(), true);
    browser.open(page);
    assertThat(browser.text("#notices")).contains("While it goes on");
    Files.setLastModifiedTime(page, FileTime.from(Instant.now().minusSeconds(60)));
    browser.reload();
    assertThat(browser.text("#notices")).contains("seems to have stopped");
  }

  @Test
  void theCheckAfterEachTestSeesErrorsAndRequests() throws Exception {
    String faulty = "<img src='absent.png'><script>undefinedFunction()</script>";
    browser.open(Files.writeString(folder.resolve("faulty.html"), faulty));
    assertThat(browser.complaints())
        .anyMatch(text -> text.startsWith("request: file:") && text.endsWith("absent.png"))
        .anyMatch(text -> text.startsWith("console:") && text.contains("undefinedFunction"));
  }
}
