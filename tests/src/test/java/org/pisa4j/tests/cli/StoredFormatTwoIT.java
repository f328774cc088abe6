package org.pisa4j.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Tools;

/** What users stored with release 7dca44b opens whole, and nothing is paid for twice. */
class StoredFormatTwoIT extends InFolder {
  private static final String SOLVE = "solve --problem beam.toml --in-process --out ";
  private static final String NSGA2 = " --selector nsga2 --population 10";

  @BeforeEach
  void copyFolders() throws IOException {
    FileUtils.copyDirectory(
        Tools.ROOT.resolve("tests/src/test/resources/format-2").toFile(), here.path().toFile());
    here.resolve("beam.sh").toFile().setExecutable(true);
  }

  @ParameterizedTest
  @CsvSource({
    "finished," + SOLVE + "finished --evaluations 40",
    "legs," + SOLVE + "legs --evaluations 50" + NSGA2,
    "quick,solve --problem zdt1 --variables 4 --evaluations 60 --set differential=0.33 --out quick"
  })
  void finishedRunCostsNoCallAndKeepsEveryFile(String folder, String command) {
    Map<String, String> before = here.contents(folder);
    assertThat(here.run(command).succeeded().err()).isEmpty();
    assertThat(here.resolve("calls")).doesNotExist();
    assertThat(here.contents(folder)).containsAllEntriesOf(before).containsKey("report.html");
    assertThat(here.read(folder + "/report.html")).doesNotContain("Only the result is shown");
  }

  @Test
  void aKeyThatItWasGivenMayNotBeDropped() {
    here.run("solve --problem zdt1 --variables 4 --evaluations 60 --out quick")
        .failed(2, "selector.differential");
  }

  @ParameterizedTest
  @CsvSource({"killed,40 --seed 2,14", "finished,50,10", "legs,60" + NSGA2 + ",10", "asked,20,9"})
  void runGoesOnAndItsRowsBecomeItsNumbers(String folder, String flags, int rest) {
    List<String> rows = here.read(folder + "/evaluations.csv").lines().toList();
    here.run(SOLVE + folder + " --evaluations " + flags).succeeded();
    List<String> now = here.read(folder + "/evaluations.csv").lines().toList();
    for (int row = 0; row < rows.size(); row++) {
      assertThat(now.get(row)).isEqualTo(rows.get(row) + "," + (row == 0 ? "design" : row));
    }
    assertThat(here.lines("calls")).isBetween(1L, (long) rest).isEqualTo(now.size() - rows.size());
    assertThat(now.stream().map(row -> row.substring(row.lastIndexOf(','))))
        .doesNotHaveDuplicates();
  }

  @Test
  void killedBaselineEndsWithTheFrontOfAnUndisturbedRun() {
    assertThat(here.run(SOLVE + "killed-nsga2 --evaluations 60" + NSGA2).succeeded().err())
        .doesNotContain("diverges");
    assertThat(here.lines("calls")).isBetween(1L, 60L - 33);
    assertThat(here.read("killed-nsga2/front.csv")).isEqualTo(here.read("nsga2-front.csv"));
  }

  @Test
  void pendingDesignsStayPendingUnderNumbersOfTheirOwnUntilTheyAreTold() {
    String ask = "ask --problem beam.toml --out asked";
    assertThat(here.run(ask + " --pending").succeeded().out()).isEqualTo(here.read("pending.csv"));
    assertThat(here.run(ask + " --numbers").succeeded().out()).endsWith(",17\n");
    assertThat(here.read("asked/run.json"))
        .as("how it started is not known")
        .doesNotContain("\"start\"");
    String design = here.read("pending.csv").lines().toList().get(2);
    here.write("told.csv", "width,height,ribs,mass,stiffness,stress\n" + design + ",1,900,-1\n");
    assertThat(here.run("tell --problem beam.toml --out asked told.csv").succeeded().out())
        .startsWith("1 new result; 5 pending");
    assertThat(here.read("asked/front.csv")).endsWith(",1,900,13\n");
  }

  @Test
  void studyKeepsItsRunsThoughItsPopulationNowTellsItFromAnother() {
    Map<String, String> before = here.contents("study/beam");
    String study = "study study.toml --out study --in-process";
    for (int time = 0; time < 2; time++) {
      assertThat(here.run(study).succeeded().err()).startsWith("0 runs to make");
    }
    assertThat(here.contents("study/beam")).isEqualTo(before);
    assertThat(here.run(study + " --evaluations 110").succeeded().out())
        .contains("2 of 2 runs were made by an earlier release");
    assertThat(here.lines("calls")).isBetween(1L, 20L);
  }
}
