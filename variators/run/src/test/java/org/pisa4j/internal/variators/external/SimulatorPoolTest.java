package org.pisa4j.internal.variators.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.evaluation.RunEvaluator;
import org.pisa4j.internal.variators.evaluation.Workload;
import org.pisa4j.internal.variators.history.JournalHistory;
import org.pisa4j.internal.variators.history.RunHistory;
import org.pisa4j.internal.variators.history.Toys;
import org.pisa4j.internal.variators.programs.ErrorLog;
import org.pisa4j.internal.variators.programs.Reply;
import org.pisa4j.internal.variators.programs.SimulatorProcess;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;
import org.pisa4j.protocol.Settings;

/** Real processes, each a shell script that misbehaves in one way. */
@DisabledOnOs(OS.WINDOWS)
class SimulatorPoolTest {
  private static final String SHAPE =
      """
      variable = [{name = "n", lower = 0, upper = 100, integer = true}]
      objective = [{name = "f"}]
      """;

  private Path home;
  private Path out;
  private String command = "[\"sh\", \"run model\"]";
  private int threads = 1;
  private Outcome[] outcomes;

  @BeforeEach
  void useAwkwardFolders(@TempDir Path folder) throws IOException {
    home = Files.createDirectory(folder.resolve("sim dir"));
    out = folder.resolve("My Runs");
  }

  private ProblemProvider provider(String keys, String script) throws IOException {
    Files.writeString(home.resolve("run model"), script);
    String text = "command = " + command + "\n" + keys + "\n" + SHAPE;
    return ProblemFile.provider(Files.writeString(home.resolve("p.toml"), text));
  }

  /** The value or the cause for each of the designs 1 to {@code count}. */
  private List<String> run(String keys, String script, int count) throws IOException {
    ProblemProvider provider = provider(keys, script);
    Settings settings =
        Settings.NONE.with("journal", out + "/journal", "").with("threads", "" + threads, "");
    ProblemChoice choice = new ProblemChoice(provider, settings);
    Evaluation evaluation = Evaluation.of(choice);
    try (Problem problem = provider.create(settings);
        RunHistory history =
            JournalHistory.open(
                evaluation.journal(),
                choice,
                problem,
                Toys.legs(count),
                JournalHistory.Evaluated.HERE);
        RunEvaluator evaluator =
            new RunEvaluator(
                evaluation,
                count,
                new Workload(problem),
                evaluation.bare(choice, problem),
                history,
                Toys.UNHEARD)) {
      outcomes =
          evaluator
              .evaluate(IntStream.rangeClosed(1, count).mapToObj(n -> new double[] {n}).toList(), 0)
              .stream()
              .map(Scored::outcome)
              .toArray(Outcome[]::new);
    }
    return Arrays.stream(outcomes)
        .map(
            outcome ->
                outcome instanceof Outcome.Evaluated evaluated
                    ? "" + (int) evaluated.objectives()[0]
                    : ((Outcome.Failed) outcome).cause())
        .toList();
  }

  private static String serving(String cases) {
    return "echo $$ >> pids; while read n; do echo $n >> asked; case $n in "
        + cases
        + " *) echo $n;; esac; done";
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(home.resolve(name));
  }

