package org.pisa4j.internal.variators.external;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Settings;

class ProblemFileTest {
  private static final String CLEAN =
      """
      command = ["sim", "a \\"b\\""]
      timeout = 90
      [[variable]]
      name = "año"
      lower = 1
      upper = 5.0
      integer = true
      [[objective]]
      name = "yield"
      sense = "max"
      offset = 10
      unit = "kg"
      [[constraint]]
      name = "balance"
      satisfied = "= 0"
      """;

  @TempDir Path folder;

  private ProblemProvider provider(byte[] bytes) throws IOException {
    return ProblemFile.provider(Files.write(folder.resolve("my.model.toml"), bytes));
  }

  private ExternalProblem problem(String text) throws IOException {
    return (ExternalProblem) provider(text.getBytes(UTF_8)).create(Settings.NONE);
  }

  @Test
  void readsEveryPart() throws IOException {
    ExternalProblem problem = problem(CLEAN);
    assertThat(problem.variables()).containsExactly(Variable.whole("año", 1, 5));
    assertThat(problem.objectives())
        .containsExactly(Objective.maximise("yield").withOffset(10).in("kg"));
    assertThat(problem.constraints()).containsExactly(Constraint.zero("balance", 1e-10));
    assertThat(problem.retryPolicy()).isEqualTo(new RetryPolicy(90, 0));
    assertThat(problem.slow()).isTrue();
  }

  /** Journals store these lines: were they to change, no earlier run would resume. */
  @Test
  void theFingerprintKeepsItsWording() throws IOException {
    assertThat(problem(CLEAN).fingerprint())
        .isEqualTo(
            """
            command ["sim", "a \\"b\\""]
            variable año whole 1 to 5
            objective yield max offset 10 worst 1000000000
            constraint balance =0 tolerance 1.0E-10\
            """);
  }

  @Test
  void timeOutAndRetriesCanBeSetAndAreNoPartOfTheFingerprint() throws IOException {
    ProblemProvider provider = provider(CLEAN.getBytes(UTF_8));
    Settings settings = Settings.of(Map.of("timeout", "0.5", "retries", "2"));
    settings.check(provider.parameters());
    ExternalProblem problem = (ExternalProblem) provider.create(settings);
    assertThat(provider.name()).isEqualTo("my.model");
    assertThat(problem.retryPolicy()).isEqualTo(new RetryPolicy(0.5, 2));
    assertThat(problem.fingerprint()).isEqualTo(problem(CLEAN).fingerprint());
  }

  @Test
  void readsTheFileAsPeopleSaveIt() throws IOException {
    String expected = problem(CLEAN).fingerprint();
    for (byte[] bytes :
        List.of(
            CLEAN.getBytes(UTF_16),
            CLEAN.getBytes("windows-1252"),
            ("\ufeff" + CLEAN.replace("\n", " # note\r\r\n").strip()).getBytes(UTF_8),
            CLEAN.replace("lower", "\tLOWER").replace("max", "Max").getBytes(UTF_8))) {
      assertThat(((ExternalProblem) provider(bytes).create(Settings.NONE)).fingerprint())
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          timeout = 90      | timout = 90       | :2: unknown key 'timout'; did you mean 'timeout'?
          timeout = 90      | timeout = 0       | :2: 'timeout' must be a number above 0
          timeout = 90      | template = "case" | :2: 'template' needs once = true
          timeout = 90      | once = true\\ntemplate = "x" | :3: 'template' must be a folder
          command = [       | command = "x" #   | :1: 'command' must be an array
          command = [       | command = [] #    | :1: 'command' must name a program
          upper = 5.0       | upper = 0         | :5: the bounds of 'año' must be finite with lower
          upper = 5.0       | upper = 5.5       | :5: the bounds of 'año' must be whole numbers
          upper = 5.0       | upper = 1e17      | :7: the bounds of 'año' must be within 2^53
          upper = 5.0       | upper = inf       | :6: 'upper' must be a number
          upper = 5.0       | upper = 5,0       | :6: not valid TOML
          upper = 5.0       | #                 | :3: 'upper' is required
          "yield"           | "AÑO"             | :9: the name 'AÑO' is used twice
          "yield"           | "Violation"       | :9: result files use the name
          "max"             | "most"            | :10: 'sense' must be one of min, max
          "= 0"             | "<5"              | :15: 'satisfied' must be <=, >= or = and then a number
          "= 0"             | "<=2,5"           | :15: 'satisfied' must be <=, >= or = and then a number
          "= 0"             | "<=inf"           | :15: 'satisfied' must be <=, >= or = and then a number
          satisfied = "= 0" | #                 | :13: 'satisfied' is required
          [[objective]]     | [[constraint]]    | : needs at least one [[objective]]
          """)
  void namesTheLineOfAMistake(String right, String wrong, String message) {
    assertThatThrownBy(() -> problem(CLEAN.replace(right, wrong.replace("\\n", "\n"))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("my.model.toml" + message);
  }

  @Test
  void anyBytesGiveAProblemOrOurOwnError() throws IOException {
    List<String> values =
        List.of(
            "[]",
            "[[]]",
            "{}",
            "{a=1}",
            "\"\"",
            "\"\\u0000\"",
            "\"a\\nb\"",
            "nan",
            "-1",
            "1e999",
            "true",
            "1979-05-27",
            "[1,\"a\"]",
            "99999999999999999999");
    int read = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      List<String> lines = new ArrayList<>(CLEAN.lines().toList());
      int line = random.nextInt(lines.size());
      String value = values.get(random.nextInt(values.size()));
      switch (seed % 4) {
        case 0 -> lines.set(line, lines.get(line).replaceAll("[\\[\\]]|=.*", "") + " = " + value);
        case 1 -> lines.add(random.nextInt(lines.size()), lines.remove(line));
        case 2 -> lines.add(line, "template = " + value + "\nonce = true");
        default -> {}
      }
      byte[] bytes = String.join("\n", lines).getBytes(UTF_8);
      for (int flips = seed % 4 == 3 ? 1 << random.nextInt(9) : 0; flips > 0; flips--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      try {
        assertThat(provider(bytes).create(Settings.NONE).variables()).isNotEmpty();
        read++;
      } catch (BadInputException e) {
        assertThat(e).as("seed %d", seed).hasMessageContaining("my.model.toml");
      }
    }
    assertThat(read).isBetween(1, 1499);
  }
}
