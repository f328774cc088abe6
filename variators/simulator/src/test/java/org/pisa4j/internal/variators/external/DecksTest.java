package org.pisa4j.internal.variators.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.internal.variators.definition.Simulator;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Settings;

/** Problem files that fill decks and read listings, with the shell's tools as solvers. */
class DecksTest {
  private static final String FILE =
      """
      command = ["sh", "-c", "cp deck out; echo word $1 7; echo rest 8 >&2", "sh", "{{m}}"]
      once = true
      template = "case"
      fill = ["deck"]
      [[variable]]
      name = "x"
      lower = 1
      upper = 100
      log = true
      [[variable]]
      name = "m"
      choices = [{ name = "$(touch a); b", k = 3 }, { name = "c", k = 4 }]
      [[output]]
      name = "y"
      file = "out"
      after = "y ="
      [[output]]
      name = "z"
      after = "word $(touch a); b"
      [[objective]]
      name = "f"
      formula = "y * m.k + z"
      [[constraint]]
      name = "y"
      satisfied = "<=20"
      """;

  @TempDir Path home;

  @BeforeEach
  void writeTemplate() throws IOException {
    Files.createDirectory(home.resolve("case"));
    Files.writeString(home.resolve("case/deck"), "* deck\ny = {{x}}\n");
  }

  private Problem problem(String... edits) throws IOException {
    String text = FILE;
    for (int i = 0; i < edits.length; i += 2) {
      assertThat(text).contains(edits[i]);
      text = text.replace(edits[i], edits[i + 1]);
    }
    return ProblemFile.provider(Files.writeString(home.resolve("p.toml"), text))
        .create(Settings.NONE);
  }

  private Outcome evaluate(Problem problem) {
    try (Simulator.Session session = ((Simulator) problem).open(home.resolve("run"))) {
      return session.evaluate(new double[] {10, 0});
    }
  }

  private String cause(String... edits) throws IOException {
    return ((Outcome.Failed) evaluate(problem(edits))).cause();
  }

  @Test
  void theDryRunShowsEachFilledLineAndWhereEachOutputCameFrom() throws IOException {
    StringWriter shown = new StringWriter();
    DryRun.show(problem(), new PrintWriter(shown));
    assertThat(shown.toString())
        .contains(
            "filled: deck:2: y = 10.0\n",
            "m = $(touch a); b\n",
            "  y = 10\n    out:2: y = 10.0\n",
            "f = 37 (minimised)")
        .contains("standard output:1: word $(touch a); b 7");
  }

  @Test
  void aDeckKeepsItsBytesAndALinkedOneIsNotWrittenThrough() throws IOException {
    Path shared =
        Files.writeString(
            home.resolve("shared"),
            "\u00e4\r\ny = {{x:%.1f}} \u00b0\r\n\u0000end",
            StandardCharsets.ISO_8859_1);
    Files.delete(home.resolve("case/deck"));
    Files.createSymbolicLink(home.resolve("case/deck"), shared);
    Path folder = home.resolve("run").resolve(evaluate(problem()).folder());
    assertThat(folder.resolve("out"))
        .content(StandardCharsets.ISO_8859_1)
        .isEqualTo("\u00e4\r\ny = 10.0 \u00b0\r\n\u0000end");
    assertThat(shared).content(StandardCharsets.ISO_8859_1).contains("{{x");
    assertThat(folder.resolve("a")).doesNotExist();
  }

  @Test
  void stdinFeedsTheFilledFileAndOtherOutputsComeFromTheAnswerLine() throws IOException {
    Problem problem =
        problem(
            "fill = [\"deck\"]",
            "stdin = \"deck\"",
            "cp deck out; echo word $1 7",
            "cat > out; echo 5",
            "after = \"word $(touch a); b\"",
            "");
    assertThat(((Outcome.Evaluated) evaluate(problem)).values()).containsExactly(35, 10, 10, 5);
  }