  /** A zombie has no command line, and may wait long for a lazy init. */
  private void assertAllEnded() throws IOException {
    for (String pid : lines("pids")) {
      assertThat(ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command())).isEmpty();
    }
  }

  @Test
  void oneCopyServesEveryDesignAndIsToldWhenTheRunEnds() throws IOException {
    String script = serving("2) printf '\\t2.0D+00\\r\\n';; 3) echo nan;;") + "; echo bye > end";
    assertThat(run("", script, 4)).containsExactly("1", "2", "'f' is NaN", "4");
    assertThat(lines("pids")).hasSize(1);
    assertThat(lines("end")).containsExactly("bye");
  }

  @Test
  void onlyADesignThatUsesUpAJobsTimeAloneFailsWhateverItPrints() throws IOException {
    String limit =
        "echo '*** STEP 7.0 ON n1 CANCELLED AT 03:04 DUE TO TIME LIMIT ***' >&2; sleep 0.3; echo 9; exit 143";
    String script =
        serving("2) [ -e cut ] && echo 2 || { : > cut; " + limit + "; };; 3) " + limit + ";;");
    assertThat(run("", script, 4))
        .containsExactly("1", "2", "was ended by Slurm's time limit", "4");
    assertThat(lines("asked")).containsExactly("1", "2", "2", "3", "3", "4");
  }

  @Test
  void aHangAndACrashCostOnlyTheirOwnAttempts() throws IOException {
    String script =
        serving(
            "2) (sleep 600 & echo $! >> pids); sleep 600 & echo $! >> pids; wait;;"
                + " 4) [ -e crashed ] && echo 4 || { : > crashed; exit 3; };;");
    assertThat(run("timeout = 2\nretries = 1", script, 5))
        .containsExactly("1", "timed out after 2 s", "3", "4", "5");
    assertThat(lines("asked")).containsExactly("1", "2", "2", "3", "4", "4", "5");
    assertAllEnded();
  }

  @Test
  void eachKindOfBadAnswerFailsItsDesignAlone() throws IOException {
    String script =
        serving(
            "2) echo hello; echo 99;; 3) echo;; 4) echo 4 4;; 5) echo no mesh >&2; exit 3;;"
                + " 6) printf 6; exit 1;; 7) yes | tr -d '\\n';; 8) sleep 600 & exit 2;;");
    assertThat(run("", script, 9))
        .containsExactly(
            "1",
            "malformed answer 'hello': 'hello' is not a number",
            "malformed answer '': expected 1 objective, got 0 numbers",
            "malformed answer '4 4': expected 1 objective, got 2 numbers",
            "exited with status 3: no mesh",
            "exited with status 1",
            "printed far more than an answer",
            "exited with status 2",
            "9");
  }

  @Test
  void aSecondLineIsNeverTheNextDesignsAnswer() throws IOException {
    assertThat(run("", serving("2|5) printf '%s\\n99\\n' $n;;"), 6))
        .containsExactly("1", "2", "3", "4", "5", "6");
  }

  @Test
  void aProgramThatEndsAfterAnAnswerIsStartedAgain() throws IOException {
    String script = "read n; case $n in 2) printf 2;; 3) echo 3; sleep 0.2;; *) echo $n;; esac";
    assertThat(run("", script, 5)).containsExactly("1", "2", "3", "4", "5");
  }

  @Test
  void aLastAnswerOnItsWayThroughAFilterIsNotLost() throws IOException {
    String script = "read n; (sleep 0.1; echo $n) &";
    assertThat(run("", script, 2)).containsExactly("1", "2");
  }

  @Test
  void aKillFromOutsideIsExcusedOnce() throws IOException {
    String script = serving("2) [ -e hit ] && echo 2 || { : > hit; kill -9 $$; };; 3) kill $$;;");
    assertThat(run("", script, 4)).containsExactly("1", "2", "exited with status 143", "4");
    assertThat(lines("asked")).containsExactly("1", "2", "2", "3", "3", "4");
  }

  @Test
  void standardErrorIsDrainedToALogOfBoundedSize() throws IOException {
    String script = "while read n; do yes chatter | head -c 900000 >&2; echo $n; done";
    assertThat(run("", script, 3)).containsExactly("1", "2", "3");
    for (String name : List.of("simulator.log", "simulator.log.1")) {
      assertThat(Files.size(out.resolve(name))).isBetween(1L, (long) ErrorLog.FILE_BYTES);
    }
  }

  @Test
  void whenAllFailTheProgramIsQuoted() {
    threads = 5;
    assertThatThrownBy(() -> run("", "echo Traceback >&2; echo no module >&2; exit 1", 20))
        .isInstanceOf(RunException.class)
        .hasMessageContainingAll("all failed", "sent:   1", "stderr: Traceback", "1: no module");
  }

  @Test
  void whenAllAreSilentTheHintIsToFlush() {
    threads = 5;
    assertThatThrownBy(() -> run("timeout = 0.1", "cat > /dev/null", 20))
        .hasMessageContainingAll("timed out after 0.1 s", "flush");
  }

  @Test
  void aProgramThatCannotStartIsBadInput() {
    command = "[\"python3 model.py\"]";
    assertThatThrownBy(() -> run("", "", 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("cannot start 'python3 model.py'", "an item of its own");
    command = "[\"./run model\"]";
    assertThatThrownBy(() -> run("", "", 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not executable");
  }

  @Test
  void onceGivesEachDesignAFreshCopyOfTheTemplate() throws IOException {
    Files.writeString(Files.createDirectories(home.resolve("case/in")).resolve("gain"), "10");
    threads = 3;
    String script =
        """
        n=$(cat); [ -e mine ] && exit 9; echo $n > mine
        seq 100000; echo $((n * $(cat in/gain))); echo; rm in/gain
        [ $n != 2 ] || { echo diverged >&2; exit 4; }
        """;
    assertThat(run("once = true\ntemplate = \"case\"\nretries = 1", script, 3))
        .containsExactly("10", "exited with status 4: diverged", "30");
    for (int i = 0; i < 3; i++) {
      assertThat(out.resolve(outcomes[i].folder()).resolve("mine")).hasContent("" + (i + 1));
    }
    assertThat(out.resolve(outcomes[1].folder()).resolve("pisa4j.stderr")).hasContent("diverged");
    assertThat(out.resolve("failures.csv")).content().endsWith(outcomes[1].folder() + ",2\n");
  }

  @Test
  void aTemplateMayHoldLinksAndTheRunsFolder() throws IOException {
    Path mesh = Files.createDirectory(home.resolveSibling("mesh"));
    Files.writeString(mesh.resolve("size"), "7");
    Files.createSymbolicLink(home.resolve("shared"), Path.of("../mesh"));
    out = home.resolve("results");
    String script = "read n; [ $n = 1 ] && [ ! -e results ] && cat shared/size";
    assertThat(run("once = true\ntemplate = \".\"\nretries = 1", script, 2))
        .containsExactly("7", "exited with status 1");
    assertThat(mesh.resolve("size")).hasContent("7");
  }

  @Test
  void aRequestLargerThanAPipeCannotBlockTheTimeOut() throws IOException {
    try (SimulatorProcess program =
        SimulatorProcess.start(
            new ProcessBuilder(List.of("sleep", "600")).directory(home.toFile()),
            Duration.ZERO,
            100,
            SimulatorProcess.Sink.NONE,
            SimulatorProcess.Sink.NONE)) {
      assertThat(program.ask("1 ".repeat(500_000), 100_000_000, () -> false).kind())
          .isEqualTo(Reply.Kind.TIMED_OUT);
    }
  }

  @Test
  void theDryRunShowsTheExchange() throws IOException {
    StringWriter shown = new StringWriter();
    String script = "read n; echo 2.5D0; cat";
    DryRun.show(provider("", script).create(Settings.NONE), new PrintWriter(shown));
    assertThat(shown.toString()).contains("sent:   50\n", "answer: 2.5D0\n", "f = 2.5 (minimised)");
  }
}
