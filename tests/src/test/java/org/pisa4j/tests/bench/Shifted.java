package org.pisa4j.tests.bench;

import org.pisa4j.problem.EvaluationException;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/**
 * A ZDT or DTLZ problem whose distance variables are each shifted round within their bounds. The
 * front stays, but the best values are no longer in the middle, where a swarm lands by itself.
 */
final class Shifted {
  static final String SUFFIX = "-shifted";

  private static final double GOLDEN = 0.6180339887498949;

  private Shifted() {}

  static Problem of(Problem problem) {
    return new Formula(
        problem.variables(),
        problem.objectives(),
        problem.constraints(),
        design -> {
          double[] moved = design.clone();
          for (int v = problem.objectives().size() - 1; v < moved.length; v++) {
            Variable variable = problem.variables().get(v);
            double range = variable.upper() - variable.lower();
            double shift = (0.1 + 0.8 * (v * GOLDEN % 1)) * range;
            moved[v] = variable.lower() + (design[v] - variable.lower() + shift) % range;
          }
          try {
            return problem.evaluate(moved);
          } catch (EvaluationException e) {
            throw new IllegalStateException(e);
          }
        });
  }
}
