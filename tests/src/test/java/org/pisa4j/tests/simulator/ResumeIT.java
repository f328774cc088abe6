package org.pisa4j.tests.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.tests.support.CPrograms;
import org.pisa4j.tests.support.Cli;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;

/**
 * Real processes are killed at seeded moments, and new ones resume. {@code -Dpisa4j.kills=N} sets
 * how often.
 */
class ResumeIT extends InFolder {
  private static final int KILLS = Integer.getInteger("pisa4j.kills", 1);
  private static final int THREADS = 2;

  private static boolean isPisaProcess(ProcessHandle process) {
    return process.info().commandLine().orElse("").matches(".*(cli\\.Main |/selector ).*");
  }

  /** Kills the command or one of its JVMs again and again, and compares with an undisturbed run. */
  private void survive(String line) {
    Toy.install(here, 0.01);
    here.run(line.replace(" --in-process", "") + " --in-process --out calm").succeeded();
    long needed = Toy.asked(here);
    here.write("asked.txt", "");
    Random random = new Random(line.hashCode());
    for (int kill = 0; kill < KILLS; kill++) {
      long moment = Toy.asked(here) + 1 + random.nextInt((int) (needed / (KILLS + 1)));
      try (Running run = here.start(line + " --out stormy")) {
        Running.until("the moment", () -> Toy.asked(here) >= moment || !run.process().isAlive());
        List<ProcessHandle> all =
            Stream.concat(Stream.of(run.process().toHandle()), run.process().descendants())
                .toList();
        List<ProcessHandle> victims = all.stream().filter(ResumeIT::isPisaProcess).toList();
        ProcessHandle victim = victims.get(random.nextInt(victims.size()));
        assertThat(random.nextInt(4) == 0 ? victim.destroy() : victim.destroyForcibly()).isTrue();
        assertThat(run.await().status()).isNotZero();
        allEnd(all);
      }
    }
    here.run(line + " --out stormy").succeeded();
    assertThat(here.contents("stormy", "journal")).isEqualTo(here.contents("calm", "journal"));
    long repeated = Toy.asked(here) - needed;
    System.out.println("Kills: " + KILLS + ", evaluations repeated: " + repeated + " of " + needed);
    // A failure before the first success is not journalled, and may be repeated too.
    assertThat(repeated).isBetween(0L, (long) KILLS * THREADS + 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nearest-neighbour",
        "sphere --set preset=paper",
        "epsilon-box --set preset=paper --in-process",
        "wasf-ga --set variant=3A --in-process",
        "nsga2 --in-process",
        "spea2",
        "ibea --in-process",
        "rpsga --plain"
      })
  void solveEndsWithTheBytesOfAnUndisturbedRun(String selector) {
    survive(Toy.SOLVE + " --threads " + THREADS + " --selector " + selector);
  }

  @Test
  void soDoesAStudyWithACSelector() throws IOException {
    Files.copy(CPrograms.get("selector"), here.resolve("selector"));
    here.write(
        "s.toml",
        "runs = 1\npopulation = 16\nevaluations = 160\n[[problem]]\nname = 'toy/toy.toml'\nset = {threads = 2}\n[[selector]]\nname = 'c'\ncommand = ['./selector']");
    survive("study s.toml");
  }

  @Test
  void pairStartedByHandResumesFromItsJournal() {
    Toy.install(here, 0.01);
    here.cfg("PISA_", 16, 2);
    here.write("s.txt", "seed 1");
    List<Long> asked = new ArrayList<>();
    for (String step : List.of("calm", "killed", "resumed")) {
      String folder = step.equals("calm") ? step : "stormy";
      here.write(
          "v.txt",
          "problem toy/toy.toml\nmaxgen 8\nthreads 1\njournal "
              + folder
              + "/journal\nresults "
              + folder);
      here.write("PISA_sta", "7");
      here.write("asked.txt", "");
      try (Running selector = here.start(CPrograms.get("selector"), "s.txt PISA_ 0.001");
          Running variator = here.start("variator v.txt PISA_ 0.01")) {
        if (step.equals("killed")) {
          Running.until("half the run", () -> Toy.asked(here) > 60);
        } else {
          allSucceed(selector, variator);
        }
      }
      asked.add(Toy.asked(here));
    }
    assertThat(here.contents("stormy", "journal")).isEqualTo(here.contents("calm", "journal"));
    assertThat(asked.get(1) + asked.get(2) - asked.get(0)).isBetween(0L, 1L);
  }

