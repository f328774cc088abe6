package org.pisa4j.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.xml.parsers.DocumentBuilderFactory;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;
import org.w3c.dom.Document;

/** Headless Chromium on one local page at a time. */
final class Browser implements AutoCloseable {
  /** The share of a chart's pixels that are neither transparent nor grey. */
  private static final String COLOURED_SHARE =
      """
      const canvas = arguments[0].querySelector("canvas");
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      let coloured = 0;
      for (let at = 0; at < data.length; at += 4) {
        const [red, green, blue] = [data[at], data[at + 1], data[at + 2]];
        if (data[at + 3] > 40 && Math.max(red, green, blue) - Math.min(red, green, blue) > 50) coloured++;
      }
      return (4 * coloured) / data.length;
      """;

  private static final String MISPLACED_LABELS =
      """
      chart.getZr().storage.getDisplayList().filter(e => e.type === "tspan" && e.style.text.trim()).map(e => {
        e.setBoundingRect(null); // else it is placed by the room allowed, not by the text
        const box = e.getBoundingRect().clone();
        [box.y, box.height] = [box.y + box.height / 2 - 7, 14];
        box.applyTransform(e.transform);
        return { text: e.style.text, left: box.x + 2, right: box.x + box.width - 2, top: box.y + 2, bottom: box.y + box.height - 2 };
      }).filter((a, _, all) => a.left < 0 || a.top < 0 || a.right > chart.getWidth() || a.bottom > chart.getHeight()
        || all.some(b => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      ).map(a => a.text)
      """;

  /** Selenium warns if it has no DevTools bindings for this Chromium; none are used. */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;
  private final Path downloads;
  private String address = "";

  Browser(Path folder) throws IOException {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    downloads = Files.createDirectory(folder.resolve("downloads"));
    ChromeOptions options = new ChromeOptions().setBinary(Tools.program("chromium").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--disable-component-update",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Tools.program("chromedriver").toFile())
            .build();
    driver = new ChromeDriver(service, options);
    leave();
  }

  /** Ends whatever the last page was still doing. */
  void leave() throws IOException {
    driver.get("about:blank");
    complaints();
  }

  void open(Path page) {
    open(page, 1400, "light");
  }

  void open(Path page, int width, String colourScheme) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colourScheme))));
    address = page.toUri().toString();
    driver.get(address);
    settle();
  }

  void reload() {
    driver.navigate().refresh();
    settle();
  }

  /** Presses keys wherever the keyboard is, and returns the element that has it then. */
  WebElement press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
    settle();
    return keyboard();
  }

  WebElement keyboard() {
    return driver.switchTo().activeElement();
  }

  /** The texts of a chart that overlap another or pass its edge. */
  List<?> misplacedLabels(WebElement figure) {
    return (List<?>) ask(figure, MISPLACED_LABELS);
  }

  /** Console errors and requests for anything but the page, since the last call. */
  List<String> complaints() throws IOException {
    List<String> found = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.BROWSER)) {
      // The tests' own reading of pixels draws this advice.
      if (!entry.getMessage().contains("willReadFrequently")) {
        found.add("console: " + entry.getMessage());
      }
    }
    ObjectMapper json = new ObjectMapper();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = json.readTree(entry.getMessage()).path("message");
      String url = event.at("/params/request/url").asText();
      // A page whose run goes on loads itself again.
      boolean own =
          url.equals(address)
              || url.startsWith(address + "?edition=")
              || url.startsWith("data:")
              || url.startsWith("blob:");
      if (event.path("method").asText().equals("Network.requestWillBeSent") && !own) {
        found.add("request: " + url);
      }
    }
    return found;
  }

  /** Waits for the drawing that the last action asked for. */
  void settle() {
    driver.executeAsyncScript(
        "requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(arguments[0])))");
  }

  Object script(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  WebElement one(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  String text(String selector) {
    return one(selector).getDomProperty("textContent");
  }

  List<String> texts(String selector) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)";
    return ((List<?>) script(script, selector)).stream().map(String::valueOf).toList();
  }

  WebElement inView(WebElement element) {
    script("arguments[0].scrollIntoView({block: 'center', inline: 'center'})", element);
    settle();
    return element;
  }

  void click(WebElement element) {
    inView(element).click();
    settle();
  }

  void type(WebElement input, String keys) {
    inView(input).sendKeys(keys);
    settle();
  }

  void choose(WebElement list, int index) {
    click(list.findElements(By.tagName("option")).get(index));
  }

  /** The element that holds a figure's chart, once that is drawn. */
  WebElement chart(WebElement figure) {
    WebElement chart = inView(figure.findElement(By.className("chart")));
    Running.until("a chart", () -> !chart.findElements(By.tagName("canvas")).isEmpty());
    return chart;
  }

  /** Axes and text are grey, so only data gives a chart colour. */
  void assertChartsDrawn(int count) {
    List<WebElement> figures = all("figure");
    assertThat(figures).hasSize(count);
    for (WebElement figure : figures) {
      Number share = (Number) script(COLOURED_SHARE, chart(figure));
      assertThat(share.doubleValue()).as(figure.getText()).isPositive();
    }
  }

  /** The value of an expression in {@code chart}, the ECharts instance of a figure. */
  Object ask(WebElement figure, String expression) {
    return script(
        "const chart = echarts.getInstanceByDom(arguments[0]); return " + expression,
        chart(figure));
  }

  /** Moves the mouse to the pixel that an expression in {@code chart} gives. */
  Actions pointAt(WebElement figure, String pixel) {
    int[] at = onScreen(figure, pixel);
    return new Actions(driver).moveToLocation(at[0], at[1]);
  }

  void drag(WebElement figure, String fromPixel, String toPixel) {
    int[] to = onScreen(figure, toPixel);
    pointAt(figure, fromPixel).clickAndHold().moveToLocation(to[0], to[1]).release().perform();
    settle();
  }

  private int[] onScreen(WebElement figure, String pixel) {
    String moved = "at + chart.getDom().getBoundingClientRect()[k ? 'top' : 'left']";
    List<?> at = (List<?>) ask(figure, pixel + ".map((at, k) => Math.round(" + moved + "))");
    return at.stream().mapToInt(value -> ((Number) value).intValue()).toArray();
  }

  /** Presses the button of that caption within an element, and reads the file that it saves. */
  String download(WebElement within, String caption, String fileName) throws IOException {
    click(within.findElement(By.xpath(".//button[.='" + caption + "']")));
    Path file = downloads.resolve(fileName);
    Running.until(fileName, () -> file.toFile().length() > 0);
    String text = Files.readString(file);
    Files.delete(file);
    return text;
  }

  /** A figure's export, which must be well-formed XML. */
  Document svg(WebElement figure, String fileName) throws Exception {
    chart(figure);
    byte[] bytes = download(figure, "SVG", fileName).getBytes(StandardCharsets.UTF_8);
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes));
  }

  void assertFitsItsWidth() {
    assertThat(script("const e = document.documentElement; return e.scrollWidth - e.clientWidth"))
        .as("pixels past the screen's edge")
        .isEqualTo(0L);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
