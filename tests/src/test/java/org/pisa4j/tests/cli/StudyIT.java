package org.pisa4j.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.tests.support.CPrograms;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;

class StudyIT extends InFolder {
  private static final String OURS =
      """
      runs = 4
      evaluations = 400
      population = 20
      [[problem]]
      name = "zdt3"
      [[problem]]
      name = "tanaka"
      label = "=1+1 <b>/"
      [[selector]]
      name = "sphere"
      set = { surrogates = "off" }
      [[selector]]
      name = "nsga2"
      """;

  private void install(String program) throws IOException {
    Files.copy(CPrograms.get(program), here.resolve(program));
  }

  @Test
  void jobsShardsAndTransportChangeNoByte() {
    here.write("s.toml", OURS);
    assertThat(here.run("study s.toml --out plain").succeeded().out()).contains("zdt3: medians");
    here.run("study s.toml --out jobs --jobs 3 --in-process").succeeded();
    allSucceed(
        here.start("study s.toml --out shards --shard 1/3 --in-process"),
        here.start("study s.toml --out shards --shard 3/3 --in-process"));
    here.run("report shards").failed(1, "5 runs are missing");
    here.run("study s.toml --out shards --shard 2/3 --in-process").succeeded();
    here.run("report shards").succeeded();
    assertThat(here.contents("plain"))
        .containsKeys("zdt3/sphere/front.txt", "tests.csv", "report.html")
        .isEqualTo(here.contents("jobs"))
        .isEqualTo(here.contents("shards"));
    assertThat(here.read("plain/indicators.csv"))
        .startsWith("problem,selector,run,indicator,value\n")
        .contains("\n'=1+1 <b>/,nsga2,4,hv,");
    here.run(
            "solve --problem zdt3 --selector sphere --set surrogates=off --seed 3 --population 20 --evaluations 400 --in-process --out third")
        .succeeded();
    assertThat(here.read("plain/zdt3/sphere/front.txt").split("\n\n")[2] + "\n")
        .isEqualTo(here.read("third/front.txt"));
  }

  @Test
  void onlyWhatIsNewOrChangedIsComputed() {
    Map<String, String> steps = new LinkedHashMap<>();
    steps.put(OURS, "16 runs");
    steps.put(OURS + "# a comment", "0 runs");
    steps.put(OURS.replace("runs = 4", "runs = 5"), "4 runs");
    steps.put(OURS + "[[selector]]\nname = 'ibea'", "8 runs");
    steps.put(OURS + "set = { tournament = 3 }", "8 runs");
    steps.put(OURS + "evaluations = 420", "8 runs");
    steps.put(OURS + "set = { tournament = 2 }", "0 runs");
    steps.forEach(
        (text, count) -> {
          here.write("s.toml", text);
          assertThat(here.run("study s.toml --out out --in-process").succeeded().err())
              .startsWith(count + " to make");
        });
  }

  @Test
  void cProgramsTakeEitherSideAndAFailingCellStopsNoOther() throws IOException {
    install("selector");
    install("variator");
    here.write("v.txt", "seed 1\nmaxgen 1\nextension 0\noutputfile out.txt\n");
    here.write(
        "s.toml",
        """
        runs = 3
        evaluations = 200
        population = 10
        [[problem]]
        name = "line"
        command = ["./variator"]
        parameters = "v.txt"
        objectives = 2
        [[problem]]
        name = "negative"
        command = ["./variator"]
        parameters = "v.txt"
        objectives = 2
        offset = [0, -5]
        [[problem]]
        name = "zdt1"
        [[selector]]
        name = "c"
        command = ["./selector"]
        [[selector]]
        name = "sphere"
        set = { surrogates = "off" }
        """);
    here.run("study s.toml --out out")
        .failed(
            1,
            "give objective 2 an 'offset'",
            "c on negative, run 1: the selector 'c' ended with status 3",
            "broken: next->f[k] >= 0",
            "1 of 6 cells failed");
    for (String cell : List.of("line/c", "line/sphere", "negative/sphere", "zdt1/c")) {
      assertThat(here.read("out/" + cell + "/front.txt").split("\n\n"))
          .as(cell)
          .hasSize(3)
          .doesNotHaveDuplicates()
          .noneMatch(run -> run.contains("#"));
    }
    assertThat(
            here.contents("out/line/c").keySet().stream().filter(name -> name.endsWith("out.txt")))
        .hasSize(3);
  }

  @Test
  void runWithNoFeasiblePointKeepsItsNumber() {
    here.write(
        "s.toml",
        "runs = 3\nevaluations = 2\npopulation = 2\n[[problem]]\nname = 'osyczka2'\n[[selector]]\nname = 'nsga2'");
    assertThat(here.run("study s.toml --out out --in-process").succeeded().out())
        .containsIgnoringCase("feasible");
    assertThat(here.read("out/osyczka2/nsga2/front.txt")).startsWith("# run 1: no feasible point");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "populaton = 3|s.toml:14: unknown key 'populaton'; did you mean 'population'",
        "set = { kappa = 1 }|s.toml:14: unknown key 'kappa'",
        "[[selector]]~name = 'NSGA2'|s.toml:15: 'NSGA2' stands twice",
        "[[selector]]~name = 'c'~command = ['./none']|s.toml:16: './none' is not an executable",
        "[[problem]]~name = 'zdt1'~objectives = 3|s.toml:16: zdt1 has 2 objectives, not 3",
        "size = |s.toml:14: not valid TOML",
        "[[problem]]~name = 'zdt1'~set = {selector.kappa = 1}|s.toml:16: no selector of this study has the key 'selector.kappa'"
      })
  void mistakeInTheFileIsCaughtBeforeAnyRun(String more, String message) {
    here.write("s.toml", OURS + more.replace('~', '\n'));
    here.run("study s.toml --out out").failed(2, message);
    assertThat(here.resolve("out")).doesNotExist();
  }

  @Test
  void killedStudyLeavesNoProcess() throws IOException {
    install("selector");
    here.write(
        "s.toml",
        "evaluations = 2000000000\n[[problem]]\nname = 'zdt1'\n[[selector]]\nname = 'c'\ncommand = ['./selector']");
    try (Running study = here.start("study s.toml --out out --jobs 2")) {
      Running.until("two pairs and the reaper", () -> study.process().descendants().count() >= 5);
      List<ProcessHandle> started = study.process().descendants().toList();
      study.process().destroyForcibly();
      allEnd(started);
    }
  }
}
