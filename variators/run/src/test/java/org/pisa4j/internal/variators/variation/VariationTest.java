package org.pisa4j.internal.variators.variation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.variators.space.Sampling;
import org.pisa4j.internal.variators.space.SearchSpace;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.Settings;

class VariationTest {
  private static final List<Variable> UNIT = List.of(Variable.real("x", 0, 1));

  private static List<double[]> breed(
      List<Variable> variables, Map<String, String> keys, int count, double[]... parents) {
    return new Variation(
            new SearchSpace(variables.stream().map(Domain::of).toList()),
            Variation.Rates.of(Settings.of(keys)),
            new Rng(1, Rng.Stream.VARIATOR))
        .offspring(List.of(parents), count);
  }

  /**
   * Far from the bounds, P(spread ≤ b) = b^(eta + 1) / 2 for b ≤ 1, and 1 - b^-(eta + 1) / 2 above.
   */
  @ParameterizedTest
  @ValueSource(doubles = {2, 4.5})
  void crossoverSpreadsAsDebAndAgrawalGive(double eta) {
    List<double[]> children =
        breed(
            List.of(Variable.real("x", -1e6, 1e6)),
            Map.of(
                "eta_recombination",
                "" + eta,
                "variable_recombination_probability",
                "1",
                "individual_mutation_probability",
                "0"),
            80_000,
            new double[] {-1},
            new double[] {1});
    for (double b : new double[] {0.7, 1, 1.3}) {
      double expected = b <= 1 ? Math.pow(b, eta + 1) / 2 : 1 - Math.pow(b, -eta - 1) / 2;
      assertThat(children.stream().filter(child -> Math.abs(child[0]) <= b).count() / 80_000.0)
          .isCloseTo(expected, within(0.008));
    }
    assertThat(children.get(0)[0] + children.get(1)[0]).isCloseTo(0, within(1e-12));
  }

  /** Far from the bounds, the mean step is 1 / (eta + 2) of the range. */
  @Test
  void mutationHasThePolynomialsMeanStep() {
    List<double[]> children = breed(UNIT, Map.of(), 40_000, new double[] {0.5});
    assertThat(
            children.stream()
                .mapToDouble(child -> Math.abs(child[0] - 0.5))
                .average()
                .orElseThrow())
        .isCloseTo(1 / 22.0, withinPercentage(2));
  }

  @Test
  void childrenOfParentsOnTheBoundsAreValid() {
    List<Variable> variables =
        List.of(
            UNIT.get(0),
            Variable.whole("k", 0, 1),
            Variable.real("fixed", 2, 2),
            Variable.whole("n", -3, 40));
    for (String symmetric : List.of("0", "1")) {
      List<double[]> children =
          breed(
              variables,
              Map.of("use_symmetric_recombination", symmetric, "eta_mutation", "0"),
              5001,
              new double[] {0, 0, 2, -3},
              new double[] {1, 0, 2, 40});
      assertThat(children)
          .hasSize(5001)
          .allMatch(
              x ->
                  x[0] >= 0
                      && x[0] <= 1
                      && x[2] == 2
                      && x[3] == Math.rint(x[3])
                      && x[3] >= -3
                      && x[3] <= 40);
      assertThat(children.stream().map(x -> x[1]).distinct()).containsExactlyInAnyOrder(0.0, 1.0);
    }
  }

  @Test
  void parentsPairUpInOrderAndAnOddOneIsLeftAlone() {
    Map<String, String> swapOnly =
        Map.of(
            "variable_swap_probability",
            "1",
            "variable_recombination_probability",
            "0",
            "individual_mutation_probability",
            "0");
    assertThat(
            breed(UNIT, swapOnly, 3, new double[] {0.1}, new double[] {0.2}, new double[] {0.3})
                .stream()
                .map(x -> x[0]))
        .containsExactly(0.2, 0.1, 0.3);
  }

  @Test
  void latinHypercubeHasOnePointInEachStratum() {
    List<double[]> designs = Sampling.draw(UNIT, 50, true, new Rng(1, Rng.Stream.VARIATOR));
    assertThat(designs.stream().map(x -> (int) (50 * x[0])).distinct()).hasSize(50);
  }

  private final Problem line =
      new Problem() {
        @Override
        public List<Variable> variables() {
          return UNIT;
        }

        @Override
        public List<Objective> objectives() {
          return List.of(Objective.minimise("cost"), Objective.maximise("gain"));
        }

        @Override
        public List<Constraint> constraints() {
          return List.of(Constraint.atMostZero("limit"));
        }

        @Override
        public double[] evaluate(double[] design) {
          throw new AssertionError();
        }
      };

  @Test
  void aLongTableWithTheObjectivesGivesItsBestRows(@TempDir Path folder) throws IOException {
    String table =
        "x,cost,gain,limit\n0,5,1,0\n0.1,1,2,0\n0.2,,,\n0.3,0,9,1\n0.4,3,4,-1\n0.5,4,3,0\n0.6,6,0,0\n";
    Settings settings =
        Settings.of(
            Map.of("initial", Files.writeString(folder.resolve("a.csv"), table).toString()));
    assertThat(FirstSample.of(settings).best(line, 3).stream().map(x -> x[0]))
        .containsExactly(0.1, 0.4, 0.5);
  }

  @Test
  void startingDesignsAreThinnedEvenly(@TempDir Path folder) throws IOException {
    Settings settings =
        Settings.of(
            Map.of(
                "initial",
                Files.writeString(folder.resolve("a.csv"), "x\n0\n0.25\n0.5\n0.75\n1\n")
                    .toString()));
    assertThat(FirstSample.of(settings).best(line, 8).stream().map(x -> x[0]))
        .containsExactly(0.0, 0.25, 0.5, 0.75, 1.0);
    assertThat(FirstSample.of(settings).best(line, 3).stream().map(x -> x[0]))
        .containsExactly(0.0, 0.5, 1.0);
  }
}
