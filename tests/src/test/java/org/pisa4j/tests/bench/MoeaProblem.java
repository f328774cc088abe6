package org.pisa4j.tests.bench;

import java.util.Arrays;
import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.pisa4j.problem.EvaluationException;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;

/** One of our problems as the MOEA Framework sees it, so that both sides evaluate the same code. */
final class MoeaProblem extends AbstractProblem {
  private static final String INFEASIBLE = "infeasible";

  private final Problem problem;

  /**
   * With {@code penalised}, for an algorithm that refuses constraints, an infeasible design gets
   * the objective values that plain PISA gives it.
   */
  MoeaProblem(Problem problem, boolean penalised) {
    super(
        problem.variables().size(),
        problem.objectives().size(),
        penalised || problem.constraints().isEmpty() ? 0 : 1);
    this.problem = problem;
  }

  static boolean isFeasible(Solution solution) {
    return !solution.hasAttribute(INFEASIBLE);
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
    for (int i = 0; i < numberOfVariables; i++) {
      var variable = problem.variables().get(i);
      solution.setVariable(i, new RealVariable(variable.lower(), variable.upper()));
    }
    return solution;
  }

  @Override
  public void evaluate(Solution solution) {
    double[] values;
    try {
      values = problem.evaluate(EncodingUtils.getReal(solution));
    } catch (EvaluationException e) {
      values = new double[numberOfObjectives + problem.constraints().size()];
      Arrays.fill(values, Double.NaN);
    }
    double excess = excess(values);
    List<Objective> objectives = problem.objectives();
    for (int j = 0; j < numberOfObjectives; j++) {
      Objective objective = objectives.get(j);
      solution.setObjective(
          j,
          excess == 0 || (numberOfConstraints > 0 && excess < 1)
              ? objective.minimised(values[j])
              : objective.worst() * (1 + excess) - objective.offset());
    }
    if (numberOfConstraints > 0) {
      solution.setConstraint(0, excess);
    }
    if (excess > 0) {
      solution.setAttribute(INFEASIBLE, true);
    }
  }

  /** The violation v as v / (1 + v); 1 for a failed design. */
  private double excess(double[] values) {
    double violation = 0;
    for (int j = 0; j < values.length; j++) {
      if (!Double.isFinite(values[j])) {
        return 1;
      }
      if (j >= numberOfObjectives) {
        violation += problem.constraints().get(j - numberOfObjectives).violation(values[j]);
      }
    }
    return violation / (1 + violation);
  }
}
