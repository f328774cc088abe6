package org.pisa4j.tests.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.tests.support.Cli;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;

/** What becomes of simulators when their run is stopped, killed or suspended. */
class SignalsIT extends InFolder {
  private static final String SOLVE =
      "solve --problem p.toml --population 4 --evaluations 4 --threads 2 --out out";

  private void install(String keys, String script) {
    here.write("model.sh", script);
    here.write(
        "p.toml",
        """
        command = ["bash", "model.sh"]
        variable = [{name = "x", lower = 0, upper = 1}]
        objective = [{name = "f"}, {name = "g"}]
        """
            + keys);
  }

  private void signal(String name, List<ProcessHandle> processes) {
    List<String> command = new ArrayList<>(List.of("sh", "-c", "kill -" + name + " \"$@\"", "sh"));
    processes.forEach(process -> command.add("" + process.pid()));
    allSucceed(Running.start(here.path(), command));
  }

  /** The second case needs more than the default grace, which is all that the monitor knows. */
  @ParameterizedTest
  @CsvSource({"TERM, 0.5, ''", "KILL, 6, ''", "KILL, 0.5, --in-process"})
  void eachSimulatorGetsOneSigtermAndItsGrace(String signal, double seconds, String flag) {
    install(
        "grace = 30",
        """
        trap 'echo $$ >> heard; sleep %s && echo $$ >> returned; echo 0 0; exit' TERM
        read x; sleep 600 & echo $$ >> started; wait
        """
            .formatted(seconds));
    List<String> command = Cli.command(List.of(), (SOLVE + " " + flag).split(" "));
    Map<String, String> large = Map.of("JAVA_TOOL_OPTIONS", "-Xms128m");
    try (Running run = Running.start(here.path(), command, large)) {
      Running.until("both to start", () -> here.lines("started") == 2);
      List<ProcessHandle> all = run.process().descendants().toList();
      signal(signal, List.of(run.process().toHandle()));
      run.await();
      if (signal.equals("KILL")) {
        Running.until("the licences", () -> here.lines("returned") == 2);
      }
      assertThat(here.lines("returned")).isEqualTo(2);
      allEnd(all);
    }
    assertThat(here.lines("heard")).isEqualTo(2);
    assertThat(here.lines("started")).isEqualTo(2);
    assertThat(here.lines("out/evaluations.csv")).as("an answer to SIGTERM counts").isLessThan(2);
  }

  @Test
  void oneThatIgnoresSigtermIsKilledAfterTheGrace() {
    install("grace = 0.5", "trap '' TERM; read x; sleep 600 & echo $$ >> started; wait");
    try (Running run = here.start(SOLVE + " --in-process")) {
      Running.until("both to start", () -> here.lines("started") == 2);
      List<ProcessHandle> all = run.process().descendants().toList();
      run.process().destroyForcibly();
      allEnd(all);
    }
  }

  @Test
  void timeInWhichTheRunIsSuspendedDoesNotCount() throws InterruptedException {
    install(
        "timeout = 3",
        "while read x; do echo $$ >> started; [ -e go ] || read -t 600 < gate; echo $x 1; done");
    allSucceed(Running.start(here.path(), List.of("mkfifo", "gate")));
    try (Running run = here.start(SOLVE + " --in-process --threads 1")) {
      Running.until("a design", () -> here.lines("started") == 1);
      List<ProcessHandle> all =
          Stream.concat(Stream.of(run.process().toHandle()), run.process().descendants()).toList();
      signal("STOP", all);
      TimeUnit.SECONDS.sleep(4);
      signal("CONT", all);
      TimeUnit.MILLISECONDS.sleep(300);
      here.write("go", "");
      allSucceed(Running.start(here.path(), List.of("sh", "-c", "echo 1<> gate")));
      run.await().succeeded();
    }
    assertThat(here.lines("out/failures.csv")).isLessThan(2);
    assertThat(here.read("started").lines().distinct()).hasSize(1);
  }

  /** Like a quota, this limit fails a write while the disk shows free space. */
  @Test
  void aQuotaIsNotTheDesignsFault() {
    install("", "while read x; do head -c 99999 /dev/zero > mesh || exit 1; echo $x 1; done");
    List<String> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -f 32; exec \"$@\"", "sh"));
    limited.addAll(Cli.command(List.of(), (SOLVE + " --in-process").split(" ")));
    try (Running run = Running.start(here.path(), limited)) {
      run.await().failed(1, "out: cannot be written", "the same command resumes");
    }
    assertThat(here.lines("out/failures.csv")).isLessThan(2);
    assertThat(Files.exists(here.resolve("out/.room"))).isFalse();
  }
}
