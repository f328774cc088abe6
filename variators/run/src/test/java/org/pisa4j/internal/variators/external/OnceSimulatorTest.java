package org.pisa4j.internal.variators.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.internal.variators.evaluation.Evaluator;
import org.pisa4j.internal.variators.evaluation.LocalEvaluator;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Settings;

/** Real processes in a folder each, and the ways in which one could get a wrong value. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class OnceSimulatorTest {
  private Path home;
  private Path out;
  private String command = "['bash', 'model.sh']";

  @BeforeEach
  void makeFolders(@TempDir Path folder) throws IOException {
    home = Files.createDirectory(folder.resolve("sim dir"));
    out = Files.createDirectory(folder.resolve("My Runs"));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    return Files.writeString(home.resolve(name), text);
  }

  private ExternalProblem problem(String keys, String script) throws IOException {
    write("model.sh", script);
    String text =
        """
        command = %s
        once = true
        variable = [{name = "n", lower = 0, upper = 100, integer = true}]
        objective = [{name = "f"}]
        %s
        """
            .formatted(command, keys);
    return (ExternalProblem) ProblemFile.provider(write("p.toml", text)).create(Settings.NONE);
  }

  private static List<double[]> designs(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(n -> new double[] {n}).toList();
  }

  private Outcome[] evaluate(Problem problem, int count) {
    try (Evaluator evaluator = new LocalEvaluator(problem, 4, out)) {
      return evaluator.evaluate(designs(count));
    }
  }

  /** Asserts that each design's value is the design itself. */
  private void assertOwnValues(Problem problem, int count) {
    assertThat(Arrays.stream(evaluate(problem, count)).map(OnceSimulatorTest::text))
        .isEqualTo(IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList());
  }

  private static String text(Outcome outcome) {
    return outcome instanceof Outcome.Evaluated evaluated
        ? "" + (int) evaluated.objectives()[0]
        : ((Outcome.Failed) outcome).cause();
  }

  @Test
  void aFileThatAllDesignsWriteStopsTheRunBeforeAnyValueIsHeard() throws IOException {
    command = "['bash', 'model.sh', 'result.txt']";
    Problem problem = problem("", "read n; echo $n > \"$1\"; sleep 0.05; cat \"$1\"");
    Path result = write("result.txt", "0\n");
    Files.setLastModifiedTime(result, FileTime.fromMillis(1000));
    List<Outcome> heard = new CopyOnWriteArrayList<>();
    try (Evaluator evaluator = new LocalEvaluator(problem, 4, out)) {
      assertThatThrownBy(() -> evaluator.evaluate(designs(16), (i, outcome) -> heard.add(outcome)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("'result.txt'", "all designs share it");
    }
    assertThat(heard).isEmpty();
    Files.delete(result);
    assertOwnValues(problem, 16);
  }

  @Test
  void aFileThatIsOnlyReadMayBeSharedAndTheScriptMayBeEdited() throws IOException {
    command = "['bash', 'model.sh', 'gain.txt']";
    write("gain.txt", "1");
    assertOwnValues(problem("", "read n; touch \"$0\"; echo $((n * $(cat \"$1\")))"), 6);
  }

  @Test
  void outputOnItsWayThroughAFilterIsReadToItsEnd() throws IOException {
    String script =
        """
        exec > >(while read l; do sleep 0.03; echo "$l"; done | tee log.txt)
        read n; echo 999; sleep 0.02; echo 998; echo 997; echo $n
        """;
    assertOwnValues(problem("", script), 24);
    assertOwnValues(problem("", "exec > >(tee log.txt); read n; echo $n"), 100);
  }

  @Test
  void aLeftoverProcessCannotAnswerInTheProgramsPlace() throws IOException {
    String script =
        """
        read n
        if [ $n = 1 ]; then (trap 'echo 999; exit' TERM; sleep 600 & wait) &
        else (while sleep 0.05; do echo 999; done) & fi
        echo $n
        """;
    assertThat(
            Arrays.stream(evaluate(problem("grace = 1", script), 2)).map(OnceSimulatorTest::text))
        .containsExactly(
            "1", "ended, but a process that it left went on printing for longer than 'grace'");
  }

  @Test
  void pwdIsTheDesignsFolder() throws IOException {
    // A shell would mend it.
    command =
        """
        ['awk', '{f = ENVIRON["PWD"] "/in.txt"; print > f; close(f); getline n < "in.txt"; print n}']""";
    Outcome outcome = evaluate(problem("", ""), 1)[0];
    assertThat(out.resolve(outcome.folder()).resolve("in.txt")).hasContent("1");
  }

  @ParameterizedTest
  @CsvSource({"../params.txt", "../new.txt", "../../case/params.txt", "HOME/case/params.txt"})
  void aLinkWithinTheTemplateLeadsToTheDesignsOwnCopy(String text) throws IOException {
    write("case/params.txt", "999");
    Path link = Files.createDirectory(home.resolve("case/solver")).resolve("input.txt");
    Files.createSymbolicLink(link, Path.of(text.replace("HOME", home.toString())));
    String script = "read n; echo $n | tee params.txt > new.txt; cat solver/input.txt";
    assertOwnValues(problem("template = 'case'", script), 4);
    assertThat(home.resolve("case/params.txt")).hasContent("999");
  }

  @Test
  void theCopyKeepsTheTemplatesTimes() throws IOException {
    Files.setLastModifiedTime(
        write("case/mesh/a.msh", ""), FileTime.fromMillis(1_500_000_000_123L));
    Files.setLastModifiedTime(home.resolve("case/mesh"), FileTime.fromMillis(1_400_000_000_000L));
    Path folder = out.resolve(evaluate(problem("template = 'case'", "cat"), 1)[0].folder());
    for (String name : List.of("mesh", "mesh/a.msh")) {
      assertThat(Files.getLastModifiedTime(folder.resolve(name)))
          .isEqualTo(Files.getLastModifiedTime(home.resolve("case").resolve(name)));
    }
  }

  @Test
  void unquotedWordsArriveAsTyped() throws IOException {
    command = "['bash', 'model.sh', 2.10,1.0 , # a note\n 10:30:00, 0x1F, 1e3, 7, 0.5, true]";
    ExternalProblem problem = problem("", "echo \"$*\" > words; cat");
    assertThat(out.resolve(evaluate(problem, 1)[0].folder()).resolve("words"))
        .hasContent("2.10 1.0 10:30:00 0x1F 1e3 7 0.5 true");
    assertThat(problem.fingerprint()).contains("\"1e3\", \"7\", \"0.5\", \"true\"] once\n");
  }

  @Test
  void anEarlierAttemptsFolderIsMovedAsideAndAProbeTouchesNeither() throws IOException {
    ExternalProblem problem = problem("", "[ -e mine ] && exit 9; echo $$ > mine; cat");
    double[] design = {1};
    Path folder = out.resolve(problem.folder(design));
    Files.writeString(Files.createDirectories(folder).resolve("mine"), "earlier");
    try (Evaluator evaluator = new LocalEvaluator(problem, 1, out)) {
      assertThat(evaluator.evaluateOne(design).folder()).isEqualTo(problem.folder(design));
      String kept = Files.readString(folder.resolve("mine"));
      assertThat(text(evaluator.probe(design))).isEqualTo("1");
      assertThat(folder.resolve("mine")).content().isEqualTo(kept);
    }
    assertThat(Path.of(folder + ".1", "mine")).hasContent("earlier");
    assertThat(out.resolve("designs").toFile().list()).hasSize(2);
  }

  @Test
  void theFolderOfAFailedDryRunIsKeptAndNamed() throws IOException {
    Problem problem = problem("", "echo bad mesh > solver.log; exit 3");
    String message =
        catchThrowable(() -> DryRun.show(problem, new PrintWriter(new StringWriter())))
            .getMessage();
    Path folder = Path.of(message.split("kept in ", -1)[1]);
    assertThat(folder.resolve("solver.log")).hasContent("bad mesh");
    FileUtils.deleteDirectory(folder.toFile());
  }

  @Test
  void aTimeOutLeavesTheGraceForCleaningUpAndNoMore() throws IOException {
    String script =
        """
        read n; echo $$ > pid
        if [ $n = 1 ]; then trap 'sleep 0.3; echo returned > licence; echo 1; exit' TERM
        else trap '' TERM; fi
        sleep 600
        """;
    Outcome[] outcomes = evaluate(problem("timeout = 1\ngrace = 2", script), 2);
    assertThat(out.resolve(outcomes[0].folder()).resolve("licence")).hasContent("returned");
    for (Outcome outcome : outcomes) {
      assertThat(text(outcome)).isEqualTo("timed out after 1 s");
      String pid = Files.readString(out.resolve(outcome.folder()).resolve("pid")).strip();
      assertThat(ProcessHandle.of(Long.parseLong(pid))).isEmpty();
    }
  }

  @Test
  void aLimitShiftsTheViolationAndNotTheValue() throws IOException {
    String keys =
        """
        constraint = [{name = "a", satisfied = "<=235"}, {name = "b", satisfied = " >= -1.5e3"},
          {name = "c", satisfied = "=2", tolerance = 0.5}, {name = "d", satisfied = "<=-0.0"}]
        """;
    ExternalProblem problem =
        problem(keys, "read n; [ $n = 1 ] && echo 0 235 -1500 2.5 0 || echo 0 236 -1510 102 0");
    Outcome[] outcomes = evaluate(problem, 2);
    assertThat(((Outcome.Evaluated) outcomes[0]).violation()).isZero();
    assertThat(((Outcome.Evaluated) outcomes[1]).violation()).isEqualTo(111);
    assertThat(((Outcome.Evaluated) outcomes[1]).constraints()).containsExactly(236, -1510, 102, 0);
    assertThat(problem.fingerprint().lines())
        .contains(
            "constraint a <=235 tolerance 0",
            "constraint b >=-1500 tolerance 0",
            "constraint c =2 tolerance 0.5",
            "constraint d <=0 tolerance 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          true  | echo 1 2
          true  | echo Welcome
          true  | exit 0
          true  | no-such-solver
          true  | if then
          true  | echo "ModuleNotFoundError: No module named 'numpy'" >&2; exit 1
          true  | echo "NameError: name 'y' is not defined" >&2; echo srun: error: n1: task 0: Exited with exit code 1 >&2; exit 1
          false | echo nan
          false | echo did not converge
          false | echo diverged >&2; exit 3
          false | echo "ImportError: no GPU, going on" >&2; echo "ValueError: math domain error" >&2; exit 1
          false | echo "TypeError: 'NoneType' object is not iterable" >&2; exit 1
          false | sleep 600
          """)
  void aBrokenSimulatorIsToldFromOneThatFails(boolean broken, String script) throws IOException {
    try (Evaluator evaluator = new LocalEvaluator(problem("timeout = 2", script), 1, out)) {
      Outcome.Failed failure = (Outcome.Failed) evaluator.evaluateOne(new double[] {1});
      assertThat(failure.kind() == Outcome.Failed.Kind.DEFECT)
          .as(failure.cause())
          .isEqualTo(broken);
    }
  }

  @Test
  void namedFilesCoverTheProgramOnThePathAndFollowEdits() throws IOException {
    write("case/deck", "1");
    ExternalProblem problem = problem("template = 'case'", "cat");
    Map<String, String> before = problem.namedFiles(out);
    assertThat(before).containsOnlyKeys("PATH:bash", "TEMPLATE:case", "model.sh", "case/deck");
    assertThat(problem.argumentFiles()).as("a script is never a log").isEmpty();
    write("case/deck", "2");
    assertThat(problem.namedFiles(out))
        .containsEntry("PATH:bash", before.get("PATH:bash"))
        .doesNotContainEntry("case/deck", before.get("case/deck"));
  }
}
