package org.pisa4j.tests.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.assess.indicators.Hypervolume;
import org.pisa4j.internal.monitor.report.findings.Cause;
import org.pisa4j.internal.monitor.report.findings.Contact;
import org.pisa4j.internal.monitor.report.findings.Effects;
import org.pisa4j.internal.monitor.report.findings.Growth;
import org.pisa4j.internal.monitor.report.findings.Region;
import org.pisa4j.internal.monitor.report.findings.Turn;
import org.pisa4j.tests.support.StoredRun;

class FindingsTest {
  @TempDir Path folder;

  /** Scaled to the result, the box from (0.5, 0.5) adds 0.25 to the 0.21 of the two ends. */
  private Growth growth(int middleAt) {
    StoredRun run =
        new StoredRun(folder)
            .variable("x", 0, 100)
            .objective("f", "min")
            .objective("g", "max")
            .columns("violation", "failure");
    run.result(0, 10, 0).result(1, 20, 4).tried(0, 10, 0, 0, "").tried(1, 20, 4, 0, "");
    for (int i = 2; i < 100; i++) {
      run.tried(i, 15, 2, i == middleAt ? 0 : 1, "");
    }
    return Growth.of(run.designs(), List.of());
  }

  @Test
  void onlyAFeasibleDesignInTheLastFifthMakesTheHypervolumeRise() {
    Growth late = growth(80);
    assertThat(late.trend()).isEqualTo(Growth.Trend.RISING);
    assertThat(late.gain()).isCloseTo(0.25 / 0.46, within(1e-12));
    assertThat(late.curve().get(1).share()).isCloseTo(0.11 / 0.46, within(1e-12));
    Growth early = growth(79);
    assertThat(early.trend()).isEqualTo(Growth.Trend.LEVEL);
    assertThat(early.gainBefore()).isCloseTo(0.25 / 0.46, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 6})
  void theCurveFollowsTheExactHypervolume(int objectives) {
    Random random = new Random(objectives);
    StoredRun run = new StoredRun(folder).variable("x", 0, 200);
    IntStream.range(0, objectives).forEach(k -> run.objective("f" + k, "min"));
    run.columns("violation", "failure");
    double[][] points = new double[200][];
    for (int i = 0; i < points.length; i++) {
      int corner = i;
      double[] point = random.doubles(objectives).toArray();
      double sum = Arrays.stream(point).sum();
      Arrays.setAll(point, k -> corner < objectives ? (k == corner ? 1 : 0) : point[k] / sum);
      points[i] = point;
      List<Object> cells = new ArrayList<>(List.of(i));
      Arrays.stream(point).forEach(cells::add);
      run.result(cells.toArray()).tried(Stream.concat(cells.stream(), Stream.of(0, "")).toArray());
    }
    double[] reference = new double[objectives];
    Arrays.fill(reference, 1.1);
    double whole = Hypervolume.exact(points, reference);
    for (Growth.Point point : Growth.of(run.designs(), List.of()).curve().subList(1, 101)) {
      double exact = Hypervolume.exact(Arrays.copyOf(points, point.evaluations()), reference);
      assertThat(point.share()).isCloseTo(exact / whole, within(objectives == 3 ? 1e-12 : 0.02));
    }
  }

  private Effects effects(int designs, ToDoubleFunction<double[]> objective) {
    Random random = new Random(1);
    StoredRun run =
        new StoredRun(folder)
            .variable("a", 0, 1)
            .log("b", 1, 1e6)
            .choice("c", List.of("1", "2", "3"))
            .variable("d", 0, 1);
    run.objective("f", "min").columns("violation", "failure");
    for (int i = 0; i < designs; i++) {
      double[] x = {
        random.nextDouble(), random.nextDouble(), random.nextInt(3), random.nextDouble()
      };
      run.tried(x[0], Math.pow(1e6, x[1]), x[2] + 1, x[3], objective.applyAsDouble(x), 0, "");
    }
    return Effects.of(run.designs()).get(0);
  }

  private static double[] shares(Effects fit) {
    return fit.effects().stream().mapToDouble(Effects.Effect::share).toArray();
  }

  /** The variances are 4/12 for a, 1/12 for b by decades, and 2/9 for the middle choice. */
  @Test
  void sharesAreThoseOfTheVariance() {
    Effects fit = effects(600, x -> 2 * x[0] - x[1] + (x[2] == 1 ? 1 : 0));
    assertThat(fit.quality()).isGreaterThan(0.999);
    assertThat(shares(fit))
        .containsExactly(new double[] {12 / 23.0, 3 / 23.0, 8 / 23.0, 0}, within(0.04));
    assertThat(fit.effects().get(0).curve()).isSorted();
    List<Double> byChoice = fit.effects().get(2).curve();
    assertThat(byChoice.get(1)).isGreaterThan(byChoice.get(0));
    assertThat(byChoice.get(2)).isCloseTo(byChoice.get(0), within(1e-6));
  }

