package org.pisa4j.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/** The front is f1 + f2 = 1 throughout, where a random design's objectives add up to about 3. */
class FewEvaluationsTest {
  private static final List<Variable> CUBE =
      IntStream.range(0, 5).mapToObj(v -> Variable.real("x" + v, 0, 1)).toList();

  private record Given(
      List<Variable> variables,
      List<Constraint> constraints,
      UnaryOperator<double[]> values,
      List<double[]> calls)
      implements Problem {
    @Override
    public List<Objective> objectives() {
      return List.of(Objective.minimise("f1"), Objective.minimise("f2"));
    }

    @Override
    public double[] evaluate(double[] design) {
      calls.add(design.clone());
      return values.apply(design);
    }
  }

  private static Given given(UnaryOperator<double[]> values, Constraint... constraints) {
    return new Given(CUBE, List.of(constraints), values, new ArrayList<>());
  }

  private static double[] line(double[] x) {
    double distance = Arrays.stream(x).skip(1).map(v -> 4 * (v - 0.3) * (v - 0.3)).sum();
    return new double[] {x[0], 1 - x[0] + distance};
  }

  private static long near(List<Solution> front) {
    return front.stream().filter(one -> one.objectives()[0] + one.objectives()[1] < 1.02).count();
  }

  @ParameterizedTest
  @ValueSource(strings = {"nearest-neighbour", "sphere", "epsilon-box", "wasf-ga"})
  void sixtyEvaluationsReachTheFront(String selector) {
    Given problem = given(FewEvaluationsTest::line);
    assertThat(near(Solver.of(problem).selector(selector).evaluations(60).solve()))
        .isGreaterThan(15);
    assertThat(problem.calls()).hasSize(60);
  }

  @Test
  void aLongRunThatIsStoppedEarlyHasTriedWhatAShortRunTries() {
    Given brief = given(FewEvaluationsTest::line);
    Solver.of(brief).set("threads", "1").evaluations(40).solve();
    Given stopped = given(FewEvaluationsTest::line);
    Solver.of(stopped)
        .set("threads", "1")
        .evaluations(2500)
        .cancelWhen(() -> stopped.calls().size() >= 40)
        .solve();
    assertThat(stopped.calls()).containsExactlyElementsOf(brief.calls());
  }

  @Test
  void oneKeyTurnsTheModelsOff() {
    Solver solver = Solver.of(given(FewEvaluationsTest::line)).evaluations(60);
    assertThat(near(solver.set("surrogates", "off").solve())).isLessThan(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 9})
  void anyBudgetIsSpentExactly(int budget) {
    Given problem = given(FewEvaluationsTest::line);
    assertThat(Solver.of(problem).evaluations(budget).solve()).isNotEmpty();
    assertThat(problem.calls()).hasSize(budget);
  }

  @Test
  void wasfGaSpendsItsEvaluationsInTheRegionOfInterest() {
    Given problem = given(FewEvaluationsTest::line);
    Solver.of(problem).selector("wasf-ga").set("reference", "0.3,0.9").evaluations(70).solve();
    assertThat(problem.calls().subList(40, 70))
        .filteredOn(x -> x[0] >= 0.08 && x[0] <= 0.32)
        .hasSizeGreaterThan(22);
  }

