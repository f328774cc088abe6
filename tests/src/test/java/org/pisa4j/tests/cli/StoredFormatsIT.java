package org.pisa4j.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Tools;

/** What users stored under format 1 opens whole. */
class StoredFormatsIT extends InFolder {
  private static final String RESUME =
      "solve --problem hpt --set level=1 --selector nsga2 --population 4 --evaluations 8 --in-process --out run";

  @BeforeEach
  void copyFolders() throws IOException {
    FileUtils.copyDirectory(
        Tools.ROOT.resolve("tests/src/test/resources/format-1").toFile(), here.path().toFile());
  }

  @Test
  void runResumesFromItsJournalAlone() {
    Map<String, String> before = here.contents("run", "run.json");
    here.run("report run").succeeded();
    assertThat(here.run(RESUME).succeeded().err()).isEmpty();
    assertThat(here.contents("run")).containsAllEntriesOf(before);
  }

  @Test
  void studyKeepsItsRuns() {
    Map<String, String> before = here.contents("study", "study.json");
    here.run("report study").succeeded();
    assertThat(here.run("study study.toml --out study").succeeded().err())
        .startsWith("0 runs to make");
    assertThat(here.contents("study")).containsAllEntriesOf(before);
  }

  @Test
  void laterFormatOrDamageIsRefused() {
    String record = here.read("run/run.json");
    here.write("run/run.json", record.replace("\"format\": 1", "\"format\": 2"));
    here.run(RESUME).failed(2, "has format 2, and this release reads only format 1");
    here.write("run/run.json", record.substring(0, 200));
    here.run(RESUME).failed(2, "run.json:", "is damaged");
  }
}
