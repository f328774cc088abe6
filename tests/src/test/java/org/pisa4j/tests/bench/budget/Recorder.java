package org.pisa4j.tests.bench.budget;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.variators.traits.Limited;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/** A problem that remembers every feasible design, whichever optimiser asked for it. */
final class Recorder implements Problem, Limited {
  private final Problem problem;
  private final List<double[]> feasible = new ArrayList<>();

  Recorder(Problem problem) {
    this.problem = problem;
  }

  @Override
  public List<Variable> variables() {
    return problem.variables();
  }

  @Override
  public List<Objective> objectives() {
    return problem.objectives();
  }

  @Override
  public List<Constraint> constraints() {
    return problem.constraints();
  }

  @Override
  public double limit(int constraint) {
    return Limited.of(problem, constraint);
  }

  @Override
  public boolean slow() {
    return problem.slow();
  }

  @Override
  public synchronized double[] evaluate(double[] design) {
    double[] values = problem.evaluate(design);
    Scored scored = new Scored(0, design, Outcome.of(problem, values, ""));
    if (scored.violation() == 0) {
      feasible.add(scored.point(objectives()));
    }
    return values;
  }

  /** The non-dominated objective vectors so far, all minimised. */
  synchronized double[][] front() {
    double[][] points = feasible.toArray(double[][]::new);
    return Fronts.pick(points, Fronts.distinctNonDominated(points));
  }

  @Override
  public void close() {
    problem.close();
  }
}