  @Test
  void fullDiskStopsTheRunAndLosesNothing() {
    Toy.install(here, 0);
    here.run(Toy.QUICKLY + " --in-process --out calm").succeeded();
    // Past this limit on a file's size, a write fails half-way as it does on a full disk.
    List<String> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -f 16; exec \"$@\"", "sh"));
    limited.addAll(Cli.command(List.of(), (Toy.QUICKLY + " --out full").split(" ")));
    here.write("asked.txt", "");
    try (Running run = Running.start(here.path(), limited)) {
      run.await().failed(1, "cannot be written", "the same command resumes");
    }
    here.run(Toy.QUICKLY + " --out full").succeeded();
    assertThat(here.contents("full", "journal")).isEqualTo(here.contents("calm", "journal"));
  }

  @Test
  void higherBudgetReusesTheJournalAndFailuresAreRetriedOnRequest() {
    Toy.install(here, 0);
    String line = Toy.SOLVE + " --selector nsga2 --in-process --out out";
    here.run(line).succeeded();
    assertThat(here.lines("out/failures.csv")).isGreaterThan(3);
    assertThat(here.read("out/run.json")).doesNotContain("\"failed\": 0");
    here.run(line + " --evaluations 320").succeeded();
    assertThat(here.read("asked.txt").lines())
        .doesNotHaveDuplicates()
        .hasSize((int) here.lines("out/evaluations.csv") - 1);
    here.write("asked.txt.mended", "");
    here.run(line + " --evaluations 320 --retry-failed").succeeded();
    assertThat(here.read("out/run.json")).contains("\"failed\": 0");
  }

  @Test
  void changedProblemOrDamagedJournalChangesNothing() {
    Toy.install(here, 0);
    String line = Toy.QUICKLY + " --in-process --out out";
    here.run(line).succeeded();
    String problem = here.read("toy/toy.toml");
    Map<String, String> before = here.contents("out");
    here.write("toy/toy.toml", problem.replace("upper = 9", "upper = 8"));
    here.run(line).failed(2, "'variable n whole 0 to 9' is now 'variable n whole 0 to 8'");
    assertThat(here.contents("out")).isEqualTo(before);
    here.write("toy/toy.toml", problem);
    here.write("out/journal", here.read("out/journal").replaceFirst("\tok\t0", "\tok\t1"));
    before = here.contents("out");
    here.run(line).failed(2, "the journal is damaged");
    assertThat(here.contents("out")).isEqualTo(before);
  }

  @Test
  void longRunKeepsItsResultsCurrentAndItsFolderToItself() {
    Toy.install(here, 0.02);
    String line = Toy.SOLVE + "000 --out out";
    try (Running first = here.start(line)) {
      Running.until("a report", () -> Files.exists(here.resolve("out/report.html")));
      String early = here.read("out/front.csv");
      here.run(line).failed(2, "out: is in use by another run");
      assertThat(here.read("out/front.csv")).isNotEqualTo(early);
      assertThat(first.process().isAlive()).isTrue();
    }
  }

  @Test
  void simulatorThatNeverAnswersIsQuotedAndItsFolderMayBeTakenOver() {
    Toy.install(here, 0);
    String good = here.read("toy/toy.toml");
    here.write("toy/toy.toml", good.replace("toy.py", "tyo.py"));
    here.run(Toy.QUICKLY + " --out out").failed(1, "the first 10 evaluations all failed", "tyo.py");
    here.write("toy/toy.toml", good);
    here.run(Toy.QUICKLY + " --in-process --out out").succeeded();
  }
}