  @Test
  void aVariableThatActsOnlyWithAnotherHasItsShare() {
    Effects product = effects(600, x -> (x[0] - 0.5) * (x[3] - 0.5));
    assertThat(shares(product)).containsExactly(new double[] {1, 0, 0, 1}, within(0.1));
  }

  @Test
  void aProductOfPowersIsFittedByItsLogarithm() {
    Effects fit = effects(100, x -> Math.exp(24 * x[1] + 12 * x[0]));
    assertThat(fit.log()).isTrue();
    assertThat(shares(fit)).containsExactly(new double[] {0.2, 0.8, 0, 0}, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(ints = {25, 60, 200})
  void whatFallsAllTheWayHasNoTurn(int designs) {
    List<ToDoubleFunction<double[]>> beams =
        List.of(
            x -> 1 / (0.1 + x[0]) / Math.pow(0.2 + x[1], 3),
            x -> 1 / (0.1 + x[0]) / Math.pow(0.5 + x[1], 3) - 5,
            x -> -Math.pow(0.1 + x[0], -3) - 50 * x[1],
            x -> Math.max(0, 0.3 - x[0]) + x[1] / 10);
    for (int seed = 0; seed < 8 * beams.size(); seed++) {
      Random random = new Random(seed);
      StoredRun run = new StoredRun(folder).variable("width", 0, 1).variable("depth", 0, 1);
      run.objective("deflection", "min").columns("violation", "failure");
      for (int i = 0; i < designs; i++) {
        double[] x = random.doubles(2).toArray();
        // As in a search, later designs gather along an edge.
        x[0] *= i > designs / 3 && seed % 8 < 4 ? x[1] * x[1] * x[1] : 1;
        run.tried(x[0], x[1], beams.get(seed % 4).applyAsDouble(x), 0, "");
      }
      assertThat(Effects.of(run.designs()).get(0).effects())
          .as("seed " + seed)
          .allMatch(effect -> effect.turn() == Turn.NONE);
    }
  }

  @Test
  void aTurnThatTheDesignsShowIsNamed() {
    Effects fit = effects(100, x -> Math.pow(x[0] - 0.45, 2) - Math.pow(x[3] - 0.55, 2) + x[1] / 5);
    assertThat(fit.effects())
        .extracting(Effects.Effect::turn)
        .containsExactly(Turn.LOWEST, Turn.NONE, Turn.NONE, Turn.HIGHEST);
  }

  @Test
  void theLogarithmIsTriedAlsoWhereThePlainFitIsClose() {
    assertThat(effects(100, x -> Math.exp(2 * x[0] + 2 * x[1] + x[3])).log()).isTrue();
  }

  @Test
  void variablesThatMovedTogetherGetNoFigure() {
    Random random = new Random(1);
    StoredRun run =
        new StoredRun(folder)
            .variable("inner", 0, 2)
            .variable("outer", 0, 2)
            .objective("wall", "min")
            .columns("violation", "failure");
    for (int i = 0; i < 100; i++) {
      double inner = random.nextDouble();
      double wall = random.nextDouble() / 5;
      run.tried(inner, inner + wall, wall, 0, "");
    }
    assertThat(Effects.of(run.designs()).get(0).verdict()).isEqualTo(Effects.Verdict.CORRELATED);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 30, 60, 300})
  void noiseGetsNoFigure(int designs) {
    Random noise = new Random(100 + designs);
    Effects fit = effects(designs, x -> noise.nextGaussian());
    assertThat(fit.verdict()).isEqualTo(Effects.Verdict.POOR);
    assertThat(fit.quality()).isLessThan(0.2);
    assertThat(fit.effects()).isEmpty();
  }

  /** The signal has a variance of 1/12 and the noise one of 1/100. */
  @Test
  void theQualityIsWhatTheNoiseLeaves() {
    Random noise = new Random(2);
    assertThat(effects(600, x -> x[0] + noise.nextGaussian() / 10).quality())
        .isCloseTo(100 / 112.0, within(0.03));
    assertThat(effects(19, x -> x[0]).verdict()).isEqualTo(Effects.Verdict.FEW);
    assertThat(effects(50, x -> 3).verdict()).isEqualTo(Effects.Verdict.CONSTANT);
  }

  private List<Cause> causes(Function<double[], String> failure) {
    Random random = new Random(1);
    StoredRun run =
        new StoredRun(folder)
            .variable("x", 0, 1)
            .choice("c", List.of("p", "q"))
            .variable("y", 0, 1);
    run.objective("f", "min").columns("violation", "failure");
    for (int i = 0; i < 1000; i++) {
      double[] x = {
        random.nextDouble(), random.nextInt(2), random.nextDouble(), random.nextDouble()
      };
      run.tried(x[0], x[1] == 0 ? "p" : "q", x[2], 1, 0, failure.apply(x));
    }
    return Cause.of(run.designs());
  }

  @Test
  void failuresAreGroupedByCauseAndLocatedOnlyWhereTheyGather() {
    List<Cause> causes =
        causes(
            x -> x[3] < 0.05 ? "no licence" : x[0] > 0.6 && x[1] == 1 ? "diverged at " + x[2] : "");
    assertThat(causes).extracting(Cause::title).containsExactly("diverged at #", "no licence");
    Region region = Objects.requireNonNull(causes.get(0).region());
    assertThat(region.sides())
        .extracting(
            side -> side.input().name(),
            Region.Side::relation,
            side -> Math.round(50 * side.value()))
        .containsExactlyInAnyOrder(tuple("x", ">=", 30L), tuple("c", "=", 50L));
    assertThat(region.hits()).isEqualTo(causes.get(0).designs());
    assertThat(causes.get(1).region()).isNull();
  }

  @Test
  void theResultLiesAgainstWhatIsNearByTheUsualDistance() {
    StoredRun run =
        new StoredRun(folder)
            .log("r", 1, 1e6)
            .variable("x", 0, 100)
            .objective("f", "min")
            .objective("g", "max");
    run.constraint("stress", "<=235")
        .constraint("gap", ">=0")
        .constraint("melted", "<=0")
        .columns("violation", "failure");
    run.result(100, 99, 1, 1).result(1.1, 100, 2, 2).result(500, 50, 3, 3);
    run.tried(100, 99, 1, 1, 234, 0.002, 0, 0, "")
        .tried(1.1, 100, 2, 2, 200, 0.003, 0, 0, "")
        .tried(500, 50, 3, 3, 100, 0.004, 0, 0, "");
    run.tried(7, 7, 0, 9, 1e9, 0.005, 0, 1e9, "").tried(8, 8, 0, 9, 300, 0.005, 0, 65, "");
    assertThat(Contact.of(run.designs()))
        .extracting(
            one -> one.column().name() + one.relation() + one.limit(),
            Contact::designs,
            Contact::broken)
        .containsExactly(
            tuple("x<=100.0", 2, 0),
            tuple("stress<=235.0", 1, 2),
            tuple("r>=1.0", 1, 0),
            tuple("gap>=0.0", 0, 0),
            tuple("melted<=0.0", 0, 0));
  }

  @Test
  void onlyTheEndOfAListLiesAgainstItsBound() {
    StoredRun run =
        new StoredRun(folder)
            .listed("r", List.of(1.0, 10.0, 100.0, 1e3, 1e4))
            .objective("f", "min")
            .objective("g", "max")
            .columns("violation", "failure");
    for (int r : new int[] {1, 10, 100}) {
      run.result(r, r, r).tried(r, r, r, 0, "");
    }
    assertThat(Contact.of(run.designs()))
        .extracting(Contact::limit, Contact::designs)
        .containsExactly(tuple(1.0, 1));
  }

  /** The variances are 4/12 for a and 1/4 for the two usual choices. */
  @Test
  void aChoiceThatWasTriedOnceIsLeftOutOfTheFit() {
    Random random = new Random(1);
    StoredRun run =
        new StoredRun(folder)
            .variable("a", 0, 1)
            .choice("c", List.of("p", "q", "new"))
            .objective("f", "min")
            .columns("violation", "failure");
    for (int i = 0; i < 200; i++) {
      double a = random.nextDouble();
      run.tried(a, i % 2 == 0 ? "p" : "q", 2 * a + i % 2, 0, "");
    }
    run.tried(0.5, "new", 9, 0, "");
    Effects fit = Effects.of(run.designs()).get(0);
    assertThat(shares(fit)).containsExactly(new double[] {4 / 7.0, 3 / 7.0}, within(0.04));
    assertThat(fit.effects().get(1).choices()).containsExactly(0, 1);
  }

  @Test
  void designsThatRepairsHavePutOnALimitLieAgainstIt() {
    StoredRun run =
        new StoredRun(folder)
            .variable("x", -99, 99)
            .objective("f", "min")
            .objective("g", "max")
            .constraint("c", "<=2")
            .columns("violation", "failure");
    for (int x = 1; x <= 9; x++) {
      run.result(x, x, x).tried(x, x, x, 2 - 1e-9 * x, 0, "");
    }
    run.tried(10, 99, 0, 1, 0, "");
    assertThat(Contact.of(run.designs())).extracting(Contact::designs).containsExactly(9);
  }
}
