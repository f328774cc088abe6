package org.pisa4j.tests.pisa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.assess.files.FrontFile;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.tests.support.CPrograms;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;

/** Our processes beside strict C programs. */
class CPartnersIT extends InFolder {
  private static final String SELECTOR = "seed 11\r\ntournament 2";

  private double[][] result(String file, int first) {
    return here.read(file)
        .lines()
        .map(
            line ->
                Stream.of(line.split(" "))
                    .skip(first)
                    .limit(2)
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toArray(double[][]::new);
  }

  /** The C variator's front is f1 + f2 = 1, and a random design has a sum of about 2. */
  private void assertNearTheCFront() {
    double[] sums =
        Stream.of(result("out.txt", 1)).mapToDouble(f -> f[0] + f[1]).sorted().toArray();
    assertThat(sums[sums.length / 2]).isBetween(0.999, 1.2);
  }

  @ParameterizedTest
  @MethodSource("everySelector")
  void eachSelectorServesAPlainCVariator(String selector) {
    here.cfg("PISA_", 20, 2);
    here.write("s.txt", SELECTOR);
    here.write("v.txt", "seed 1 maxgen 40 extension 0");
    // A side file of a dead run must not mislead.
    here.write(
        "PISA_gen", "pisa-ext 1\ncrc 1\nbudget 5\nused 1\nvariables 0\nindividuals 1\n0 0\nEND");
    allSucceed(
        here.start(CPrograms.get("variator"), "v.txt PISA_ 0.001"),
        here.start("selector " + selector + " s.txt PISA_ 0.01"));
    assertNearTheCFront();
    assertThat(here.resolve("PISA_ask")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "nearest-neighbour,0",
    "sphere,0",
    "epsilon-box,0",
    "wasf-ga,0",
    "nearest-neighbour,1",
    "sphere,1",
    "epsilon-box,1",
    "wasf-ga,1"
  })
  void paperPresetsAskACVariatorForPointsOrSayWhatTheyLeaveOut(String selector, int extension) {
    here.cfg("PISA_", 20, 2);
    here.write("s.txt", "preset paper");
    here.write("v.txt", "seed 1 maxgen 60 extension " + extension);
    Running variator = here.start(CPrograms.get("variator"), "v.txt PISA_ 0.001");
    try (variator) {
      String said = allSucceed(here.start("selector " + selector + " s.txt PISA_ 0.01")).err();
      assertThat(said.lines().filter(line -> line.contains("runs without"))).hasSize(1 - extension);
      assertThat(variator.await().succeeded().out()).isEqualTo("used 1200\n");
    }
    assertNearTheCFront();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ZDT3", "tanaka", "extrusion\ncase 1"})
  void variatorServesAPlainCSelector(String problem) {
    here.cfg("PISA_", 20, 2);
    here.write("s.txt", SELECTOR);
    here.write("v.txt", "problem " + problem + "\nmaxgen 20\n");
    allSucceed(
        here.start(CPrograms.get("selector"), "s.txt PISA_ 0.001"),
        here.start("variator v.txt PISA_ 0.01"));
    assertThat(result("dtlz_output.txt", 1).length).isBetween(5, 20);
  }

  @Test
  void pairStartedByHandGivesTheBytesOfSolve() {
    here.cfg("PISA_", 20, 3);
    here.write("s.txt", "seed 5\npreset paper\n");
    here.write(
        "v.txt",
        "problem dtlz2\nseed 5\nevaluations 777\nresults pair\nindividual_recombination_probability 0.9\n");
    allSucceed(
        here.start("selector sphere s.txt PISA_ 0.01 --timeout 60"),
        here.start("variator v.txt PISA_ 0.01"));
    here.run(
            "solve --problem dtlz2 --selector sphere --set preset=paper --seed 5 --population 20 --evaluations 777 --in-process --out solo")
        .succeeded();
    assertThat(here.read("pair/front.csv")).isEqualTo(here.read("solo/front.csv"));
  }

  private Running monitor(String type, int generations) {
    here.cfg("v_", 10, 2);
    here.cfg("s_", 10, 2);
    here.write("s.txt", SELECTOR);
    here.write(
        "m.txt",
        "seed 23\nnumberOfRuns 3\nnumberOfGenerations "
            + generations
            + "\noutputType "
            + type
            + "\noutputSet 5\ndebug 0");
    return here.start("monitor v.txt v_ s.txt s_ m.txt mon 0.01");
  }

  @ParameterizedTest
  @ValueSource(strings = {"all", "online", "offline"})
  void monitorRelaysBetweenTwoCPrograms(String type) {
    here.write("v.txt", "seed 1\nmaxgen 11\nextension 0");
    allSucceed(
        monitor(type, 10),
        here.start(CPrograms.get("variator"), "v.txt v_ 0.001"),
        here.start(CPrograms.get("selector"), "s.txt s_ 0.001"));
    assertThat(here.read("v.txt")).isEqualTo("seed 2025653533\nmaxgen 11\nextension 0");
    assertThat(here.read("mon.txt"))
        .startsWith("start commandLine\nv.txt v_ s.txt s_ m.txt mon 0.01\nend commandLine\n\n")
        .endsWith(SELECTOR + "\nend selParameter");
    for (String generation : List.of("0", "5", "10")) {
      assertThat(here.read("mon." + generation))
          .matches("(((\\d\\.\\d{9}e[-+]\\d\\d ){2}\n)+\n){3}");
    }
    double[][] last =
        FrontFile.read(here.resolve("mon.10")).get(2).points().toArray(double[][]::new);
    if (type.equals("all")) {
      assertThat(List.of(last)).containsExactlyInAnyOrder(result("out.txt", 1));
    } else {
      assertThat(Fronts.nonDominated(last)).hasSize(last.length);
    }
  }

  @Test
  void monitorReportsAVariatorThatStopsEarly() {
    here.write("v.txt", "seed 1\nmaxgen 3\nextension 0");
    try (Running monitor = monitor("all", 10)) {
      allSucceed(
          here.start(CPrograms.get("variator"), "v.txt v_ 0.001"),
          here.start("selector nsga2 s.txt s_ 0.01"));
      monitor.await().failed(1, "the variator stopped after 30 of 110 evaluations", "at least 11");
    }
  }

  @Test
  void monitorKeepsInfeasibleDesignsOutOfItsFilesBesideACSelector() {
    here.write("v.txt", "problem tanaka\n");
    allSucceed(
        monitor("all", 0),
        here.start("variator v.txt v_ 0.01"),
        here.start(CPrograms.get("selector"), "s.txt s_ 0.001"));
    assertThat(here.read("mon.0").lines().filter(line -> !line.isEmpty()))
        .hasSizeLessThan(15)
        .allMatch(line -> Double.parseDouble(line.split(" ")[0]) < 1.3);
  }

  @Test
  void cfgThatDoesNotFitTheProblemEndsBothSides() {
    here.cfg("PISA_", 10, 3);
    here.write("s.txt", SELECTOR);
    here.write("v.txt", "problem ZDT1");
    try (Running selector = here.start(CPrograms.get("selector"), "s.txt PISA_ 0.001")) {
      here.run("variator v.txt PISA_ 0.01").failed(2, "PISA_cfg:4: zdt1 has 2 objectives, not 3");
      selector.await().succeeded();
    }
  }

  @Test
  void malformedDataEndsTheSelectorWithFileAndLine() {
    here.cfg("PISA_", 2, 2);
    here.write("s.txt", SELECTOR);
    here.write("PISA_ini", "6\n0 1 2\n1 0,5 2\nEND");
    here.write("PISA_sta", "1");
    here.run("selector sphere s.txt PISA_ 0.01")
        .failed(2, "PISA_ini:3: expected an objective value, got '0,5'");
    assertThat(here.read("PISA_sta")).isEqualTo("7\n");
  }

  @Test
  void loneSelectorSaysWhatItWaitsForAndKeepsASecondOneOut() {
    here.write("s.txt", SELECTOR);
    try (Running first = here.start("selector sphere s.txt PISA_ 0.01")) {
      Running.until("a note", () -> first.err().contains("waiting for state 1 in PISA_sta"));
      here.run("selector nsga2 s.txt PISA_ 0.01").failed(1, "another selector");
      here.run("selector nsga2 s.txt other_ 0.01 --timeout 0.2")
          .failed(1, "gave up after 0.2 s of waiting for state 1 in other_sta");
      assertThat(first.process().isAlive()).isTrue();
    }
  }
}
