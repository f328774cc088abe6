package org.pisa4j.internal.variators.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.variators.traits.KnownFront;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.Dominance;

class TrueFrontTest {
  private static KnownFront known(String words) {
    return (KnownFront) Benchmarks.of(words);
  }

  static List<String> withDistances() {
    return List.of(
        ("zdt1,zdt2,zdt3,zdt4,zdt6,dtlz1,dtlz2,dtlz5,dtlz6 m=2,dtlz7,dtlz7 m=2,wfg1,wfg1 m=2,wfg2,"
                + "wfg2 m=2,wfg3,wfg3 m=2,wfg4,wfg9 m=2,fonseca,quad,sphere m=3,srinivas,tanaka,"
                + "osyczka2,binh2")
            .split(","));
  }

  @ParameterizedTest
  @MethodSource("withDistances")
  @ValueSource(strings = {"dtlz1 m=8", "dtlz3 m=16", "dtlz7 m=5", "wfg1 m=5", "wfg2 m=4"})
  void samplesAreRepeatableDistinctAndMutuallyNonDominated(String words) {
    List<double[]> front = known(words).front(200);
    assertThat(front).hasSizeBetween(190, 205).containsExactlyElementsOf(known(words).front(200));
    for (double[] a : front) {
      assertThat(front.stream().filter(b -> Dominance.covers(b, a))).hasSize(1);
    }
  }

  @ParameterizedTest
  @MethodSource("withDistances")
  void distancesAgreeWithADenseSample(String words) {
    KnownFront known = known(words);
    List<double[]> dense = known.front(1_500);
    double size = Math.sqrt(Neighbours.squaredDistance(bound(dense, 1), bound(dense, -1)));
    double slack = size * (dense.get(0).length == 2 ? 0.001 : 0.02);
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 25; trial++) {
      double[] on = dense.get(random.nextInt(dense.size()));
      assertThat(known.distanceToFront(on).orElseThrow()).isLessThan(1e-8 * size);
      double reach = Math.scalb(size, -random.nextInt(6));
      double[] off = Arrays.stream(on).map(f -> f + reach * random.nextDouble()).toArray();
      double sampled = distance(off, dense);
      assertThat(known.distanceToFront(off).orElseThrow())
          .as(Arrays.toString(off))
          .isBetween(sampled - slack, sampled + 1e-9 * size);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          zdt1 | 0 0 | 1 1
          zdt3 | 0 -0.773369 | 0.851833 1
          zdt6 | 0.280775 0 | 1 0.921165
          dtlz1 m=4 | 0 0 0 0 | 0.5 0.5 0.5 0.5
          dtlz4 | 0 0 0 | 1 1 1
          dtlz6 | 0 0 0 | 0.707107 0.707107 1
          dtlz7 | 0 0 2.614009 | 0.859401 0.859401 6
          wfg1 m=4 | 0 0 0 0 | 2 4 6 8
          wfg2 | 0 0 0 | 2 4 6
          wfg3 | 0 0 0 | 3 2 6
          wfg7 m=5 | 0 0 0 0 0 | 2 4 6 8 10
          fonseca n=15 | 0 0 | 0.981684 0.981684
          quad m=4 | 0 0 0 0 | 2 2 2 2
          osyczka2 | -274 4 | -42 76
          binh2 | 0 4 | 136 50
          """)
  void evenASmallSampleSpansTheWholeFront(String words, String ideal, String nadir) {
    List<double[]> front = known(words).front(3);
    assertThat(bound(front, -1)).containsExactly(Benchmarks.numbers(ideal), within(1e-6));
    assertThat(bound(front, 1)).containsExactly(Benchmarks.numbers(nadir), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dtlz2 | 2 3 6 | 6
          dtlz2 | 0 0 0 | 1
          dtlz2 m=5 | 0 0.3 0 0.4 0 | 0.5
          dtlz1 | 0.5 0.5 0.5 | 0.5773502691896258
          dtlz1 | 3.5 0 0 | 3
          dtlz1 m=2 | 3.5 -4 | 5
          wfg4 m=5 | 0 0 0 0 10.5 | 0.5
          wfg4 | 0 0 0 | 2
          wfg4 m=2 | 0 1.5 | 1.8027756377319946
          zdt2 | 0 3 | 2
          """)
  void distancesMatchClosedForms(String words, String point, double distance) {
    assertThat(known(words).distanceToFront(Benchmarks.numbers(point)).orElseThrow())
        .isCloseTo(distance, within(1e-12));
  }