  @Test
  void failuresNameTheirCause() throws IOException {
    assertThat(cause("cp deck out", "true"))
        .isEqualTo("the output 'y' is missing from out: it was not written");
    assertThat(cause("once", "fails_on = [\"rest\"]\nonce")).isEqualTo("printed 'rest': rest 8");
    assertThat(
            cause(
                "once",
                "fails_on = [\"*ERROR\"]\nonce",
                "cp deck",
                "echo '*ERROR' early; seq 99999; cp deck"))
        .isEqualTo("printed '*ERROR': *ERROR early");
    assertThat(cause(">&2", ">&2; exit 3")).isEqualTo("exited with status 3: rest 8");
    assertThat(cause("y * m.k", "sqrt(-y)")).isEqualTo("'f' is NaN");
  }

  @Test
  void aFileFromTheTemplateIsAResultOnlyIfItIsWrittenAgain() throws IOException {
    Files.writeString(home.resolve("case/out"), "* deck\ny = 99.0\n");
    assertThat(cause("cp deck out", "true")).contains("came with the template");
    assertThat(((Outcome.Evaluated) evaluate(problem())).outputs()).containsExactly(10, 7);
  }

  @Test
  void aMisspeltPlaceholderIsRefusedWithItsLine() throws IOException {
    Files.writeString(home.resolve("case/deck"), "{{x}}\r\n\r\n{{m.kk}}");
    assertThatThrownBy(this::problem)
        .hasMessageEndingWith("deck:3: unknown placeholder 'm.kk'; did you mean 'm.k'?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {{m}}             | {{n}}                | :1: unknown placeholder 'n'
          ["deck"]          | ["dek"]              | :4: in the template, unknown file 'dek'; did you mean 'deck'?
          ["deck"]          | ["../p.toml"]        | :4: 'fill' must name a file within the design's folder
          template = "case" | #                    | :4: 'fill' needs once = true and a 'template'
          lower = 1         | lower = 0            | :9: 'x' is searched by decades
          log = true        | step = 0             | :9: 'x' needs a step above 0
          log = true        | step = 200           | :9: 'x' needs a step within its bounds
          log = true        | values = [1, 2]      | :7: 'lower' cannot stand beside 'values'
          , k = 4           | ``                   | :12: the choice 'c' needs a value for 'k'
          "$(touch a); b",  | "c",                 | :12: 'm' has the choice 'c' twice
          after = "y ="     | column = 2           | :16: a 'column' by number needs 'after'
          after = "y ="     | over = "max"         | :16: 'over' needs 'column'
          after = "y ="     | pattern = "("        | :16: 'pattern' is no regular expression
          after = "y ="     | #                    | :15: 'file' needs 'after'
          "out"             | "/etc/out"           | :15: 'file' must name a file within
          y * m.k           | y * n.k              | :22: in the formula of 'f': unknown name 'n.k'
          formula =         | # =                  | :21: with no 'formula', this must name an output
          """)
  void namesTheLineOfAMistake(String right, String wrong, String message) {
    assertThatThrownBy(() -> problem(right, wrong))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("p.toml" + message);
  }

  @Test
  void aCauseQuotesTheErrorAndNotANoteAfterIt() throws IOException {
    assertThat(cause("echo rest 8 >&2", "echo Error on line 8 >&2; echo Note: no run >&2; exit 1"))
        .isEqualTo("exited with status 1: Error on line 8");
  }

  @Test
  void aCauseQuotesTheErrorAndNotTheFrameOfASummary() throws IOException {
    String gmsh = "printf 'Error : %s\\\\n' 'Unknown curve 9' ---- '1 error' ---- >&2; exit 1";
    Outcome.Failed failed = (Outcome.Failed) evaluate(problem("echo rest 8 >&2", gmsh));
    assertThat(failed.cause()).isEqualTo("exited with status 1: Error : Unknown curve 9");
    assertThat(failed.detail()).contains("folder: designs/");
    assertThat(cause("echo rest 8 >&2", "echo ERROR: Lost atoms; echo bye; exit 1"))
        .isEqualTo("exited with status 1: ERROR: Lost atoms");
  }

  @ParameterizedTest
  @CsvSource({"'#!/bin/sh\r', ends in CRLF", "#!/no/shell -e, /no/shell"})
  void aScriptThatCannotStartIsLookedAt(String firstLine, String message) throws IOException {
    Files.writeString(home.resolve("solver"), firstLine + "\n").toFile().setExecutable(true);
    assertThatThrownBy(() -> cause("[\"sh\"", "[\"./solver\""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aNestedListIsRefused() {
    assertThatThrownBy(() -> problem("\"-c\"", "[\"-e\", \"-c\"]"))
        .hasMessageContaining("p.toml:1: item 2 of 'command' is an array");
  }

  @Test
  void aFieldThatIsTooNarrowIsRefusedWithOneThatFits() throws IOException {
    Files.writeString(home.resolve("case/deck"), "*\n{{x:%6.3f}}\n");
    assertThatThrownBy(this::problem).hasMessageContainingAll("deck:2:", "'100.000'", "{{x:fit6}}");
    Files.writeString(home.resolve("case/deck"), "{{m:%-8s}}\n", StandardCharsets.UTF_16LE);
    assertThatThrownBy(this::problem).hasMessageContaining("wider than its field of 8");
  }

  @ParameterizedTest
  @CsvSource({
    "210000.0, 210000.0, 210000",
    "2.10, 2.10, 2.1",
    "2.1E+5, 2.1E+5, 210000",
    "1_000.0, 1000.0, 1000",
    "7, 7, 7"
  })
  void aPropertyIsFilledAsTypedAndKeepsItsStoredLine(String typed, String filled, String stored)
      throws IOException {
    Files.writeString(home.resolve("case/deck"), "y = {{m.k}} {{x}}\n");
    Problem problem =
        problem(
            "k = 3",
            "\"K\" = " + typed,
            "lower = 1\nupper = 100\nlog = true",
            "values = [10.0, 20.0]");
    assertThat(home.resolve("run").resolve(evaluate(problem).folder()).resolve("out"))
        .hasContent("y = " + filled + " 10.0");
    assertThat(((ExternalProblem) problem).fingerprint().lines())
        .contains("property of m.K of $(touch a); b: " + stored);
  }

  @Test
  void theDryRunSaysWhichOfSeveralItTook() throws IOException {
    Files.writeString(home.resolve("case/deck"), "y = {{x}}\nn u\n1 2\n\ny = 4\nn u\n1 3\n");
    StringWriter shown = new StringWriter();
    DryRun.show(problem(), new PrintWriter(shown));
    DryRun.show(problem("after = \"y =\"", "column = \"u\""), new PrintWriter(shown));
    assertThat(shown.toString())
        .contains(
            "note: 'y =' is in 2 lines from line 1 on; the last, line 5, was taken",
            "note: 2 tables have 'u'; the one at line 6 was taken");
  }

  @Test
  void textThatDiffersOnlyInBlanksOrCaseIsSuggested() throws IOException {
    assertThat(cause("\"y =\"", "\"Y=\"")).endsWith("it does not hold 'Y='; did you mean 'y ='?");
    assertThat(cause("\"y =\"", "\"q =\"")).endsWith("it does not hold 'q ='");
  }

  @Test
  void theDryRunNamesAVariableAndAFileThatAreNotFilled() throws IOException {
    Files.writeString(home.resolve("case/deck"), "y = 1 {{m.k}}\n");
    Files.writeString(home.resolve("case/included"), "{{other}}\n{{x}}\n");
    Files.writeString(home.resolve("case/deck.old"), "{{m}}\n");
    StringWriter shown = new StringWriter();
    DryRun.show(problem(), new PrintWriter(shown));
    assertThat(shown.toString().lines().filter(line -> line.contains("note:")))
        .containsExactly(
            "  note:   no filled placeholder names 'x'",
            "  note:   'included' has placeholders, but is not in 'fill'");
  }
}
