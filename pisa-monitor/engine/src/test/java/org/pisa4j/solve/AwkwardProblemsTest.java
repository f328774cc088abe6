package org.pisa4j.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/** Ordinary problems with fronts in closed form, on which a search easily goes wrong in silence. */
class AwkwardProblemsTest {
  private static final Constraint EQUAL = Constraint.zero("equal", 1e-10);

  private record Given(
      List<Variable> variables,
      int dim,
      List<Constraint> constraints,
      UnaryOperator<double[]> values,
      List<double[]> answers)
      implements Problem {
    @Override
    public List<Objective> objectives() {
      return IntStream.range(0, dim).mapToObj(k -> Objective.minimise("f" + k)).toList();
    }

    @Override
    public double[] evaluate(double[] design) {
      double[] answer = values.apply(design);
      answers.add(answer);
      return answer;
    }
  }

  private static Given given(
      List<Variable> variables,
      int dim,
      UnaryOperator<double[]> values,
      Constraint... constraints) {
    return new Given(variables, dim, List.of(constraints), values, new ArrayList<>());
  }

  private static List<Variable> reals(int count, double lower, double upper) {
    return IntStream.range(0, count).mapToObj(v -> Variable.real("x" + v, lower, upper)).toList();
  }

  private static List<Variable> wholes(int count, int upper) {
    return IntStream.range(0, count).mapToObj(v -> Variable.whole("n" + v, 0, upper)).toList();
  }

  private static Solver solver(Problem problem, String selector, int evaluations) {
    return Solver.of(problem)
        .selector(selector)
        .evaluations(evaluations)
        .set("surrogates", "off")
        .set("threads", "1");
  }

  private static double[] sorted(List<Solution> front, int objective) {
    return front.stream().mapToDouble(one -> one.objectives()[objective]).sorted().toArray();
  }