  /** A plain search, which knows nothing of the fronts' formulas, finds these and no others. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "zdt3 n=2",
        "zdt6 n=2",
        "dtlz5 n=3",
        "dtlz7 n=3",
        "wfg2 m=2 k=1 n=3",
        "wfg3 k=2 n=4",
        "fonseca n=2",
        "quad m=3 n=3",
        "srinivas",
        "tanaka",
        "osyczka2",
        "binh2"
      })
  void searchNeitherBeatsTheFrontNorFallsShortOfIt(String words) {
    Problem problem = Benchmarks.of(words);
    List<double[]> found = search(problem);
    List<double[]> front = known(words).front(400);
    double[] ideal = bound(front, -1);
    double[] nadir = bound(front, 1);
    // The search is slow to enter the thin feasible tips of tanaka and osyczka2.
    double tolerance = ideal.length == 2 && problem.constraints().isEmpty() ? 0.01 : 0.08;
    for (double[] point : front) {
      assertThat(shortfall(found, point, ideal, nadir))
          .as("how far the search is from " + Arrays.toString(point))
          .isBetween(-1e-9, tolerance);
    }
    for (double[] point : found) {
      assertThat(shortfall(front, point, ideal, nadir))
          .as("how far the front is from " + Arrays.toString(point))
          .isLessThan(tolerance);
    }
  }

  @Test
  void frontsWithoutAClosedFormAreNotMadeUp() {
    for (String words : List.of("dtlz5 m=4", "dtlz6 m=8", "wfg3 m=4")) {
      assertThat(known(words).front(100)).isEmpty();
      assertThat(known(words).distanceToFront(new double[8])).isEmpty();
    }
    assertThat(known("wfg1 m=4").distanceToFront(new double[4])).isEmpty();
    assertThat(Benchmarks.of("kursawe")).isNotInstanceOf(KnownFront.class);
  }

  /** The scaled additive epsilon by which a set fails to cover a point. */
  private static double shortfall(List<double[]> set, double[] point, double[] low, double[] high) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] member : set) {
      double most = Double.NEGATIVE_INFINITY;
      for (int j = 0; j < point.length; j++) {
        most = Math.max(most, (member[j] - point[j]) / (high[j] - low[j]));
      }
      least = Math.min(least, most);
    }
    return least;
  }

  /** Mutates the members of an archive of feasible, non-dominated designs. */
  private static List<double[]> search(Problem problem) {
    SplittableRandom random = new SplittableRandom(5);
    List<Variable> variables = problem.variables();
    List<double[]> designs = new ArrayList<>();
    List<double[]> images = new ArrayList<>();
    int steps = problem.objectives().size() == 2 ? 10_000 * variables.size() : 8_000;
    for (int step = 0; step < steps; step++) {
      double[] parent = designs.isEmpty() ? null : designs.get(random.nextInt(designs.size()));
      double[] x = new double[variables.size()];
      for (int i = 0; i < x.length; i++) {
        Variable variable = variables.get(i);
        double span = variable.upper() - variable.lower();
        double move = Math.scalb(span, -random.nextInt(10)) * random.nextDouble(-1, 1);
        x[i] =
            parent == null || step % 10 == 0
                ? variable.lower() + span * random.nextDouble()
                : variable.nearest(parent[i] + (random.nextBoolean() ? move : 0));
      }
      double[] values = problem.evaluate(x);
      double[] image = Arrays.copyOf(values, problem.objectives().size());
      if (Benchmarks.isFeasible(problem, values)
          && images.stream().noneMatch(other -> Dominance.covers(other, image))) {
        for (int i = images.size() - 1; i >= 0; i--) {
          if (Dominance.covers(image, images.get(i))) {
            images.remove(i);
            designs.remove(i);
          }
        }
        images.add(image);
        designs.add(x);
      }
    }
    return images;
  }

  private static double distance(double[] point, List<double[]> set) {
    return Math.sqrt(
        set.stream().mapToDouble(p -> Neighbours.squaredDistance(p, point)).min().orElseThrow());
  }

  /** Each objective's greatest value, or with a sign of -1 its least. */
  private static double[] bound(List<double[]> points, int sign) {
    double[] bound = new double[points.get(0).length];
    Arrays.setAll(
        bound, j -> sign * points.stream().mapToDouble(p -> sign * p[j]).max().orElseThrow());
    return bound;
  }
}
