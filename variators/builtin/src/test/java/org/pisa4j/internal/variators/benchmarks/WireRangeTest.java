package org.pisa4j.internal.variators.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/** Climbs to each objective's extremes, which random designs would never reach. */
class WireRangeTest {
  private static final int CLIMBS = 4;
  private static final int STEPS = 1_500;

  static List<String> problems() {
    List<String> problems = new ArrayList<>(Benchmarks.names());
    problems.addAll(
        List.of(
            "zdt3 n=2",
            "zdt4 n=2",
            "dtlz1 m=2 n=2",
            "dtlz3 m=5 n=5",
            "dtlz7 m=8 n=8",
            "wfg1 m=2 k=1 n=2",
            "wfg2 m=5 n=10",
            "wfg9 m=4 k=3 n=4",
            "kursawe n=10",
            "fonseca n=15",
            "quad m=4 n=4",
            "qv n=1",
            "tsp m=3 n=3"));
    return problems;
  }

  @ParameterizedTest
  @MethodSource("problems")
  void feasibleWireValuesLieBetweenZeroAndATightWorst(String words) {
    Problem problem = Benchmarks.of(words);
    SplittableRandom random = new SplittableRandom(1);
    for (int j = 0; j < problem.objectives().size(); j++) {
      Objective objective = problem.objectives().get(j);
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int climb = 0; climb < CLIMBS; climb++) {
        least = Math.min(least, -climb(problem, j, -1, random));
        most = Math.max(most, climb(problem, j, 1, random));
      }
      assertThat(objective.wire(least)).as(objective.name()).isNotNegative();
      assertThat(objective.wire(most))
          .as(objective.name())
          .isLessThan(objective.worst())
          .isGreaterThan(objective.worst() / 3);
    }
  }

  /** The greatest feasible value found of an objective times a sign. */
  private static double climb(Problem problem, int objective, int sign, SplittableRandom random) {
    List<Variable> variables = problem.variables();
    double[] best = new double[variables.size()];
    double height = Double.NEGATIVE_INFINITY;
    for (int step = 0; step < STEPS; step++) {
      double[] x = best.clone();
      int moved = random.nextInt(x.length);
      for (int i = 0; i < x.length; i++) {
        Variable variable = variables.get(i);
        double span = variable.upper() - variable.lower();
        if (Double.isInfinite(height)) {
          x[i] = variable.lower() + span * random.nextDouble();
        } else if (i == moved) {
          double reach = Math.scalb(span, -random.nextInt(12));
          x[i] = variable.nearest(x[i] + reach * random.nextDouble(-1, 1));
        }
      }
      double[] values = problem.evaluate(x);
      // A NaN is taken as a new height, and so fails the test.
      if (Benchmarks.isFeasible(problem, values) && !(sign * values[objective] < height)) {
        height = Math.max(height, sign * values[objective]);
        best = x;
      }
    }
    return height;
  }
}
