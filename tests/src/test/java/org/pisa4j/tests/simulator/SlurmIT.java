package org.pisa4j.tests.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.tests.support.Cli;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;

/** Simulators under {@code srun}, on a real cluster of two CPUs. */
class SlurmIT extends InFolder {
  private static final String SOLVE =
      "solve --problem p.toml --population 4 --evaluations 4 --threads 3 --out out";

  /** Hangs, and notes a SIGTERM a little later. */
  /** Slurm may signal the sleep first, so the shell stays a moment for its own signal. */
  private static final String HANG =
      "trap 'sleep 0.2; echo >> \"$log/returned\"; exit' TERM; sleep 600 & echo >> \"$log/hung\"; wait; sleep 0.3";

  private static SlurmCluster cluster;

  @BeforeAll
  static void startCluster(@TempDir Path folder) {
    cluster = new SlurmCluster(folder);
  }

  @AfterEach
  void clearQueue() {
    cluster.clear();
  }

  @AfterAll
  static void stopCluster() {
    if (cluster != null) {
      cluster.close();
    }
  }

  /** With no environment, so that we can reach a task only through Slurm, as on another machine. */
  private void install(String keys, String script) {
    here.write("model.sh", "log='" + here.path() + "'\n" + script);
    here.write(
        "p.toml",
        """
        command = ["srun", "-J", "mine", "--export=PATH", "sh", "model.sh"]
        variable = [{name = "x", lower = 0, upper = 1}]
        objective = [{name = "f"}, {name = "g"}]
        """
            + keys);
  }

  private Running start(String line, String... before) {
    List<String> command = new ArrayList<>(List.of(before));
    command.addAll(Cli.command(List.of(), line.split(" ")));
    return cluster.start(here.path(), command);
  }

  @Test
  void onlyTheTimeOnANodeCountsAndATimeOutLeavesNoJob() throws InterruptedException {
    install(
        "once = true\ntimeout = 2\ngrace = 1",
        """
        read x
        if mkdir "$log/first"; then %s
        elif mkdir "$log/second"; then trap '' TERM; sleep 600; fi
        echo $x 1
        """
            .formatted(HANG));
    try (Running other = cluster.start(here.path(), List.of("srun", "-c2", "cat"))) {
      Running.until("a full cluster", () -> cluster.queue().equals(List.of("RUNNING")));
      try (Running run = start(SOLVE + " --in-process")) {
        Running.until("three jobs to wait", () -> cluster.queue().size() == 4);
        TimeUnit.SECONDS.sleep(3);
        other.process().destroy();
        run.await().succeeded();
      }
    }
    assertThat(cluster.queue()).isEmpty();
    assertThat(here.lines("out/evaluations.csv")).isEqualTo(5);
    assertThat(here.read("out/failures.csv").lines().skip(1))
        .hasSize(2)
        .allMatch(line -> line.contains("timed out after 2 s"));
    assertThat(here.lines("returned")).isEqualTo(1);
  }

  /** A minus sends the signal to the whole process group, as a terminal and a shell do. */
  @ParameterizedTest
  @CsvSource({"INT, -", "KILL, ''", "KILL, -"})
  void aStoppedRunLeavesNoJobRunningOrWaiting(String signal, String group) {
    install("once = true", HANG);
    try (Running run = start(SOLVE, "env", "--default-signal", "setsid")) {
      Running.until(
          "two jobs to run and one to wait",
          () -> here.lines("hung") == 2 && cluster.queue().size() == 3);
      List<ProcessHandle> all = run.process().descendants().toList();
      cluster.run("bash", "-c", "kill -" + signal + " -- " + group + run.process().pid());
      assertThat(run.await().status()).isNotZero();
      if (signal.equals("KILL")) {
        Running.until("an empty queue", () -> cluster.queue().isEmpty());
      }
      assertThat(cluster.queue()).isEmpty();
      allEnd(all);
    }
    assertThat(here.lines("returned")).isEqualTo(2);
    assertThat(here.lines("out/failures.csv")).isLessThan(2);
  }

  @Test
  void aCopyThatNeverGetsANodeHandsItsDesignToOneThatHas() {
    install("", "while read x; do sleep 0.3; echo $x 1; done");
    allSucceed(start(SOLVE + " --in-process"));
    assertThat(here.lines("out/evaluations.csv")).isEqualTo(5);
    assertThat(cluster.queue()).isEmpty();
  }

  @Test
  void aTimeOutInsideAnAllocationEndsOnlyItsOwnStep() {
    install(
        "once = true\ntimeout = 1",
        "read x; if mkdir \"$log/first\"; then " + HANG + "; fi; echo $x 1");
    allSucceed(start(SOLVE + " --in-process --threads 1", "salloc", "-n1"));
    assertThat(here.lines("out/failures.csv")).isEqualTo(2);
    assertThat(here.lines("returned")).isEqualTo(1);
  }
}