  @Test
  void learnsFromInfeasibleDesigns() {
    Given problem =
        given(
            x -> new double[] {line(x)[0], line(x)[1], 1e6 * (0.62 - x[1] - x[2]), x[3] - x[4]},
            Constraint.atLeastZero("sum"),
            Constraint.zero("equal", 0.01));
    assertThat(near(Solver.of(problem).evaluations(80).solve())).isGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 1e6})
  void keepsAwayFromFailuresAndPenalties(double bad) {
    // Single runs differ widely, and random designs would waste 12 of these 40.
    long[] wasted = new long[9];
    long[] found = new long[wasted.length];
    for (int run = 0; run < wasted.length; run++) {
      Given problem = given(x -> x[0] < 0.3 ? new double[] {x[0], bad} : line(x));
      found[run] = near(Solver.of(problem).evaluations(80).seed(run + 1).solve());
      wasted[run] = problem.calls().subList(40, 80).stream().filter(x -> x[0] < 0.3).count();
    }
    Arrays.sort(wasted);
    Arrays.sort(found);
    assertThat(found[found.length / 2]).isGreaterThan(15);
    assertThat(wasted[wasted.length / 2]).isLessThan(12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nearest-neighbour", "sphere", "epsilon-box", "wasf-ga"})
  void aPenaltyLeavesTheArchiveWhole(String selector) {
    Given problem = given(x -> new double[] {x[0], x[0] < 0.2 ? 1e6 : 1 - x[0] + x[1]});
    Solver solver = Solver.of(problem).selector(selector).set("surrogates", "off");
    List<Solution> front = solver.evaluations(2000).solve();
    assertThat(near(front)).isGreaterThan(80);
    assertThat(front.stream().mapToDouble(one -> one.objectives()[0]).max().orElseThrow())
        .isGreaterThan(0.8);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aConstraintThatIsAFlagOrClippedHidesNoPartOfTheFront(boolean flag) {
    for (int seed = 1; seed <= 6; seed++) {
      Given problem =
          given(
              x ->
                  new double[] {
                    line(x)[0], line(x)[1], x[1] + x[2] <= 0.9 ? 0 : flag ? 1 : x[1] + x[2] - 0.9
                  },
              Constraint.atMostZero("sum"));
      assertThat(near(Solver.of(problem).evaluations(70).seed(seed).solve()))
          .as("seed %d", seed)
          .isGreaterThan(10);
    }
  }

  @Test
  void theLevelsOfAWholeVariableAreNoPenalties() {
    List<Variable> variables =
        Stream.concat(Stream.of(Variable.whole("n", 1, 4)), CUBE.stream()).toList();
    Given problem =
        new Given(
            variables,
            List.of(),
            x ->
                new double[] {
                  x[0] + 0.001 * x[1], 4 / x[0] + line(Arrays.copyOfRange(x, 1, 6))[1] + x[1] - 1
                },
            new ArrayList<>());
    List<Solution> front = Solver.of(problem).evaluations(100).solve();
    for (int level = 1; level <= 4; level++) {
      int n = level;
      assertThat(front)
          .as("level %d", n)
          .anyMatch(one -> one.variables()[0] == n && one.objectives()[1] < 4.0 / n + 0.1);
    }
  }

  @Test
  void proposesNoWholeDesignTwiceUntilAllAreKnown() {
    List<Variable> grid = List.of(Variable.whole("a", 0, 5), Variable.whole("b", 0, 5));
    Given problem =
        new Given(grid, List.of(), x -> new double[] {x[0], 5 - x[0] + x[1]}, new ArrayList<>());
    assertThat(Solver.of(problem).evaluations(60).solve()).hasSize(6);
    assertThat(problem.calls().subList(12, 28).stream().map(Arrays::toString))
        .doesNotHaveDuplicates();
  }

  @Test
  void askCountsOnDesignsThatAreStillOut() {
    try (AskTell lab = Solver.of(given(FewEvaluationsTest::line)).evaluations(100).askTell()) {
      for (int round = 0; round < 3; round++) {
        lab.ask(12).forEach(design -> lab.tell(design, line(design)));
      }
      double[] places =
          IntStream.range(0, 6).mapToDouble(i -> lab.ask(1).get(0)[0]).sorted().toArray();
      assertThat(IntStream.range(1, 6).filter(i -> places[i] - places[i - 1] > 0.01).count())
          .isGreaterThan(3);
    }
  }

  @Test
  void aLaterLegLearnsFromTheJournal(@TempDir Path folder) {
    Given problem = given(FewEvaluationsTest::line);
    Solver solver = Solver.of(problem).journal(folder.resolve("journal"));
    solver.set("surrogates", "off").evaluations(40).solve();
    assertThat(near(solver.set("continue", "true").evaluations(52).solve())).isGreaterThan(5);
    assertThat(near(solver.evaluations(64).solve())).isGreaterThan(12);
    assertThat(problem.calls().stream().map(Arrays::toString).distinct()).hasSizeBetween(60, 64);
  }
}
