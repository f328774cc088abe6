package org.pisa4j.tests.bench;

import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/**
 * An unconstrained problem whose variables, scaled to 0..1, are turned about the centre of the box
 * by one fixed random orthogonal matrix and then clamped. No variable can be tuned on its own.
 */
final class Rotated implements Problem {
  private final Problem inner;
  private final RealMatrix rotation;

  Rotated(Problem inner) {
    this.inner = inner;
    int n = inner.variables().size();
    Rng rng = new Rng(1, Rng.Stream.INSTANCE);
    RealMatrix gaussian = MatrixUtils.createRealMatrix(n, n);
    for (int i = 0; i < n * n; i++) {
      gaussian.setEntry(i / n, i % n, rng.nextGaussian());
    }
    rotation = new QRDecomposition(gaussian).getQ();
  }

  @Override
  public List<Variable> variables() {
    return inner.variables();
  }

  @Override
  public List<Objective> objectives() {
    return inner.objectives();
  }

  @Override
  public double[] evaluate(double[] design) {
    double[] centred = new double[design.length];
    for (int i = 0; i < design.length; i++) {
      Variable variable = variables().get(i);
      centred[i] = (design[i] - variable.lower()) / (variable.upper() - variable.lower()) - 0.5;
    }
    double[] turned = rotation.operate(centred);
    for (int i = 0; i < design.length; i++) {
      Variable variable = variables().get(i);
      double span = variable.upper() - variable.lower();
      turned[i] = variable.nearest(variable.lower() + (turned[i] + 0.5) * span);
    }
    return inner.evaluate(turned);
  }
}
