package org.pisa4j.internal.selectors.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.parameters.MethodTraits;
import org.pisa4j.internal.parameters.SmallBudget;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Dominance;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/**
 * What every selector must do, in plain and in extended PISA. {@link ToyRun} checks the protocol in
 * each turn, and reuses ids at once.
 */
public abstract class SelectorContract {
  private static final int POPULATION = 20;
  private static final int BUDGET = 400;

  protected abstract SelectorProvider provider();

  /** The keys under test, such as a preset. */
  protected Map<String, String> keys() {
    return Map.of();
  }

  /** The budget of an extended run, which a costly search may cut. */
  protected int budget(int usual) {
    return usual;
  }

  /** False where a paper's archive has a size of its own. */
  protected boolean keepsWithinSize() {
    return !"paper".equals(keys().get("preset"));
  }

  /** A selector with {@link #keys} and some more, given as key, value, key, value. */
  protected final Selector create(Config config, String... more) {
    Settings settings = Settings.of(keys());
    // Surrogates take longer than all the rest, and have a contract test of their own.
    if (provider() instanceof MethodTraits traits
        && traits.isDefaultPreset(settings)
        && !settings.has(SmallBudget.SURROGATES)) {
      settings = settings.with(SmallBudget.SURROGATES.key(), "off", "");
    }
    for (int i = 0; i < more.length; i += 2) {
      settings = settings.with(more[i], more[i + 1], "");
    }
    List<Parameter<?>> declared = new ArrayList<>(provider().parameters());
    declared.addAll(
        List.of(SelectorProvider.SEED, SelectorProvider.TOURNAMENT, SelectorProvider.SIZE));
    settings.check(declared);
    return provider().create(config, settings);
  }

  private static Config square(int dim) {
    return new Config(POPULATION, POPULATION, POPULATION, dim);
  }

  /** Runs plain and extended, checking the result in every turn, and returns both results. */
  private List<List<Individual>> runBoth(ToyProblem problem, Config config, int size, int budget) {
    List<List<Individual>> results = new ArrayList<>();
    for (boolean extended : new boolean[] {false, true}) {
      Selector selector = create(config, "size", Integer.toString(size));
      ToyRun run = new ToyRun(problem, config, extended, extended ? budget(budget) : budget, 1);
      results.add(run.finish(selector, turn -> checkResult(turn.result(), size)));
      if (extended) {
        assertThat(run.used()).isEqualTo(budget(budget));
      }
    }
    return results;
  }

  private List<List<Individual>> runBoth(ToyProblem problem) {
    return runBoth(problem, square(problem.dim()), POPULATION, BUDGET);
  }

  private void checkResult(List<Individual> result, int size) {
    if (keepsWithinSize()) {
      assertThat(result).hasSizeLessThanOrEqualTo(size);
    }
    double[][] points = result.stream().map(Individual::objectives).toArray(double[][]::new);
    int faults = 0;
    for (int i = 0; i < points.length; i++) {
      boolean finite = Arrays.stream(points[i]).allMatch(Double::isFinite);
      faults += finite && result.get(i).violation() == 0 ? 0 : 1;
      for (int j = 0; j < i; j++) {
        faults += Dominance.of(points[i], points[j]) == Dominance.INCOMPARABLE ? 0 : 1;
      }
    }
    assertThat(faults).as("infeasible, dominated or repeated members of %s", result).isZero();
  }

  private static void assertAllHold(List<List<Individual>> results, int least) {
    assertThat(results).allSatisfy(result -> assertThat(result).hasSizeGreaterThanOrEqualTo(least));
  }

  @Test
  void approachesTheFront() {
    for (List<Individual> result : runBoth(ToyProblem.dtlz2(2), square(2), POPULATION, 3000)) {
      double[] radii =
          result.stream()
              .mapToDouble(member -> Math.hypot(member.objectives()[0], member.objectives()[1]))
              .sorted()
              .toArray();
      // A random design lies at about 1.8.
      assertThat(radii[radii.length / 2]).isBetween(0.999, 1.2);
      assertThat(radii).hasSizeGreaterThanOrEqualTo(4);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8, 16})
  void takesAnyNumberOfObjectives(int dim) {
    assertAllHold(runBoth(ToyProblem.dtlz2(dim)), 2);
  }

