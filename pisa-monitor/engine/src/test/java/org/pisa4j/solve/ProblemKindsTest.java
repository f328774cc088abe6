package org.pisa4j.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.variators.external.ProblemFile;
import org.pisa4j.internal.variators.space.DesignRules;
import org.pisa4j.internal.variators.space.SearchSpace;
import org.pisa4j.internal.variators.variation.ProposedDesigns;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.MixedProblem;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Settings;

/** Steps, lists, choices, outputs and formulas through whole runs. */
class ProblemKindsTest {
  private static final String FILE =
      """
      command = ["sh", "-c", "echo >> ../../calls; cp deck out"]
      once = true
      template = "case"
      fill = ["deck"]
      variable = [
        { name = "x", lower = 1, upper = 9, step = 0.25 },
        { name = "m", choices = [{ name = "=iron", k = 2 }, { name = "tin", k = 3 }, { name = "007", k = 5 }] },
      ]
      output = [
        { name = "k", file = "out", after = "k" },
      ]
      objective = [{ name = "f", formula = "x * k" }, { name = "g", formula = "1 / (x * k)" }]
      constraint = [{ name = "rule", formula = "x * m.k", satisfied = "<=20" }]
      """;
  private static final Map<String, Double> K =
      Map.of("'=iron", 2.0, "tin", 3.0, "007", 5.0, "lead", 7.0);

  @TempDir Path home;

  @BeforeEach
  void writeTemplate() throws IOException {
    Files.createDirectory(home.resolve("case"));
    Files.writeString(home.resolve("case/deck"), "k {{m.k}}\nwidth {{x}}\n");
  }

  private Solver solver(String text, int budget) throws IOException {
    Problem problem =
        ProblemFile.provider(Files.writeString(home.resolve("p.toml"), text)).create(Settings.NONE);
    return Solver.of(problem)
        .selector("nsga2")
        .population(8)
        .evaluations(budget)
        .journal(home.resolve("run/journal"))
        .set("continue", "true");
  }

  private int calls() throws IOException {
    return Files.readAllLines(home.resolve("run/calls")).size();
  }

  private List<List<String>> rows() throws IOException {
    return Files.readAllLines(home.resolve("run/evaluations.csv")).stream()
        .skip(1)
        .map(line -> List.of(line.split(",", -1)))
        .toList();
  }

  @Test
  void editedChoicesNeverGiveAKnownDesignAnotherMaterial() throws IOException {
    solver(FILE, 16).solve();
    List<List<String>> before = rows();
    assertThat(before).hasSize(16).extracting(row -> row.get(1)).contains("'=iron", "tin", "007");
    String edited =
        FILE.replace(
            "{ name = \"=iron\", k = 2 }, { name = \"tin\", k = 3 }",
            "{ name = \"tin\", k = 3 }, { name = \"lead\", k = 7 }");
    List<Solution> front = solver(edited, 32).solve();
    assertThat(calls()).isEqualTo(32);
    assertThat(front)
        .isNotEmpty()
        .allSatisfy(
            one ->
                assertThat(one.outputs())
                    .containsEntry("k", new double[] {3, 7, 5}[(int) one.variables()[1]]));
    assertThat(rows().subList(0, 16))
        .extracting(row -> row.subList(0, 4))
        .isEqualTo(before.stream().map(row -> row.subList(0, 4)).toList());
    for (List<String> row : rows()) {
      assertThat(Double.valueOf(row.get(5))).isEqualTo(K.get(row.get(1)));
      assertThat(Double.parseDouble(row.get(2))).isLessThanOrEqualTo(20);
      assertThat(home.resolve("run").resolve(row.get(8)).resolve("out"))
          .content()
          .startsWith("k " + row.get(5));
    }
    solver(FILE, 32).solve();
    assertThat(calls()).isEqualTo(32);
    assertThat(rows().subList(0, 16)).isEqualTo(before);
  }

  @Test
  void formulasScoreAnewAndLaterOutputsComeFromTheFoldersForNoCall() throws IOException {
    Files.writeString(home.resolve("case/stale"), "old 1");
    solver(FILE, 8).solve();
    Files.delete(home.resolve("case/stale"));
    String stale =
        FILE.replace(
            "output = [", "output = [{ name = \"w\", file = \"stale\", after = \"old\" },");
    assertThat(solver(stale, 8).solve()).isEmpty();
    String added =
        FILE.replace("output = [", "output = [{ name = \"w\", file = \"out\", after = \"width\" },")
            .replace("\"x * k\"", "\"w * k + 1\"");
    List<Solution> front = solver(added, 8).solve();
    assertThat(front)
        .isNotEmpty()
        .allSatisfy(
            one ->
                assertThat(one.objectives()[0])
                    .isEqualTo(one.variables()[0] * one.outputs().get("k") + 1));
    String mended = added.replace("after = \"width\"", "after = \"k\"");
    assertThat(solver(mended, 8).solve())
        .isNotEmpty()
        .allSatisfy(one -> assertThat(one.outputs().get("w")).isEqualTo(one.outputs().get("k")));
    FileUtils.deleteDirectory(home.resolve("run/designs").toFile());
    assertThat(solver(added, 8).solve().toString()).isEqualTo(front.toString());
    assertThat(calls()).isEqualTo(8);
  }

