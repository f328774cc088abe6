package org.pisa4j.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** One browser per class, and after each test: no console error and no request. */
abstract class PageTestBase {
  /** Means something in HTML, SVG, CSV, LaTeX, ECharts' templates and the page's own frame. */
  static final String AWKWARD = "=1,\"</script><img src=x>&{a}{{data}}%_\\";

  static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start(@TempDir Path home) throws IOException {
    browser = new Browser(home);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  @AfterEach
  void pageWasQuiet() throws IOException {
    assertThat(browser.complaints()).isEmpty();
    browser.leave();
  }
}
