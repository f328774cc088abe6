package org.pisa4j.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Place;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;

/** What users stored under format 1 opens whole. */
class StoredFormatsIT extends InFolder {
  private static final String RESUME =
      "solve --problem hpt --set level=1 --selector nsga2 --population 4 --evaluations 8 --in-process --out run";

  private static final String SOLVE_BEAM =
      "solve --problem beam.toml --population 10 --evaluations 60";

  private Place beam;

  @BeforeEach
  void copyFolders() throws IOException {
    FileUtils.copyDirectory(
        Tools.ROOT.resolve("tests/src/test/resources/format-1").toFile(), here.path().toFile());
    beam = new Place(here.resolve("beam"));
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

  @Test
  void finishedRunCostsNoCallAndKeepsItsResult() {
    Map<String, String> before =
        beam.contents("finished", "run.json", "journal", "evaluations.csv", "failures.csv");
    List<List<Double>> known = tabled("finished/evaluations.csv");
    List<List<Double>> failed = tabled("finished/failures.csv");
    beam.run("report finished").succeeded();
    assertThat(beam.run(SOLVE_BEAM + " --out finished").succeeded().out())
        .contains("60 evaluations");
    assertThat(beam.resolve("calls")).doesNotExist();
    assertThat(beam.contents("finished")).containsAllEntriesOf(before).containsKey("report.html");
    assertThat(tabled("finished/evaluations.csv")).isEqualTo(known);
    assertThat(tabled("finished/failures.csv")).isNotEmpty().isEqualTo(failed);
  }

  @Test
  void killedRunKeepsItsEvaluationsAndPaysOnlyForTheRest() {
    List<List<Double>> known =
        beam.read("killed/journal")
            .lines()
            .filter(line -> line.matches("\\w{8}\t(ok|failed)\t.*"))
            .map(line -> design(line.split("\t", -1)[2]))
            .toList();
    List<List<Double>> failed = tabled("killed/failures.csv");
    assertThat(known).hasSize(33);
    beam.run(SOLVE_BEAM + " --seed 2 --out killed").succeeded();
    List<List<Double>> calls = beam.read("calls").lines().map(StoredFormatsIT::design).toList();
    assertThat(calls)
        .hasSizeBetween(1, 60 - known.size())
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(known);
    assertThat(tabled("killed/evaluations.csv"))
        .hasSize(known.size() + calls.size())
        .containsAll(known)
        .containsAll(calls);
    assertThat(tabled("killed/failures.csv")).containsAll(failed);
    assertThat(tabled("killed/front.csv")).isNotEmpty();
    assertThat(beam.read("killed/run.json")).contains("\"finished\": true");
  }

  /**
   * As under a release whose default selector is another: the stored turns are not the ones asked.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sphere",
        "ibea",
        "wasf-ga --set variant=3A",
        "nearest-neighbour --set preset=paper --size 10"
      })
  void killedRunGoesOnUnderASelectorThatDiffers(String selector) {
    List<List<Double>> front = tabled("killed/front.csv");
    assertThat(
            beam.run(
                    SOLVE_BEAM
                        + " --seed 2 --out killed --in-process --continue --selector "
                        + selector)
                .succeeded()
                .err())
        .contains("diverges");
    assertThat(beam.read("calls").lines()).hasSizeBetween(1, 60 - 33).doesNotHaveDuplicates();
    assertThat(beam.lines("killed/evaluations.csv") - 1).isEqualTo(33 + beam.lines("calls"));
    assertThat(tabled("killed/evaluations.csv")).containsAll(front);
  }

  /** That release replayed from the seed under a higher budget, and strayed from the first run. */
  @Test
  void killedRunWhoseBudgetWasRaisedPaysOnlyForTheRest() {
    long known =
        beam.read("raised/journal")
            .lines()
            .filter(line -> line.matches("\\w{8}\t(ok|failed)\t.*"))
            .count();
    beam.run(SOLVE_BEAM + " --out raised --in-process --evaluations " + 110).succeeded();
    assertThat(beam.lines("calls")).isLessThanOrEqualTo(Math.max(0, 110 - known));
    assertThat(beam.lines("raised/evaluations.csv") - 1).isEqualTo(known + beam.lines("calls"));
  }

  @Test
  void finishedRunPaysOnlyForAHigherBudget() {
    beam.run(SOLVE_BEAM + " --out finished --in-process --evaluations 70").succeeded();
    assertThat(beam.lines("calls")).isBetween(1L, 10L);
    assertThat(beam.read("finished/journal")).startsWith("pisa4j-journal 3");
  }

  @Test
  void studyMarksItsOldRunsUntilTheyAreMadeAgain() {
    String study = "study study.toml --out study --in-process";
    assertThat(beam.run(study).succeeded().out())
        .contains("nsga2 on beam: 2 of 2 runs were made by an earlier release");
    assertThat(beam.run(study + " --evaluations 30").succeeded().out())
        .contains("nsga2 on beam: 2 of 2 runs were made by an earlier release");
    Running.Ended again = beam.run(study + " --rerun").succeeded();
    assertThat(again.err()).startsWith("4 runs to make");
    assertThat(again.out()).doesNotContain("earlier release");
  }

  @Test
  void studyOfASimulatorCostsNoCall() {
    Map<String, String> before =
        beam.contents("study/beam", "result.json", "journal", "evaluations.csv", "failures.csv");
    String indicators = beam.read("study/indicators.csv");
    beam.run("report study").succeeded();
    beam.run("study study.toml --out study").succeeded();
    assertThat(beam.resolve("calls")).doesNotExist();
    assertThat(beam.contents("study/beam")).containsAllEntriesOf(before);
    assertThat(beam.read("study/indicators.csv")).isEqualTo(indicators);
  }

  @Test
  void variatorAnswersFromItsJournal() throws IOException {
    String front = beam.read("pair/front.csv");
    List<List<Double>> known = tabled("pair/evaluations.csv");
    FileUtils.delete(beam.resolve("pair/front.csv").toFile());
    FileUtils.delete(beam.resolve("pair/evaluations.csv").toFile());
    beam.cfg("PISA_", 10, 2);
    allSucceed(
        beam.start("variator variator.txt PISA_ 0.01"),
        beam.start("selector nsga2 selector.txt PISA_ 0.01"));
    assertThat(beam.resolve("calls")).doesNotExist();
    assertThat(beam.read("pair/front.csv")).isEqualTo(front);
    assertThat(tabled("pair/evaluations.csv")).isEqualTo(known);
  }

  private List<List<Double>> tabled(String file) {
    return beam.read(file).lines().skip(1).map(StoredFormatsIT::design).toList();
  }

  /** The beam's three variables, from the start of a request or of a table's row. */
  private static List<Double> design(String line) {
    return Stream.of(line.split("[ ,]")).limit(3).map(Double::valueOf).toList();
  }
}