  @Test
  void aMendedFormulaBringsBackTheDesignsThatItFailed() throws IOException {
    solver(FILE.replace("\"x * k\"", "\"sqrt(k - 2.5)\""), 8).solve();
    assertThat(rows()).anyMatch(row -> row.get(7).equals("'f' is NaN"));
    solver(FILE, 8).solve();
    assertThat(rows())
        .hasSize(8)
        .allMatch(
            row ->
                Double.parseDouble(row.get(2))
                    == Double.parseDouble(row.get(0)) * K.get(row.get(1)));
    assertThat(calls()).isEqualTo(8);
  }

  @Test
  void aPendingDesignKeepsItsChoiceWhenTheyAreReordered() throws IOException {
    List<double[]> asked;
    try (AskTell lab = solver(FILE, 16).askTell()) {
      asked = lab.ask(8);
    }
    String reversed =
        FILE.replace("\"=iron\", k = 2", "@")
            .replace("\"007\", k = 5", "\"=iron\", k = 2")
            .replace("@", "\"007\", k = 5");
    try (AskTell lab = solver(reversed, 16).askTell()) {
      assertThat(lab.pending())
          .extracting(x -> x[1])
          .isEqualTo(asked.stream().map(x -> 2 - x[1]).toList());
      lab.pending().forEach(design -> lab.tell(design, 2));
      assertThat(lab.pending()).isEmpty();
      assertThat(lab.result())
          .isNotEmpty()
          .allMatch(one -> one.objectives()[0] == 2 * one.variables()[0]);
    }
  }