  @Test
  void takesOneObjective() {
    ToyProblem problem = ToyProblem.of(1, 3, x -> new double[] {x[0] + x[1] + x[2]});
    assertThat(runBoth(problem)).allSatisfy(result -> assertThat(result).hasSize(1));
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "2,2,2", "1,4,4", "20,6,10", "10,30,7", "21,5,5"})
  void takesAnySizes(int alpha, int mu, int lambda) {
    assertAllHold(runBoth(ToyProblem.dtlz2(3), new Config(alpha, mu, lambda, 3), alpha, 150), 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 50})
  void takesASizeOtherThanThePopulation(int size) {
    assertAllHold(runBoth(ToyProblem.dtlz2(3), square(3), size, BUDGET), 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 21, 47, 113})
  void selectsAShortLastTurn(int budget) {
    assertAllHold(runBoth(ToyProblem.dtlz2(3), square(3), POPULATION, budget), 1);
  }

  @Test
  void takesRepeatedVectors() {
    assertAllHold(
        runBoth(ToyProblem.dtlz2(3).map(f -> Arrays.stream(f).map(Math::rint).toArray())), 1);
  }

  @Test
  void keepsOneOfAllEqualVectors() {
    ToyProblem problem = ToyProblem.of(2, 2, x -> new double[] {x[0] < 0.5 ? 0.0 : -0.0, 1});
    assertThat(runBoth(problem)).allSatisfy(result -> assertThat(result).hasSize(1));
  }

  @Test
  void takesAFlatObjective() {
    assertAllHold(runBoth(ToyProblem.of(3, 2, x -> new double[] {x[0], 7, 1 - x[0] + x[1]})), 2);
  }

  @Test
  void takesNegativeValues() {
    assertAllHold(runBoth(ToyProblem.dtlz2(2).map(f -> new double[] {f[0] - 50, f[1] - 1})), 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-310, 1e-150, 1e150, 1.7e308})
  void takesExtremeMagnitudes(double unit) {
    assertAllHold(
        runBoth(
            ToyProblem.of(2, 2, x -> new double[] {unit * (2 * x[0] - 1), unit * (x[1] - x[0])})),
        1);
  }

  @Test
  void countsValuesThatAreNotFiniteAsFailures() {
    double[] bad = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    ToyProblem problem =
        ToyProblem.dtlz2(2)
            .map(
                f -> {
                  int kind = (int) (f[0] * 1e6) % 9;
                  return kind < bad.length ? new double[] {bad[kind], 0} : f;
                });
    assertAllHold(runBoth(problem), 2);
  }

  @Test
  void keepsInfeasibleAndFailedDesignsOutOfTheResult() {
    ToyProblem problem =
        ToyProblem.dtlz2(3)
            .constrained(x -> x[3] > 0.8 ? Double.POSITIVE_INFINITY : Math.max(0, 0.4 - x[0]));
    assertAllHold(runBoth(problem), 2);
  }

  @Test
  void followsTheViolationToASmallFeasibleRegion() {
    ToyProblem problem =
        ToyProblem.of(2, 6, x -> new double[] {x[0], 1 - x[0] + x[1]})
            .constrained(x -> Math.max(0, x[2] + x[3] + x[4] + x[5] - 0.4));
    assertAllHold(runBoth(problem, square(2), POPULATION, 2000), 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, Double.POSITIVE_INFINITY})
  void hasNoResultWhenNothingIsFeasible(double violation) {
    assertThat(runBoth(ToyProblem.dtlz2(2).constrained(x -> violation + x[0])))
        .allSatisfy(result -> assertThat(result).isEmpty());
  }

  @Test
  void goesOnWhenEveryValueIsNaN() {
    assertThat(runBoth(ToyProblem.of(2, 2, x -> new double[] {Double.NaN, Double.NaN})))
        .allSatisfy(result -> assertThat(result).isEmpty());
  }

  @Test
  void takesEqualBoundsAndASingleVariable() {
    assertAllHold(runBoth(ToyProblem.dtlz2(3).bounded(4, 0.5, 0.5)), 2);
    ToyProblem line = ToyProblem.of(2, 1, x -> new double[] {x[0], 1 - x[0]});
    assertAllHold(runBoth(line), 2);
    assertAllHold(runBoth(line.bounded(0, 0.25, 0.25)), 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void instancesShareNothingSoAResetRepeatsTheRun(boolean extended) {
    Config config = square(3);
    ToyProblem problem = ToyProblem.dtlz2(3);
    List<Individual> alone =
        new ToyRun(problem, config, extended, budget(BUDGET), 1).finish(create(config));
    ToyRun other = new ToyRun(problem, config, extended, budget(BUDGET), 1);
    try (Selector rival = create(config, "seed", "2")) {
      List<Individual> interleaved =
          new ToyRun(problem, config, extended, budget(BUDGET), 1)
              .finish(create(config), turn -> other.turn(rival));
      assertThat(interleaved).isEqualTo(alone);
      assertThat(other.finish(rival)).isNotEqualTo(alone);
    }
  }

  @Test
  void describesItselfAndItsKeys() {
    assertThat(provider().name()).matches("[a-z0-9-]+");
    assertThat(provider().description()).isNotBlank();
    assertThat(provider().parameters().stream().map(Parameter::key))
        .doesNotHaveDuplicates()
        .allMatch(key -> key.matches("[a-z0-9_]+") && !key.matches("seed|tournament|size"));
  }
}
