package org.pisa4j.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pisa4j.indicator.Indicators;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.Settings;

class SolverTest {
  private static final String METHODS = "nearest-neighbour sphere epsilon-box wasf-ga";

  private static Problem benchmark(String name) {
    return Problems.provider(name, "").create(Settings.NONE);
  }

  private static List<double[]> front(Solver solver) {
    return solver.solve().stream().map(Solution::objectives).toList();
  }

  static Stream<String> methods() {
    return Stream.of(METHODS.split(" "));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void eachMethodCoversTheSphere(String selector) {
    List<double[]> front = front(Solver.of(benchmark("dtlz2")).selector(selector));
    assertThat(front).hasSizeLessThanOrEqualTo(100);
    // The whole front has 1.1³ - π/6.
    assertThat(Indicators.exactHypervolume(front, new double[] {1.1, 1.1, 1.1}))
        .isBetween(0.73, 1.331 - Math.PI / 6);
  }

  /**
   * The whole fronts have 1.164 and 0.807. An archive that has shrunk to an edge of DTLZ4's has
   * 0.46.
   */
  @ParameterizedTest
  @MethodSource("methods")
  void noMethodCollapsesAmongOutliersOrUnderBias(String selector) {
    for (String name : List.of("dtlz1", "dtlz4")) {
      double side = name.equals("dtlz1") ? 0.5 : 1;
      double[] volumes =
          IntStream.rangeClosed(1, 7)
              .mapToDouble(
                  seed ->
                      Indicators.exactHypervolume(
                          front(Solver.of(benchmark(name)).selector(selector).seed(seed)),
                          new double[] {1.1 * side, 1.1 * side, 1.1 * side}))
              .sorted()
              .toArray();
      assertThat(volumes[3] / Math.pow(side, 3)).as(name).isGreaterThan(side < 1 ? 1.1 : 0.73);
    }
  }

  static Stream<Arguments> constrained() {
    return Selectors.CATALOGUE.names().stream()
        .flatMap(
            selector ->
                Stream.of("srinivas", "tanaka", "osyczka2", "binh2")
                    .map(problem -> Arguments.of(selector, problem)));
  }

  @ParameterizedTest
  @MethodSource("constrained")
  void constrainedResultsAreFeasibleWithOrWithoutTheExtension(String selector, String name) {
    Problem problem = benchmark(name);
    for (String plain : List.of("false", "true")) {
      List<Solution> result =
          quick(Solver.of(problem), selector)
              .evaluations(2000)
              .set("population", "40")
              .set("plain", plain)
              .solve();
      assertThat(result)
          .hasSizeBetween(3, 40)
          .allMatch(
              one ->
                  ((Outcome.Evaluated) Outcome.of(problem, problem.evaluate(one.variables()), ""))
                          .violation()
                      == 0);
    }
  }

  /** The four methods share their models, so only the default one runs with them. */
  static Solver quick(Solver solver, String selector) {
    Solver chosen = solver.selector(selector);
    return selector.matches("sphere|epsilon-box|wasf-ga")
        ? chosen.set("surrogates", "off")
        : chosen;
  }

  /** Whole and fixed variables, a maximised objective, and an equality. */
  private static final class Mixed implements Problem {
    private final AtomicInteger calls = new AtomicInteger();

    @Override
    public List<Variable> variables() {
      return List.of(
          Variable.whole("n", 1, 20), Variable.real("fixed", 3, 3), Variable.real("x", 0, 1));
    }

    @Override
    public List<Objective> objectives() {
      return List.of(Objective.minimise("cost"), Objective.maximise("gain").withOffset(100));
    }

    @Override
    public List<Constraint> constraints() {
      return List.of(Constraint.zero("x is a half", 0.05));
    }

    @Override
    public double[] evaluate(double[] x) {
      calls.incrementAndGet();
      assertThat(x[0]).isEqualTo(Math.rint(x[0])).isBetween(1.0, 20.0);
      assertThat(x[1]).isEqualTo(3);
      return new double[] {x[0], x[0], x[2] - 0.5};
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void everyOperatorKeepsVariablesValidAndTheBudgetExact(String selector) {
    for (String preset : List.of("default", "paper")) {
      Mixed problem = new Mixed();
      List<Solution> result =
          Solver.of(problem).selector(selector).set("preset", preset).evaluations(1237).solve();
      assertThat(problem.calls).hasValue(1237);
      assertThat(result)
          .isNotEmpty()
          .allMatch(
              one ->
                  Math.abs(one.variables()[2] - 0.5) <= 0.05
                      && one.objectives()[1] == one.variables()[0]);
    }
  }

  @Test
  void referencePointIsInTheUsersSense() {
    List<double[]> front =
        front(
            Solver.of(new Mixed())
                .selector("wasf-ga")
                .set("reference", "10,12")
                .set("size", "3")
                .evaluations(3000));
    assertThat(front)
        .containsExactly(new double[] {10, 10}, new double[] {11, 11}, new double[] {12, 12});
  }

  @Test
  void journalAnswersASecondCall(@TempDir Path folder) {
    Mixed problem = new Mixed();
    Solver solver =
        Solver.of(problem).evaluations(300).set("journal", folder.resolve("journal").toString());
    String first = solver.solve().toString();
    problem.calls.set(0);
    assertThat(solver.solve()).hasToString(first);
    assertThat(problem.calls).as("only the check that the problem is the same").hasValue(1);
  }
}
