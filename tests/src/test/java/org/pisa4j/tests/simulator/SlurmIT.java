package org.pisa4j.tests.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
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
import org.pisa4j.tests.support.Tools;

/** Simulators under {@code srun}, on a real cluster of two CPUs. */
class SlurmIT extends InFolder {
  private static final String SOLVE =
      "solve --problem p.toml --population 4 --evaluations 4 --threads 3 --out out";

  /** Hangs, and notes a SIGTERM. Slurm may signal the sleep first, so the shell stays a moment. */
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

  /** On SIGTERM it prints what it has so far, and ends well. */
  @ParameterizedTest
  @CsvSource({"once = true, read x", "once = false, while read x"})
  void aCancelledJobIsSubmittedAgainAndNeverStored(String keys, String reading) {
    String work =
        "if mkdir \"$log/first\" 2> /dev/null; then trap 'echo $x 12.5; exit' TERM; sleep 600 & touch \"$log/hung\"; wait; sleep 600; fi; echo $x 100";
    install(
        keys, reading + (reading.startsWith("while") ? "; do " + work + "; done" : "; " + work));
    try (Running run = start(SOLVE + " --in-process --threads 1")) {
      Running.until("the job", () -> Files.exists(here.resolve("hung")));
      cluster.run("scancel", "--name=mine");
      assertThat(run.await().succeeded().err()).contains("submitted again");
    }
    assertThat(here.read("out/evaluations.csv").lines().skip(1))
        .hasSize(4)
        .allMatch(row -> row.contains(",100,"));
  }

  /** The script prints what srun does after {@code MPI_Abort}. */
  @Test
  void aDesignThatAbortsItsOwnJobFailsAndTheRunGoesOn() {
    install(
        "once = true",
        "read x; if mkdir \"$log/first\"; then echo $x > \"$log/bad\"; fi; if [ $x = $(cat \"$log/bad\") ]; then echo 'srun: Job step aborted: Waiting' >&2; sleep 0.5; exit 9; fi; echo $x 1");
    try (Running run = start(SOLVE + " --in-process --threads 1")) {
      run.await().succeeded();
    }
    assertThat(here.read("out/failures.csv")).hasLineCount(2).contains("aborted its Slurm job");
  }

  @Test
  void neitherAFullQueueNorACancelledWaitIsADesignsFault() throws IOException {
    install("once = true", "read x; echo $x 1");
    try (Running other = cluster.start(here.path(), List.of("srun", "-c2", "cat"))) {
      Running.until("a full cluster", () -> cluster.queue().equals(List.of("RUNNING")));
      Files.createFile(cluster.full());
      try (Running run = start(SOLVE + " --in-process")) {
        Running.until("a refusal", () -> run.err().contains("takes no more jobs"));
        Files.delete(cluster.full());
        Running.until("three jobs to wait", () -> cluster.queue().size() == 4);
        cluster.run("scancel", "--name=mine");
        other.process().destroy();
        run.await().succeeded();
      }
    }
    assertThat(here.lines("out/evaluations.csv")).isEqualTo(5);
    assertThat(here.lines("out/failures.csv")).isOne();
    assertThat(here.resolve("out/designs").toFile().list()).hasSizeLessThanOrEqualTo(7);
  }

  @Test
  void anAllocationOfSeveralTasksStartsOneAndSeveralAnswersAreRefused() {
    install("", "while read x; do sleep 0.$((2 * SLURM_PROCID)); echo $x $SLURM_NTASKS; done");
    here.write("p.toml", here.read("p.toml").replace("\"model.sh\"", "\"model.sh\", \"-n\""));
    here.write("p.toml", here.read("p.toml").replace("--export=PATH", "--export=ALL"));
    allSucceed(start(SOLVE + " --in-process --threads 1", "salloc", "-n2"));
    assertThat(Plane.rows(here, "out/evaluations.csv"))
        .hasSize(4)
        .allMatch(row -> row[0] == row[1] && row[2] == 1);
    here.write("p.toml", here.read("p.toml").replace("\"-J\"", "\"-n2\", \"-J\""));
    try (Running run = start(SOLVE + " --in-process --threads 1 --out two")) {
      run.await().failed(2, "several tasks of one job answered one design");
    }
    assertThat(here.lines("two/evaluations.csv")).isOne();
  }

  /** Root sees every partition, so scontrol asks as another user. */
  @Test
  void aTimeOutFiresInAHiddenPartition() {
    install(
        "once = true\ntimeout = 1",
        "read x; if mkdir \"$log/first\"; then " + HANG + "; fi; echo $x 1");
    here.write(
            "bin/scontrol",
            "#!/bin/sh\nexec setpriv --reuid=65534 --regid=65534 --clear-groups "
                + Tools.program("scontrol")
                + " \"$@\"")
        .toFile()
        .setExecutable(true);
    allSucceed(
        start(
            SOLVE + " --in-process",
            "env",
            "SLURM_PARTITION=hidden",
            "PATH=" + here.resolve("bin") + ":" + System.getenv("PATH")));
    assertThat(here.read("out/failures.csv")).contains("timed out after 1 s").hasLineCount(2);
  }
}
