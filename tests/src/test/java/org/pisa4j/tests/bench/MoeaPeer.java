package org.pisa4j.tests.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.util.TypedProperties;
import org.moeaframework.util.weights.NormalBoundaryDivisions;
import org.pisa4j.problem.Problem;

/**
 * The MOEA Framework's algorithms: SBX and polynomial mutation with indices of 20, otherwise the
 * library's defaults. Its generator is global, so one run at a time.
 */
enum MoeaPeer implements Contender {
  NSGA2("NSGA-II", "NSGAII"),
  SPEA2("SPEA2", "SPEA2"),
  IBEA("IBEA", "IBEA"),
  NSGA3("NSGA-III", "NSGAIII"),
  MOEAD("MOEA/D", "MOEAD"),
  /** With differential evolution on all variables, as Li and Zhang (2009) have it. */
  MOEAD_DE("MOEA/D-DE", "MOEAD"),
  GDE3("GDE3", "GDE3"),
  SMPSO("SMPSO", "SMPSO"),
  SMS_EMOA("SMS-EMOA", "SMS-EMOA");

  private final String label;
  private final String algorithm;

  MoeaPeer(String label, String algorithm) {
    this.label = label;
    this.algorithm = algorithm;
  }

  @Override
  public String label() {
    return label;
  }

  /** A run's feasible front. One that has crashed gives what it had then. */
  record Run(double[][] front, boolean crashed) {}

  @Override
  public double[][] run(Task task, int seed) {
    Run run = attempt(task, seed);
    if (run.crashed()) {
      throw new IllegalStateException(label + " crashed on " + task.label());
    }
    return run.front();
  }

  Run attempt(Task task, int seed) {
    try (Problem problem = task.problem()) {
      PRNG.setSeed(seed);
      Algorithm run =
          AlgorithmFactory.getInstance()
              .getAlgorithm(
                  algorithm, properties(task, problem), new MoeaProblem(problem, this == IBEA));
      boolean crashed = false;
      try {
        run.run(task.evaluations());
      } catch (IllegalArgumentException e) {
        // IBEA stops when its population collapses in one objective.
        if (this != IBEA || !String.valueOf(e.getMessage()).contains("degenerate")) {
          throw e;
        }
        crashed = true;
      }
      List<double[]> front = new ArrayList<>();
      for (Solution solution : run.getResult()) {
        if (MoeaProblem.isFeasible(solution)) {
          front.add(solution.getObjectives());
        }
      }
      return new Run(front.toArray(double[][]::new), crashed);
    }
  }

  /** All that we tell the library about a run, its seed and budget aside. */
  TypedProperties properties(Task task, Problem problem) {
    TypedProperties properties = new TypedProperties();
    properties.setInt("populationSize", task.size());
    properties.setDouble("pm.rate", 1.0 / problem.variables().size());
    properties.setDouble("pm.distributionIndex", 20);
    if (this == MOEAD_DE) {
      properties.setDouble("de.crossoverRate", 1);
    }
    if (Set.of(NSGA2, SPEA2, IBEA, NSGA3, SMS_EMOA).contains(this)) {
      properties.setDouble("sbx.rate", 1);
      properties.setDouble("sbx.distributionIndex", 20);
    }
    if (this == SPEA2) {
      properties.setInt("offspringSize", task.size());
      properties.setInt("k", 1);
    }
    if (this == NSGA3) {
      properties.addAll(directions(problem.objectives().size(), task.size()).toProperties());
    }
    return properties;
  }

  /** The finest lattice that the population can fill, with an inner one if it has no interior. */
  private static NormalBoundaryDivisions directions(int objectives, int size) {
    int outer = 1;
    while (new NormalBoundaryDivisions(outer + 1).getNumberOfReferencePoints(objectives) <= size) {
      outer++;
    }
    int inner = 0;
    while (outer < objectives
        && new NormalBoundaryDivisions(outer, inner + 1).getNumberOfReferencePoints(objectives)
            <= size) {
      inner++;
    }
    return new NormalBoundaryDivisions(outer, inner);
  }
}
