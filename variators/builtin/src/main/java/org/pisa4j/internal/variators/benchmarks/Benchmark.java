package org.pisa4j.internal.variators.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/** A test problem with variables x1.., objectives f1.. and constraints c1.. Immutable. */
abstract class Benchmark implements Problem {
  private final List<Variable> variables;
  private final List<Objective> objectives;
  private final List<Constraint> constraints;

  Benchmark(List<Variable> variables, List<Objective> objectives) {
    this(variables, objectives, 0);
  }

  /** Each constraint is satisfied at or below zero. */
  Benchmark(List<Variable> variables, List<Objective> objectives, int constraints) {
    this.variables = List.copyOf(variables);
    this.objectives = List.copyOf(objectives);
    List<Constraint> named = new ArrayList<>();
    for (int i = 1; i <= constraints; i++) {
      named.add(Constraint.atMostZero("c" + i));
    }
    this.constraints = List.copyOf(named);
  }

  @Override
  public final List<Variable> variables() {
    return variables;
  }

  @Override
  public final List<Objective> objectives() {
    return objectives;
  }

  @Override
  public final List<Constraint> constraints() {
    return constraints;
  }

  static Variable variable(int number, double lower, double upper) {
    return Variable.real("x" + number, lower, upper);
  }

  /** Variables that share their bounds, in a list that the caller may change. */
  static List<Variable> cube(int count, double lower, double upper) {
    List<Variable> cube = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      cube.add(variable(i, lower, upper));
    }
    return cube;
  }

  /** An objective whose feasible values are at least {@code least} and below {@code above}. */
  static Objective objective(int number, double least, double above) {
    double offset = least < 0 ? -least : 0;
    return Objective.minimise("f" + number).withOffset(offset).withWorst(above + offset);
  }

  /** Objectives that are never negative and stay below one bound. */
  static List<Objective> alike(int count, double above) {
    List<Objective> alike = new ArrayList<>();
    for (int j = 1; j <= count; j++) {
      alike.add(objective(j, 0, above));
    }
    return alike;
  }

  static double square(double value) {
    return value * value;
  }
}
