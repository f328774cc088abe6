package org.pisa4j.tests.bench;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/** A problem of real variables, whose objectives are minimised and constraints hold up to 0. */
public record Formula(
    List<Variable> variables,
    List<Objective> objectives,
    List<Constraint> constraints,
    UnaryOperator<double[]> values)
    implements Problem {

  /** The bounds are lower and upper in turn. */
  public static Formula of(
      double[] bounds, int objectives, int constraints, UnaryOperator<double[]> values) {
    return new Formula(
        IntStream.range(0, bounds.length / 2)
            .mapToObj(v -> Variable.real("x" + v, bounds[2 * v], bounds[2 * v + 1]))
            .toList(),
        IntStream.range(0, objectives).mapToObj(k -> Objective.minimise("f" + k)).toList(),
        IntStream.range(0, constraints).mapToObj(k -> Constraint.atMostZero("g" + k)).toList(),
        values);
  }

  /** The same bounds for so many variables. */
  public static double[] box(int variables, double lower, double upper) {
    return IntStream.range(0, 2 * variables).mapToDouble(i -> i % 2 == 0 ? lower : upper).toArray();
  }

  @Override
  public double[] evaluate(double[] design) {
    return values.apply(design);
  }
}
