package org.pisa4j.tests.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pisa4j.tests.support.CPrograms;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;

/** A user who changes their mind, with real processes. */
class GoingOnIT extends InFolder {
  private static final String QUICKLY = Plane.SOLVE + " --in-process --evaluations ";

  @BeforeEach
  void install() {
    Plane.install(here);
  }

  private List<double[]> front() {
    return Plane.rows(here, "out/front.csv");
  }

  private void edit(String file, String from, String to) {
    assertThat(here.read(file)).contains(from);
    here.write(file, here.read(file).replace(from, to));
  }

  @Test
  void aHigherBudgetCostsTheDifferenceAndAKillLeavesNoWorseFront() {
    here.run(QUICKLY + 100).succeeded();
    List<double[]> first = front();
    long calls = Plane.calls(here);
    assertThat(here.run(Plane.SOLVE + " --evaluations 120").succeeded().out())
        .contains("from 120 evaluations");
    assertThat(Plane.calls(here) - calls).isBetween(10L, 20L);
    assertThat(here.read("out/run.json"))
        .contains("\"legs\": [ " + calls + ", " + (Plane.calls(here) - calls) + " ]");
    List<double[]> second = front();
    Plane.covers(second, first);
    calls = Plane.calls(here) + 15;
    long hung = calls;
    here.write("hang", "" + hung);
    try (Running longer = here.start(Plane.SOLVE + " --evaluations 5000 --threads 1")) {
      Running.until(
          "the call that hangs", () -> Plane.calls(here) == hung || !longer.process().isAlive());
    }
    Plane.covers(front(), second);
    here.run(QUICKLY + 120).succeeded();
    Plane.covers(front(), second);
    assertThat(here.read("calls").lines()).hasSize((int) hung).doesNotHaveDuplicates();
  }

  @Test
  void anEditNeedsTheFlagAndThenRescoresForNoCall() {
    here.run(QUICKLY + 60).succeeded();
    long calls = Plane.calls(here);
    here.run(QUICKLY + "60 --set selector.seed=7").failed(2, "selector.seed", "--continue");
    edit("plane.toml", "<=90", "<=50");
    edit("plane.toml", "\"x\", lower = 0,", "\"x\", lower = 0.2,");
    Map<String, String> before = here.contents("out");
    here.run(QUICKLY + 60).failed(2, "--continue");
    assertThat(here.contents("out")).isEqualTo(before);
    long outside =
        here.read("calls")
            .lines()
            .filter(call -> Double.parseDouble(call.split(" ")[0]) < 0.2)
            .count();
    assertThat(here.run(QUICKLY + "60 --continue --selector spea2").succeeded().err())
        .contains(outside + " known designs are out of bounds");
    assertThat(front()).isNotEmpty().allMatch(row -> row[0] >= 0.2 && row[0] <= 0.5);
    assertThat(here.lines("out/evaluations.csv") - 1).isEqualTo(calls).isEqualTo(Plane.calls(here));

    edit(
        "plane.toml",
        "{name = \"g\"}]\nconstraint = [{name = \"load\", satisfied = \"<=50\"}]",
        "{name = \"g\"}, {name = \"load\", sense = \"max\"}]");
    here.run(QUICKLY + "60 --continue").succeeded();
    assertThat(front())
        .isNotEmpty()
        .allMatch(row -> row[4] == 100 * row[0])
        .anyMatch(row -> row[0] > 0.5);
    edit("plane.toml", "\"y\"", "\"z\"");
    here.run(QUICKLY + "60 --continue")
        .failed(
            2, "its variables were 'x y' and are now 'x z'", "pisa4j tell --problem plane.toml");
    assertThat(Plane.calls(here)).isEqualTo(calls);
  }

  @Test
  void theTablesAndTheReportShowWhichModelMadeEachEvaluation() {
    edit("plane.toml", "\"g\"", "\"model_version\"");
    edit("plane.toml", "\"load\"", "\"lo\\u00a0ad\"");
    here.run(QUICKLY + 30).succeeded();
    long first = Plane.calls(here);
    edit("plane.sh", "1 - $x", "2 - $x");
    assertThat(here.run(QUICKLY + 30).succeeded().err()).contains("'plane.sh' has changed");
    assertThat(here.run(QUICKLY + 50).succeeded().err()).contains("'plane.sh' has changed");
    List<String> table = here.read("out/evaluations.csv").lines().toList();
    assertThat(table.get(0)).endsWith(",failure,model_version_,design");
    assertThat(table.subList(1, (int) first + 1)).allMatch(row -> row.matches(".*,1,\\d+"));
    assertThat(table.subList((int) first + 1, table.size()))
        .isNotEmpty()
        .allMatch(row -> row.matches(".*,2,\\d+"));
    assertThat(here.read("out/front.csv"))
        .startsWith("x,y,f,model_version,model_version_,design\n");
    assertThat(here.read("out/report.html")).contains("2 versions of the model");
  }

