package org.pisa4j.tests.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AnalyticalProblem;
import org.pisa4j.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** The peers' own problem classes, as problems of ours. */
public final class PeerProblems {
  private static final int FRONT_SAMPLES = 2000;

  private PeerProblems() {}

  /** A name with a dot is a class of jMetal, and any other a problem of the MOEA Framework. */
  static Problem named(String name) {
    return name.contains(".") ? jmetal(name) : moea(name);
  }

  /** The true front as the MOEA Framework knows it; empty if it does not. */
  static List<double[]> front(String name) {
    List<double[]> front = new ArrayList<>();
    if (name.contains(".")) {
      return front;
    }
    if (ProblemFactory.getInstance().getProblem(name) instanceof AnalyticalProblem known) {
      PRNG.setSeed(1);
      while (front.size() < FRONT_SAMPLES) {
        front.add(known.generate().getObjectives());
      }
    } else if (name.matches("(UF|CF|LZ|LSMOP|ZCAT).*")) {
      ProblemFactory.getInstance()
          .getReferenceSet(name)
          .forEach(one -> front.add(one.getObjectives()));
    }
    return front;
  }

  private static Problem moea(String name) {
    var peer = ProblemFactory.getInstance().getProblem(name);
    Solution solution = peer.newSolution();
    double[] bounds = new double[2 * peer.getNumberOfVariables()];
    for (int v = 0; v < peer.getNumberOfVariables(); v++) {
      bounds[2 * v] = ((RealVariable) solution.getVariable(v)).getLowerBound();
      bounds[2 * v + 1] = ((RealVariable) solution.getVariable(v)).getUpperBound();
    }
    return Formula.of(
        bounds,
        peer.getNumberOfObjectives(),
        peer.getNumberOfConstraints(),
        design -> {
          synchronized (solution) {
            EncodingUtils.setReal(solution, design);
            peer.evaluate(solution);
            // There any value but 0 is a violation.
            return DoubleStream.concat(
                    Arrays.stream(solution.getObjectives()),
                    Arrays.stream(solution.getConstraints()).map(Math::abs))
                .toArray();
          }
        });
  }

  /** By its class within jMetal's package of multi-objective problems. */
  public static Problem jmetal(String name) {
    DoubleProblem peer;
    try {
      peer =
          Class.forName("org.uma.jmetal.problem.multiobjective." + name)
              .asSubclass(DoubleProblem.class)
              .getConstructor()
              .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    // jMetal's violations are negative, except in its CRE classes.
    return jmetal(peer, name.startsWith("cre.") ? 1 : -1);
  }

  /** The sign turns the peer's constraints into ones that hold up to 0. */
  public static Problem jmetal(DoubleProblem peer, double sign) {
    double[] bounds =
        peer.variableBounds().stream()
            .flatMap(range -> Stream.of(range.getLowerBound(), range.getUpperBound()))
            .mapToDouble(Double::doubleValue)
            .toArray();
    return Formula.of(
        bounds,
        peer.numberOfObjectives(),
        peer.numberOfConstraints(),
        design -> {
          DoubleSolution solution = peer.createSolution();
          for (int v = 0; v < design.length; v++) {
            solution.variables().set(v, design[v]);
          }
          peer.evaluate(solution);
          int objectives = solution.objectives().length;
          double[] values =
              Arrays.copyOf(solution.objectives(), objectives + solution.constraints().length);
          for (int k = objectives; k < values.length; k++) {
            values[k] = sign * solution.constraints()[k - objectives];
          }
          return values;
        });
  }
}
