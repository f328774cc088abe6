package org.pisa4j.tests.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;

class AskTellIT extends InFolder {
  private static final String ASK =
      "ask --problem plane.toml --out out --population 6 --evaluations 30";
  private static final String TELL = "tell --problem plane.toml --out out told.csv";

  @BeforeEach
  void install() {
    Plane.install(here);
    here.write("plane.toml", Plane.PROBLEM.replaceFirst("command.*", ""));
  }

  private List<String> ask(String flags) {
    return here.run(ASK + flags).succeeded().out().lines().skip(1).toList();
  }

  private static String result(String design, String format) {
    double[] d = Stream.of(design.split(",")).mapToDouble(Double::parseDouble).toArray();
    return String.format(Locale.GERMANY, format, d[0], d[1], d[0], 1 - d[0] + d[1], 100 * d[0]);
  }

  @Test
  void aSpreadsheetsRoundedRowsSettleTheirDesignsAndSolveGoesOn() {
    List<String> asked = ask(" --count 5");
    assertThat(ask(" --pending")).isEqualTo(asked);
    String sheet =
        "\ufeffTrials of March\r\nY;note;X;G;f;load\r\n"
            + asked.stream()
                .limit(3)
                .map(design -> result(design, "%2$.4f;ok;%1$.4f;%4$.4f;%3$.4f;%5$.2f\r\n"))
                .collect(Collectors.joining())
            + result(asked.get(3), "%2$.4f;cracked;%1$.4f;;;\r\n")
            + "0;last year;0,5;0,5;0,5;50\r\n;;;;;\r\n";
    here.write("told.csv", sheet);
    assertThat(here.run(TELL).succeeded().out())
        .startsWith(
            "5 new results, 1 failed, 4 matched to pending designs despite rounding; 1 pending");
    assertThat(here.run("ask --problem plane.toml --out out --pending").succeeded().out())
        .isEqualTo("x,y\n" + asked.get(4) + "\n");
    assertThat(here.read("out/evaluations.csv")).contains(asked.subList(0, 4)).hasLineCount(6);
    assertThat(here.read("out/front.csv")).contains("\n0.5,0,0.5,0.5,6\n");

    Map<String, String> before = here.contents("out");
    assertThat(here.run(TELL).succeeded().out()).startsWith("0 new results, 5 known already");
    here.write("told.csv", "x,y,f,g,load\n0.25,0,0.25,0.75,25\n0.5,0,0.5,0.7,50\n");
    here.run(TELL)
        .failed(
            2, "told.csv:3: design 6 is known with the values 0.5, 0.5, 50", "nothing was stored");
    here.write("told.csv", "x,y,f,load\n0.25,0,0.25,25\n");
    here.run(TELL).failed(2, "told.csv:1:", "no column 'g'");
    here.write("told.csv", "x,y,f,g,load\n0.25,0,0.25,3 kg,25\n");
    here.run(TELL).failed(2, "told.csv:2: 'g' must be a number");
    String solve = ASK.replace("ask", "solve") + " --in-process";
    here.run(solve).failed(2, "'command' must name a program");
    assertThat(here.contents("out")).isEqualTo(before);

    List<double[]> told = Plane.rows(here, "out/front.csv");
    here.write("plane.toml", Plane.PROBLEM);
    here.run(solve).succeeded();
    assertThat(Plane.calls(here)).isBetween(15L, 25L);
    Plane.covers(Plane.rows(here, "out/front.csv"), told);
  }

  @Test
  void askKeepsTheRunsSettingsAndAnOldTableMayLackALaterColumn() {
    ask(" --selector sphere --set trade_off=0");
    here.run("ask --problem plane.toml --out out").succeeded();
    assertThat(here.read("out/run.json"))
        .contains(
            "\"selector\": \"sphere\"",
            "\"population\": \"6\"",
            "\"selector.trade_off\": \"0\"",
            "\"budget\": 30");
    String rows =
        "x,y,f,g,load,violation,failure\n0.5,0,0.5,0.5,,,\n0.25,0,,,,,cracked\n0.75,0,0.75,0.25,75,0,\n";
    here.write("told.csv", rows);
    assertThat(here.run(TELL).succeeded().out()).startsWith("3 new results, 1 failed;");
    assertThat(here.run(TELL).succeeded().out()).startsWith("0 new results");
    assertThat(here.read("out/evaluations.csv").replaceAll(",\\w+\n", "\n")).isEqualTo(rows);
  }

  @Test
  void aLaterAskWithNoFlagsUsesTheModelsAsTheFirstWould() {
    String bare = "ask --problem plane.toml --out out --count 12";
    String first = here.run(bare + " --evaluations 30").succeeded().out();
    here.write(
        "told.csv",
        "x;y;f;g;load\n"
            + first
                .lines()
                .skip(1)
                .map(design -> result(design, "%.9f;%.9f;%.9f;%.9f;%.9f\n"))
                .collect(Collectors.joining()));
    here.run(TELL).succeeded();
    // The front has y = 0, and one random design in twenty is this near.
    assertThat(
            here.run(bare)
                .succeeded()
                .out()
                .lines()
                .skip(1)
                .filter(design -> Double.parseDouble(design.split(",")[1]) < 0.05))
        .hasSizeGreaterThan(5);
  }

  @Test
  void severalAtOnceNeitherClashNorHandOutADesignTwice() {
    here.write("told.csv", "x,y,f,g,load\n0.1,0.5,0.1,1.4,10\n0.7,0.2,0.7,0.5,70\n2,0,2,-1,0\n");
    assertThat(here.run(TELL).succeeded().err()).contains("1 known design is out of bounds");
    here.write("told.csv", "x,y,f,g,load\n0.3,0.1,0.3,0.8,30\n");
    List<Running> calls =
        Stream.of(ASK, TELL, ASK, TELL, ASK)
            .map(line -> here.start(line.equals(ASK) ? line + " --count 20" : line))
            .toList();
    List<String> printed =
        calls.stream()
            .flatMap(call -> allSucceed(call).out().lines())
            .filter(line -> line.matches("[-\\d.E]+,[-\\d.E]+"))
            .toList();
    assertThat(printed)
        .hasSize(60)
        .doesNotHaveDuplicates()
        .containsExactlyInAnyOrderElementsOf(ask(" --pending"));
    assertThat(here.lines("out/evaluations.csv")).isEqualTo(5);
  }
}
