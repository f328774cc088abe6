package org.pisa4j.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.tests.support.Cli;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;

class SolveIT extends InFolder {
  private static final String SMALL = "solve --population 20 --evaluations 615 ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nearest-neighbour",
        "sphere --set surrogates=off",
        "epsilon-box --set surrogates=off",
        "wasf-ga --set surrogates=off",
        "nsga2",
        "spea2",
        "ibea",
        "rpsga",
        "moead",
        "gde3",
        "nsga2 --set external_archive=true",
        "nearest-neighbour --set preset=paper",
        "sphere --set preset=paper",
        "epsilon-box --set preset=paper",
        "wasf-ga --set preset=paper",
        "wasf-ga --set variant=2A",
        "wasf-ga --set variant=3B",
        "nearest-neighbour --plain"
      })
  void processesGiveTheBytesOfOneJvmInAnyLocale(String selector) {
    String line = SMALL + "--problem srinivas --selector " + selector;
    here.run(line + " --out apart").succeeded();
    List<String> german =
        Cli.command(
            List.of("-Duser.language=de", "-Duser.country=DE"),
            (line + " --out together --in-process --threads 3").split(" "));
    allSucceed(Running.start(here.path(), german));
    assertThat(here.contents("apart"))
        .containsOnlyKeys("front.csv", "front.txt", "run.json", "report.html")
        .isEqualTo(here.contents("together"));
    assertThat(here.read("apart/run.json"))
        .contains("\"evaluations\": " + (selector.endsWith("--plain") ? 600 : 615));
  }

  @ParameterizedTest
  @CsvSource({
    "extrusion,'N,Tb1,Tb2,Tb3,L1,L2,H1,H3,P,e,Q,Lmelt,Tmelt,Power,WATS'",
    "HPT,'T0,Tr,dP1,dP2,dP3,dP4,dP5,dP6,dP7,dP8,bsaa,vitamin_c,Tmax'"
  })
  void modelsGiveTheSameBytesOnAnyThreadsAndEvaluateConfirmsThem(String problem, String header) {
    String line = "solve --population 20 --evaluations 60 --problem " + problem;
    here.run(line + " --out one --threads 1 --in-process").succeeded();
    here.run(line + " --out three --threads 3").succeeded();
    assertThat(here.contents("one", "journal")).isEqualTo(here.contents("three", "journal"));
    String again =
        here.run("evaluate --problem " + problem + " one/front.csv --profile inside")
            .succeeded()
            .out();
    assertThat(again).startsWith(header + ",violation\n");
    assertThat(again.replace(",violation\n", ",design\n").replace(",0\n", "\n"))
        .isEqualTo(here.read("one/front.csv").replaceAll(",\\d+\n", "\n"));
    assertThat(here.resolve("inside/profile.html")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--problem dtzl2|did you mean 'dtlz2'",
        "--problem zdt1 --selector shpere|did you mean 'sphere'",
        "--problem zdt1 --objectives 3|--objectives: zdt1 has 2 objectives, not 3",
        "--problem zdt1 --set eta_mutatoin=3|did you mean 'eta_mutation'",
        "--problem zdt1 --evaluations 25,000|--evaluations: 'evaluations' must be a whole number",
        "--problem zdt1 --selector wasf-ga --set reference=1,2,3|one number for each of the 2 objectives",
        "--problem zdt1 --evalutions 5|did you mean '--evaluations'",
        "--problem zdt1 --set initial=none.csv|none.csv: cannot be read",
        "--problem none.toml|none.toml: cannot be read",
        "--problem zdt1 --selector nsga2 --evaluations 50|at least the population of 100",
        "--problem zdt1 --population 2000000000|from 1 to 1000000",
        "--problem zdt1 --spark local|needs the Spark module",
        "--problem zdt1 --set seed|expected KEY=VALUE"
      })
  void foreseeableMistakeIsCaughtBeforeAnyWork(String arguments, String message) {
    assertThat(here.run("solve --out out " + arguments).failed(2, message).err().lines())
        .hasSize(1);
    assertThat(here.resolve("out")).doesNotExist();
  }

  @Test
  void folderWithAnotherRunOrOtherResultsIsRefusedAndUnchanged() {
    String line = SMALL + "--in-process --set surrogates=off --problem zdt1 --out out";
    here.run(line).succeeded();
    Map<String, String> before = here.contents("out");
    here.run(line + " --seed 2").failed(2, "holds a run with seed '1', not '2'");
    here.run(line + " --variables 5").failed(2, "another problem");
    here.run(line + " --evaluations 600").failed(2, "may rise but not fall");
    here.write("out/report.html", "");
    here.run("report out").succeeded();
    assertThat(here.contents("out")).isEqualTo(before);
    here.run(line + " --evaluations 700").succeeded();
    here.write("mine/front.csv", "precious");
    here.run(line + " --out mine").failed(2, "holds front.csv but no run.json");
    here.run(line + " --out mine/front.csv/below").failed(2, "cannot be written");
  }

  @Test
  void earlierFrontSeedsTheFirstPopulation() {
    here.run(SMALL + "--in-process --set surrogates=off --problem zdt1 --out first").succeeded();
    here.run(
            "solve --problem zdt1 --selector nsga2 --out second --population "
                + (here.lines("first/front.csv") - 1)
                + " --evaluations "
                + (here.lines("first/front.csv") - 1)
                + " --set initial=first/front.csv")
        .succeeded();
    assertThat(here.read("second/front.csv"))
        .isEqualTo(here.read("first/front.csv").replaceAll(",\\w+\n", "\n"));
  }

  @Test
  void runWithNoFeasibleDesignSaysSoAndWritesNoFront() {
    Running.Ended ended =
        here.run("solve --problem osyczka2 --population 2 --evaluations 2 --in-process --out out")
            .succeeded();
    assertThat(ended.err())
        .contains("no feasible design was found; the least violation was")
        .containsPattern("'\\w+' (by|\\(at best) \\d");
    assertThat(here.read("out/front.txt")).isEmpty();
    assertThat(here.lines("out/front.csv")).isOne();
  }

  @ParameterizedTest
  @CsvSource({"extrusion, variator", "dtlz2, selector"})
  void childThatDiesEndsTheRest(String problem, String role) {
    String line = "solve --selector nsga2 --threads 1 --evaluations 2000000000 --out out";
    try (Running solve = here.start(line + " --problem " + problem)) {
      Running.until("a first front", () -> Files.exists(here.resolve("out/front.csv")));
      List<ProcessHandle> children = solve.process().descendants().toList();
      children.stream()
          .filter(child -> List.of(child.info().arguments().orElseThrow()).contains(role))
          .forEach(ProcessHandle::destroyForcibly);
      solve
          .await()
          .failed(1, "the " + role + " ended with status 137", "The result so far is in out");
      allEnd(children);
    }
  }

  @Test
  void tableInAnotherCodePageIsReadWithAWarning() throws IOException {
    Files.writeString(
        here.resolve("d.csv"), "x1;x2;note\n0,5;1;проба\n", Charset.forName("windows-1251"));
    Running.Ended ended = here.run("evaluate --problem binh2 d.csv").succeeded();
    assertThat(ended.out()).endsWith("\n0.5,1,5,36.25,0\n");
    assertThat(ended.err()).contains("d.csv:2: is not UTF-8");
  }

  @Test
  void everyCommandHasHelpWithAnExample() {
    for (String command :
        List.of(
            "solve",
            "ask",
            "tell",
            "study",
            "selector",
            "variator",
            "monitor",
            "evaluate",
            "indicator",
            "compare",
            "report",
            "list")) {
      assertThat(here.run(command + " --help").succeeded().out())
          .contains("Example:\n  pisa4j " + command);
    }
    assertThat(here.run("list sphere").succeeded().out())
        .contains("Selector sphere", "Problem sphere");
    here.run("slove").failed(2, "did you mean 'solve'");
  }

  @Test
  void hugeClaimsAreRefusedInASmallHeap() throws IOException {
    here.cfg("PISA_", 2, 2);
    here.write("s.txt", "");
    here.write("PISA_ini", "2000000001\n0 1 2\nEND");
    here.write("PISA_sta", "1");
    here.write("deep.toml", "a = " + "[".repeat(100_000));
    try (RandomAccessFile file = new RandomAccessFile(here.resolve("big.csv").toFile(), "rw")) {
      file.setLength(3L << 30);
    }
    Map.of(
            "selector sphere s.txt PISA_ 0.01",
            "from 1 to 3000000",
            "evaluate --problem zdt1 big.csv",
            "larger than the limit",
            "study deep.toml --out o",
            "deep.toml")
        .forEach(
            (line, message) -> {
              try (Running running =
                  Running.start(here.path(), Cli.command(List.of("-Xmx256m"), line.split(" ")))) {
                running.await().failed(2, message);
              }
            });
  }

  @Test
  void aReaderThatStopsEarlyIsNoFaultButAFullDeviceIs() {
    Map.of("| true", "", "> /dev/full", "standard output cannot be written")
        .forEach(
            (end, said) -> {
              List<String> command = new ArrayList<>(List.of("sh", "-c", "\"$@\" " + end, "sh"));
              command.addAll(Cli.command(List.of(), "list"));
              try (Running run = Running.start(here.path(), command)) {
                assertThat(run.await().err().strip().replace("error: ", "")).isEqualTo(said);
              }
            });
  }
}