  static Stream<String> methods() {
    return Stream.of("nearest-neighbour", "sphere", "epsilon-box", "wasf-ga");
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aSteepFrontKeepsItsEndsAndAllThatFits(String selector) {
    for (String plain : List.of("false", "true")) {
      Given mesh =
          given(wholes(1, 15), 2, k -> new double[] {Math.pow(2, k[0]), Math.pow(2, -k[0])});
      assertThat(solver(mesh, selector, 1000).set("plain", plain).set("trade_off", "0.01").solve())
          .hasSize(16);
    }
    Given steep = given(reals(1, 0.001, 1000), 2, x -> new double[] {x[0], 1 / x[0]});
    assertThat(sorted(solver(steep, selector, 2000).solve(), 0))
        .hasSize(100)
        .startsWith(0.001)
        .endsWith(1000);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void theResultHasEachObjectivesBestDesign(String selector) {
    for (int seed = 1; seed <= 6; seed++) {
      Given problem =
          given(
              reals(4, 0, 1),
              3,
              x ->
                  new double[] {
                    x[0] + x[3],
                    1 / (x[0] * x[1] + 1e-3),
                    Math.max(0, Math.pow(x[1], 4) * 1e5 - x[2]) + 1e-9 * x[0]
                  });
      List<Solution> front =
          solver(problem, selector, 1000)
              .set("size", "20")
              .set("plain", "" + (seed % 2 == 0))
              .seed(seed)
              .solve();
      assertThat(front).hasSizeLessThanOrEqualTo(20);
      for (int k = 0; k < 3; k++) {
        int objective = k;
        assertThat(sorted(front, k)[0])
            .as("seed %d, objective %d", seed, k)
            .isEqualTo(
                problem.answers().stream().mapToDouble(one -> one[objective]).min().orElseThrow());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void anEqualityGivesTheBestSliceAndNotACorner(String selector) {
    List<Variable> variables =
        List.of(Variable.real("x", 0, 1), Variable.real("y", -3, 3), Variable.real("z", -3, 3));
    Given problem =
        given(
            variables,
            2,
            x ->
                new double[] {
                  x[0] + x[1] * x[1] + x[2] * x[2],
                  1 - x[0] + x[1] * x[1] + x[2] * x[2],
                  x[1] - x[2]
                },
            EQUAL);
    assertThat(solver(problem, selector, 2000).solve())
        .hasSize(100)
        .allMatch(one -> one.objectives()[0] + one.objectives()[1] < 1.05);
  }

  @Test
  void fractionsThatSumToOneGiveAFrontFromSixtyEvaluations() {
    Given problem =
        given(
            reals(5, 0, 1),
            2,
            x -> new double[] {1 - x[0], 1 - x[1], Arrays.stream(x).sum() - 1},
            EQUAL);
    List<Solution> front = Solver.of(problem).evaluations(60).solve();
    assertThat(front)
        .filteredOn(one -> one.objectives()[0] + one.objectives()[1] < 1.01)
        .hasSizeGreaterThan(25);
  }

  @Test
  void wholeNumbersMeetAnEquality() {
    Given problem =
        given(
            wholes(5, 30), 2, n -> new double[] {-n[0], -n[1], Arrays.stream(n).sum() - 20}, EQUAL);
    assertThat(solver(problem, "nearest-neighbour", 1500).solve())
        .hasSize(21)
        .allMatch(one -> one.objectives()[0] + one.objectives()[1] == -20);
  }

  @Test
  void aCurvedEqualityGivesAFullFront() {
    // Of all boxes with a volume of 8 and one side a, that with a square across has the least
    // surface.
    Given problem =
        given(
            reals(3, 0.1, 10),
            2,
            x ->
                new double[] {
                  x[0], x[0] * x[1] + x[1] * x[2] + x[0] * x[2], x[0] * x[1] * x[2] - 8
                },
            EQUAL);
    List<Solution> front = solver(problem, "nearest-neighbour", 4000).solve();
    assertThat(front)
        .filteredOn(
            one ->
                one.objectives()[1]
                    < 1.01 * (2 * Math.sqrt(8 * one.objectives()[0]) + 8 / one.objectives()[0]))
        .hasSizeGreaterThan(90);
    assertThat(sorted(front, 1)[0]).isCloseTo(12, within(0.1));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void wholeVariablesLeaveAPlateau(String selector) {
    Given problem =
        given(
            wholes(40, 9),
            1,
            n ->
                new double[] {
                  Arrays.stream(n).sum(), Arrays.stream(n).filter(level -> level < 8).count()
                },
            Constraint.atMostZero("low"));
    assertThat(sorted(solver(problem, selector, 10_000).set("population", "20").solve(), 0))
        .containsExactly(320);
  }

  @Test
  void aConstraintsUnitDoesNotChangeTheSearch() {
    List<double[]> fronts = new ArrayList<>();
    for (double unit : new double[] {1, 0x1p30}) {
      Given problem =
          given(
              reals(4, 0, 1),
              2,
              x -> new double[] {x[0], 1 - x[0] + x[1], unit * (x[2] * x[2] - 1e-3), 0.97 - x[3]},
              Constraint.atMostZero("a"),
              Constraint.atMostZero("b"));
      fronts.add(sorted(solver(problem, "nearest-neighbour", 600).solve(), 1));
    }
    assertThat(fronts.get(1)).isNotEmpty().isEqualTo(fronts.get(0));
  }

  @Test
  void crossesABandOfInfeasibleDesigns() {
    Given problem =
        given(
            reals(10, 0, 1),
            2,
            x -> {
              double distance = Arrays.stream(x).skip(1).map(v -> (v - 0.2) * (v - 0.2)).sum();
              return new double[] {
                x[0] + distance, 1 - x[0] + distance, (distance - 0.01) * (0.6 - distance)
              };
            },
            Constraint.atMostZero("band"));
    assertThat(solver(problem, "nearest-neighbour", 12_000).solve())
        .hasSizeGreaterThan(50)
        .allMatch(one -> one.objectives()[0] + one.objectives()[1] <= 1.02);
  }

  @Test
  void askingForOneDesignAtATimeMeetsACurvedEquality() {
    Given problem =
        given(
            reals(3, 0, 1),
            2,
            x -> new double[] {x[0] + x[2], x[1] + x[2], x[0] * x[0] + x[1] * x[1] - 1},
            Constraint.zero("circle", 1e-6));
    try (AskTell lab = solver(problem, "nearest-neighbour", 100).askTell()) {
      for (int round = 0; round < 100; round++) {
        lab.ask(1).forEach(design -> lab.tell(design, problem.evaluate(design)));
      }
    }
    assertThat(problem.answers())
        .filteredOn(answer -> Math.abs(answer[2]) <= 1e-6)
        .hasSizeGreaterThan(12);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aPlainVariatorsFrontHasNoHoleBesideItsEnds(String selector) {
    Given problem =
        given(
            reals(4, 0, 1),
            3,
            x ->
                DoubleStream.of(x[0] * x[1], x[0] * (1 - x[1]), 1 - x[0])
                    .map(f -> f * (1 + x[2] + x[3]))
                    .toArray());
    List<Solution> front = solver(problem, selector, 10_000).set("plain", "true").solve();
    for (double[] place : new double[][] {{0.8, 0.1, 0.1}, {0.1, 0.8, 0.1}, {0.1, 0.1, 0.8}}) {
      assertThat(front)
          .anyMatch(one -> Neighbours.squaredDistance(one.objectives(), place) < 0.015);
    }
  }
}