  @Test
  void anEditInTheMiddleOfARunReachesEveryCopyAndItsRowsSaySo() throws IOException {
    here.write("hang", "15");
    try (Running run = here.start(QUICKLY + "40 --threads 2")) {
      Running.until(
          "the call that hangs", () -> Plane.calls(here) >= 15 || !run.process().isAlive());
      Path edited = here.write("edited", here.read("plane.sh").replace("1 - $x", "101 - $x"));
      Files.move(edited, here.resolve("plane.sh"), StandardCopyOption.ATOMIC_MOVE);
      Files.delete(here.resolve("hang"));
      assertThat(run.await().succeeded().err()).contains("'plane.sh' has changed");
    }
    assertThat(here.read("out/evaluations.csv").lines().skip(1).map(row -> row.split(",")))
        .allMatch(row -> row[7].equals(Double.parseDouble(row[3]) < 100 ? "1" : "2"))
        .anyMatch(row -> row[7].equals("2"));
  }

  @Test
  void aLegOfAFewFailuresAndNothingElseIsProbedToo() {
    here.run(QUICKLY + 20).succeeded();
    here.write("down", "0");
    here.run(QUICKLY + 26).failed(1, "no licence");
    assertThat(here.read("out/run.json")).contains("\"evaluations\": 20", "\"failed\": 0");
  }

  @Test
  void aSteepFrontKeepsEveryDesignThatItHasRoomFor() {
    edit("plane.sh", "1 - $x + $y", "10 ^ (-20 * $x)");
    assertThat(here.run(QUICKLY + "60 --size 100 --set trade_off=0.1").succeeded().err()).isEmpty();
    assertThat(here.lines("out/front.csv"))
        .isGreaterThan(30)
        .isEqualTo(
            1
                + Plane.rows(here, "out/nondominated.csv").stream()
                    .map(row -> row[0])
                    .distinct()
                    .count());
  }

  @Test
  void anOutageStopsTheRunAndBlamesNoDesign() throws IOException {
    here.write("down", "26");
    here.run(Plane.SOLVE + " --evaluations 60 --threads 3")
        .failed(1, "10 designs failed in a row", "no licence", "the same command goes on");
    assertThat(Plane.calls(here)).isLessThan(45);
    assertThat(here.lines("out/failures.csv")).isOne();
    Files.delete(here.resolve("down"));
    here.run(Plane.SOLVE + " --evaluations 60").succeeded();
    here.run(QUICKLY + "60 --out calm").succeeded();
    assertThat(here.contents("out", "journal", "simulator.log"))
        .isEqualTo(here.contents("calm", "journal"));
  }

  @Test
  void aStudyGivesAnEditedModelNewFoldersAndGoesOnBesideACSelector() throws IOException {
    Files.copy(CPrograms.get("selector"), here.resolve("selector"));
    here.write(
        "s.toml",
        "runs = 2\npopulation = 10\nevaluations = 30\n[[problem]]\nname = 'plane.toml'\nset = {threads = 1}\n[[selector]]\nname = 'c'\ncommand = ['./selector']");
    String study = "study s.toml --out out --in-process";
    here.write("down", "57");
    assertThat(here.run(study).succeeded().out())
        .containsPattern("c on plane: [1-4] of 60 evaluations failed");
    Files.delete(here.resolve("down"));
    assertThat(here.run(study + " --retry-failed").succeeded().out()).doesNotContain("failed");
    long calls = Plane.calls(here);
    here.run(study + " --evaluations 40").succeeded();
    assertThat(Plane.calls(here) - calls).isBetween(10L, 20L);

    Map<String, String> old = here.contents("out/plane/c", "front.txt");
    edit("plane.sh", "1 - $x", "101 - $x");
    assertThat(here.run(study + " --runs 3").succeeded().err())
        .startsWith("c on plane: 'plane.sh' has changed")
        .contains("3 runs to make");
    assertThat(here.read("out/plane/c/front.txt").lines().filter(line -> line.matches("[0-9].*")))
        .isNotEmpty()
        .allMatch(line -> Double.parseDouble(line.split(" ")[1]) >= 100);
    assertThat(here.contents("out/plane/c")).containsAllEntriesOf(old);
    edit("plane.sh", "101 - $x", "1 - $x");
    assertThat(here.run(study).succeeded().err()).startsWith("0 runs to make");
  }

