package org.pisa4j.tests.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;

class TimeAndWorkersIT extends InFolder {
  @BeforeEach
  void install() {
    Plane.install(here);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --in-process"})
  void aTimeLimitWaitsForWhatIsInFlightAndTheSameCommandGoesOn(String transport)
      throws IOException {
    String line = Plane.SOLVE + " --evaluations 40 --threads 1" + transport;
    here.write("hang", "5");
    try (Running run = here.start(line + " --time-limit 3s")) {
      Running.until(
          "the call that hangs", () -> Plane.calls(here) == 5 || !run.process().isAlive());
      LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(3));
      Files.delete(here.resolve("hang"));
      assertThat(run.await().succeeded().out())
          .contains("The time is up after 5 of 40 evaluations");
    }
    assertThat(here.lines("out/evaluations.csv")).isEqualTo(6);
    assertThat(here.read("out/run.json")).contains("\"finished\": false");
    assertThat(here.lines("out/front.csv")).isGreaterThan(1);
    here.run(line + " --time-limit 8h").succeeded();
    assertThat(here.read("calls").lines()).doesNotHaveDuplicates();
    here.run(line.replace(transport, "") + " --in-process --out calm").succeeded();
    assertThat(here.contents("out", "journal")).isEqualTo(here.contents("calm", "journal"));
    List<String> durations = here.run("report out --durations").succeeded().out().lines().toList();
    assertThat(durations.get(0)).startsWith("x,y,duration (s)");
    assertThat(Double.parseDouble(durations.get(5).split(",")[2])).isGreaterThan(2);
    here.run(line + " --time-limit 8").failed(2, "--time-limit", "such as 8h");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --in-process"})
  void aSignalInTheFirstGenerationLeavesTheResultOfAllThatIsKnown(String transport) {
    here.write("hang", "7");
    try (Running run = here.start(Plane.SOLVE + " --threads 1" + transport)) {
      Running.until(
          "the call that hangs", () -> Plane.calls(here) == 7 || !run.process().isAlive());
      List<ProcessHandle> children = run.process().descendants().toList();
      run.process().destroy();
      assertThat(run.await().err()).contains("the same command goes on").doesNotContain("error");
      allEnd(children);
    }
    List<double[]> known = Plane.rows(here, "out/evaluations.csv");
    assertThat(known).hasSize(6);
    Plane.covers(
        Plane.rows(here, "out/front.csv"), known.stream().filter(row -> row[5] == 0).toList());
    assertThat(here.read("out/run.json")).contains("\"evaluations\": 6");
    assertThat(here.resolve("out/report.html")).isNotEmptyFile();
    assertThat(here.resolve("out").toFile().list())
        .noneMatch(name -> name.startsWith(".wire") || name.endsWith(".owner"));
  }

  @Test
  void aLogGetsTheProgressAndNamesADesignThatHangs() throws IOException {
    here.write("plane.toml", "once = true\ntemplate = 'case'\n" + Plane.PROBLEM);
    here.write("case/none", "");
    here.write(
        "plane.sh",
        "read x y; cd \"$(dirname \"$0\")\"; echo $x >> calls; if [ $(wc -l < calls) -ge 6 ] && mkdir held; then while [ ! -f free ]; do sleep 0.05; done; fi; echo $x $y 0");
    try (Running run = here.start(Plane.SOLVE + " --evaluations 10 --threads 2")) {
      Running.until(
          "a line of progress",
          () ->
              run.err().contains(" done, ") && run.err().contains(" has run for ")
                  || !run.process().isAlive());
      assertThat(run.err())
          .containsPattern("9/10 done, 1 running, 0 failed, \\d on the front, .* left")
          .containsPattern("design \\d+ has run for .*: in designs/\\w{16}, with x = ");
      assertThat(here.read("out/journal")).contains("\tnamed\t");
      here.write("free", "");
      assertThat(run.await().succeeded().err()).contains("--async keeps them busy");
    }
  }

  @Test
  void aKilledAsyncRunLosesOnlyWhatWasInFlight() throws IOException {
    String line = Plane.SOLVE + " --evaluations 120 --async --threads 6";
    here.write("hang", "50");
    try (Running run = here.start(line)) {
      Running.until(
          "the workers to hang", () -> Plane.calls(here) >= 50 || !run.process().isAlive());
    }
    Files.delete(here.resolve("hang"));
    here.run(line).succeeded();
    assertThat(Plane.calls(here) - (here.lines("out/evaluations.csv") - 1)).isBetween(1L, 6L);
    assertThat(Plane.calls(here)).isLessThanOrEqualTo(126);
    assertThat(here.read("out/run.json"))
        .contains("\"repeatable\": false", "\"evaluations\": 120", "\"finished\": true");
    here.run(line + " --selector ibea --out other").failed(2, "--async: ibea", "whole generations");
  }
}