  @ParameterizedTest
  @CsvSource({"a + b + c, =1", "(a - 0.3)^2 + (b - 0.6)^2 + (c - 0.9)^2, <=1e-8"})
  void askedDesignsMeetEvenANarrowRule(String formula, String limit) throws IOException {
    String file =
        """
        variable = [{ name = "a", lower = 0, upper = 1 }, { name = "b", lower = 0, upper = 1 }, { name = "c", lower = 0, upper = 1 }]
        objective = [{ name = "f" }, { name = "g" }]
        constraint = [{ name = "rule", formula = "%s", satisfied = "%s" }]
        """
            .formatted(formula, limit);
    try (AskTell lab = solver(file, 40).askTell()) {
      for (int turn = 0; turn < 3; turn++) {
        List<double[]> designs = lab.ask(8);
        assertThat(designs).hasSize(8);
        for (double[] x : designs) {
          double miss =
              limit.equals("=1")
                  ? x[0] + x[1] + x[2] - 1
                  : Math.hypot(x[0] - 0.3, Math.hypot(x[1] - 0.6, x[2] - 0.9));
          assertThat(miss).isCloseTo(0, within(limit.equals("=1") ? 1e-10 : 1.001e-4));
          lab.tell(x, x[0], x[1]);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "constraint = [{ name = 'c', formula = 'x', satisfied = '<=9e5' }]"})
  void nearDesignsInAVeryWideRangeAreNoRepeats(String rule) throws IOException {
    String file =
        """
        command = ["sh", "-c", "while read line; do echo 0; done"]
        variable = [{ name = "x", lower = 0, upper = 1e6 }]
        output = [{ name = "unused" }]
        objective = [{ name = "f", formula = "(x - 1)^2" }, { name = "g", formula = "(x - 2)^2" }]
        """;
    Path toml = Files.writeString(home.resolve("p.toml"), file + rule);
    try (Problem problem = ProblemFile.provider(toml).create(Settings.NONE)) {
      SearchSpace space = SearchSpace.of(problem);
      ProposedDesigns proposed =
          new ProposedDesigns(problem, space, new DesignRules(problem, space), false);
      assertThat(Stream.of(1.0, 1.01, 1.5, 2.0, 1.5).map(x -> proposed.add(new double[] {x})))
          .containsExactly(true, true, true, true, false);
    }
  }

  /** The objectives are squared distances from two mixtures, so the front is the line between. */
  @ParameterizedTest
  @CsvSource({"3, ''", "8, ''", "3, ', step = 0.05'"})
  void fractionsThatSumToOneGiveAFullFrontWithNoRepeats(int count, String step) throws IOException {
    List<String> names = IntStream.range(0, count).mapToObj(i -> "x" + i).toList();
    String rest =
        names.stream()
            .skip(2)
            .map(name -> " + (" + name + " - 0.3 / " + (count - 2) + ")^2")
            .collect(Collectors.joining());
    String file =
        """
        command = ["sh", "-c", "while read line; do echo 0; done"]
        variable = [%s]
        output = [{ name = "unused" }]
        objective = [
          { name = "f", formula = "(x0 - 0.6)^2 + (x1 - 0.1)^2%s" },
          { name = "g", formula = "(x0 - 0.1)^2 + (x1 - 0.6)^2%s" },
        ]
        constraint = [{ name = "sum", formula = "%s", satisfied = "=1" }]
        """
            .formatted(
                names.stream()
                    .map(name -> "{ name = \"" + name + "\", lower = 0, upper = 1" + step + " }")
                    .collect(Collectors.joining(", ")),
                rest,
                rest,
                String.join(" + ", names));
    Problem problem =
        ProblemFile.provider(Files.writeString(home.resolve("p.toml"), file)).create(Settings.NONE);
    List<Solution> front =
        Solver.of(problem).evaluations(100).journal(home.resolve("run/journal")).solve();
    assertThat(rows()).hasSizeGreaterThanOrEqualTo(step.isEmpty() ? 100 : 95);
    for (List<String> row : rows()) {
      assertThat(row.stream().limit(count).mapToDouble(Double::parseDouble).sum())
          .isCloseTo(1, within(1e-10));
    }
    assertThat(front)
        .filteredOn(
            one ->
                Math.sqrt(one.objectives()[0]) + Math.sqrt(one.objectives()[1])
                    < 1.1 * Math.sqrt(0.5))
        .hasSizeGreaterThanOrEqualTo(10);
  }

  @Test
  void stepsThatLandOnALimitMeetIt() throws IOException {
    String file =
        """
        variable = [{ name = "a", lower = 0, upper = 1, step = 0.1 }, { name = "b", lower = 0, upper = 1, step = 0.1 }]
        objective = [{ name = "f" }, { name = "g" }]
        constraint = [{ name = "rule", formula = "a + b", satisfied = "<=0.3" }]
        """;
    try (AskTell lab = solver(file, 40).askTell()) {
      assertThat(lab.ask(10)).hasSize(4 + 3 + 2 + 1).contains(new double[] {0.1, 0.2});
    }
  }

  @Test
  void askTriesANewChoiceFirstInKnownDesigns() throws IOException {
    solver(FILE, 16).solve();
    List<Double> known = rows().stream().map(row -> Double.valueOf(row.get(0))).toList();
    String edited = FILE.replace("choices = [", "choices = [{ name = \"lead\", k = 1 }, ");
    try (AskTell lab = solver(edited, 24).askTell()) {
      assertThat(lab.ask(6).subList(0, 3)).allMatch(x -> x[1] == 0 && known.contains(x[0]));
    }
  }

  @Test
  void aRuleThatNothingMeetsEndsTheRunBeforeAnyCall() throws IOException {
    assertThatThrownBy(solver(FILE.replace("<=20", "<=1"), 16)::solve)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("breaks 'rule'");
    assertThat(home.resolve("run/calls")).doesNotExist();
  }

  static List<String> selectors() {
    return Selectors.CATALOGUE.names();
  }

  /** The front is r from 1e-6 to 1e-4, with the third choice and the least value. */
  @ParameterizedTest
  @MethodSource("selectors")
  void everySelectorSearchesAProblemInJava(String selector) {
    MixedProblem problem =
        new MixedProblem() {
          @Override
          public List<Domain> domains() {
            return List.of(
                Domain.log(Variable.real("r", 1e-9, 1e3)),
                Domain.choices("c", "a", "b", "c", "d"),
                Domain.values("v", 0.5, 3, 40));
          }

          @Override
          public List<Objective> objectives() {
            return List.of(Objective.minimise("f"), Objective.minimise("g"));
          }

          @Override
          public double[] evaluate(double[] x) {
            assertThat(x[1]).isIn(0.0, 1.0, 2.0, 3.0);
            assertThat(x[2]).isIn(0.5, 3.0, 40.0);
            double rest = (x[1] == 2 ? 0 : 1) + x[2] - 0.5;
            return new double[] {
              Math.abs(Math.log10(x[0]) + 6) + rest, Math.abs(Math.log10(x[0]) + 4) + rest
            };
          }
        };
    Solver solver = Solver.of(problem).selector(selector).population(20).evaluations(2500);
    List<Solution> front = solver.solve();
    assertThat(front).anyMatch(one -> one.objectives()[0] + one.objectives()[1] < 2.001);
  }

  @Test
  void aNewChoiceIsTriedFirstInKnownDesigns() throws IOException {
    solver(FILE, 16).solve();
    String edited = FILE.replace("choices = [", "choices = [{ name = \"lead\", k = 1 }, ");
    assertThatThrownBy(() -> solver(edited, 24).set("continue", "false").solve())
        .hasMessageContaining("'m' has the new choice 'lead'");
    solver(edited, 24).solve();
    List<String> known = rows().subList(0, 16).stream().map(row -> row.get(0)).toList();
    assertThat(rows().subList(16, 20))
        .allMatch(row -> row.get(1).equals("lead") && known.contains(row.get(0)));
    List<List<String>> before = rows();
    solver(edited, 24).solve();
    assertThat(rows()).isEqualTo(before);
    assertThat(calls()).isEqualTo(before.size()).isLessThanOrEqualTo(24);
  }
}