  @Test
  void aPairStartedByHandGoesOnWithAHigherBudgetAndMakesASwappedSelectorsOwnRun() {
    here.cfg("PISA_", 10, 2);
    here.write("s.txt", "seed 1");
    pair(4, () -> here.start(CPrograms.get("selector"), "s.txt PISA_ 0.001"));
    List<double[]> first = front();
    long calls = Plane.calls(here);
    pair(4, () -> here.start("selector spea2 s.txt PISA_ 0.01"));
    assertThat(Plane.calls(here) - calls).isBetween(15L, 30L);
    here.write("out/journal", "");
    here.write("out/front.csv", "");
    pair(4, () -> here.start(CPrograms.get("selector"), "s.txt PISA_ 0.001"));
    calls = Plane.calls(here);
    pair(6, () -> here.start(CPrograms.get("selector"), "s.txt PISA_ 0.001"));
    assertThat(Plane.calls(here) - calls).isBetween(10L, 20L);
    Plane.covers(front(), first);
  }

  private void pair(int generations, Supplier<Running> selector) {
    here.write(
        "v.txt", "problem plane.toml\njournal out/journal\nresults out\nmaxgen " + generations);
    here.write("PISA_sta", "0");
    allSucceed(here.start("variator v.txt PISA_ 0.01"), selector.get());
  }

  @Test
  void renamingTheTemplatesFolderIsNoNewVersionOfTheModel() throws IOException {
    here.write("case/mesh/fine", "1");
    here.write("case/deck", "2");
    here.write("plane.toml", "once = true\ntemplate = 'case'\n" + Plane.PROBLEM);
    here.run(QUICKLY + 10).succeeded();
    Files.move(here.resolve("case"), here.resolve("inputs"));
    edit("plane.toml", "'case'", "'inputs'");
    for (int budget : List.of(10, 12)) {
      assertThat(here.run(QUICKLY + budget).succeeded().err()).doesNotContain("changed");
    }
    assertThat(here.read("out/evaluations.csv")).doesNotContain("model_version");
    Files.move(here.resolve("inputs/mesh"), here.resolve("inputs/other"));
    assertThat(here.run(QUICKLY + 12).succeeded().err()).contains("has changed");
  }

  @Test
  void afterAnEditTheFrontMarksOldDesignsAndStartingDesignsAreEvaluatedAgain() {
    here.run(QUICKLY + 20).succeeded();
    List<String> old = here.read("out/front.csv").lines().toList();
    here.write("again.csv", String.join("\n", old.subList(0, 3)));
    edit("plane.sh", "1 - $x", "101 - $x");
    here.run(QUICKLY + "22 --continue --set initial=again.csv").succeeded();
    assertThat(Plane.calls(here)).isEqualTo(22);
    assertThat(here.read("out/front.csv")).startsWith("x,y,f,g,model_version,design\n");
    assertThat(front())
        .allMatch(row -> row[4] == (row[3] < 100 ? 1 : 2))
        .anyMatch(row -> row[4] == 1);
    assertThat(Plane.rows(here, "out/evaluations.csv"))
        .hasSize(20)
        .filteredOn(row -> row[6] == 2)
        .allMatch(row -> row[3] > 100)
        .extracting(row -> row[7])
        .containsExactlyInAnyOrderElementsOf(
            Plane.rows(here, "again.csv").stream().map(row -> row[4]).toList());
  }

  /** No rename can replace a folder, which stands in for a file that a spreadsheet holds. */
  @Test
  void aTableThatCannotBeReplacedEndsNoRunAndIsBroughtUpToDateLater() throws IOException {
    here.run(QUICKLY + 10).succeeded();
    Files.delete(here.resolve("out/front.csv"));
    Files.createDirectory(here.resolve("out/front.csv"));
    assertThat(here.run(QUICKLY + 20).succeeded().err()).contains("front.csv: cannot be replaced");
    Files.delete(here.resolve("out/front.csv"));
    here.run(QUICKLY + 20).succeeded();
    here.run(QUICKLY + "10 --out calm").succeeded();
    here.run(QUICKLY + "20 --out calm").succeeded();
    assertThat(here.contents("out", "journal")).isEqualTo(here.contents("calm", "journal"));
  }
}
