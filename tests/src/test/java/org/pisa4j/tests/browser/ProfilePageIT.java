package org.pisa4j.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import org.pisa4j.internal.monitor.report.ProfileReport;
import org.pisa4j.internal.variators.traits.Profile;
import org.pisa4j.internal.variators.traits.Profile.Column;
import org.pisa4j.internal.variators.traits.Profile.Curves;
import org.pisa4j.internal.variators.traits.Profile.Field;

class ProfilePageIT extends PageTestBase {
  private static Column column(String name, String unit, double... values) {
    return new Column(name, unit, values);
  }

  @Test
  void drawsAPlotPerUnitAndTheFieldOnItsUnevenGrid() throws Exception {
    Curves curves =
        new Curves(
            "history",
            column("time", "s", 0, 1, 2),
            List.of(
                column("centre", "°C", 20, 30, 35),
                column("pressure", "MPa", 0, 100, 100),
                column("wall", "°C", Double.NaN, 25, 26)),
            List.of(new Profile.Mark(AWKWARD, 1)));
    // T = r + 10 z, which bilinear interpolation reproduces.
    Field field =
        new Field(
            "final",
            column("r", "mm", 0, 1, 10),
            column("z", "mm", 0, 10),
            column("T", "°C", 0, 1, 10, 100, 101, 110),
            List.of(
                new Profile.Region("food", 0, 5, 0, 5), new Profile.Region("can", 0, 5.1, 0, 5.1)));
    ProfileReport.write(
        folder, new Profile("Vessel", "A sketch.", List.of(curves), List.of(field)));
    browser.open(folder.resolve("profile.html"));

    browser.assertChartsDrawn(3);
    assertThat(browser.texts("figure h3")).containsExactly("centre, wall", "pressure", "T (°C)");
    assertThat(
            browser
                .svg(browser.one("figure"), "centre-wall.svg")
                .getDocumentElement()
                .getTextContent())
        .contains(AWKWARD, "time (s)");

    WebElement picture = browser.one(".field");
    String heights =
        "chart.getZr().storage.getDisplayList().filter(e => ['food', 'can'].includes(e.style.text)).map(e => e.transform[5])";
    assertThat(
            ((Number) browser.ask(picture, heights + ".reduce((a, b) => Math.abs(a - b))"))
                .doubleValue())
        .as("pixels between the regions' labels")
        .isBetween(15.0, 30.0);
    browser.pointAt(picture, "chart.convertToPixel('grid', [4, 8])").perform();
    assertThat(Double.parseDouble(browser.text(".field .hint").split(" ")[1]))
        .isCloseTo(84, within(0.3));
    assertThat(browser.svg(picture, "T-C.svg").getElementsByTagName("image").getLength()).isOne();

    browser.open(folder.resolve("profile.html"), 360, "dark");
    browser.assertChartsDrawn(3);
    browser.assertFitsItsWidth();
  }
}
