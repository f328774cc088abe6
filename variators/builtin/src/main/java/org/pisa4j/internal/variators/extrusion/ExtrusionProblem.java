package org.pisa4j.internal.variators.extrusion;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.variators.models.Interval;
import org.pisa4j.internal.variators.traits.Profile;
import org.pisa4j.internal.variators.traits.Profiled;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Fingerprinted;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/** One case study on one extruder. Immutable. */
final class ExtrusionProblem implements Problem, Profiled, Fingerprinted {
  private final ExtrusionModel model;
  private final CaseStudy study;
  private final Resolution resolution;
  private final boolean strict;
  private final String fingerprint;
  private final List<Variable> variables;
  private final List<Objective> objectives;
  private final List<Constraint> constraints;

  ExtrusionProblem(
      ExtrusionModel model,
      CaseStudy study,
      Resolution resolution,
      boolean strict,
      String fingerprint) {
    this.model = model;
    this.study = study;
    this.resolution = resolution;
    this.strict = strict;
    this.fingerprint = fingerprint;
    variables = study.factors().stream().map(factor -> variable(model, factor)).toList();
    Ceilings ceilings = new Ceilings(model);
    objectives = study.goals().stream().map(goal -> objective(goal, ceilings.of(goal))).toList();
    List<String> names = new ArrayList<>(List.of("unmelted", "pressure_imbalance"));
    if (strict) {
      study.goals().forEach(goal -> names.add(goal.symbol + "_range"));
    }
    constraints = names.stream().map(Constraint::atMostZero).toList();
  }

  private static Variable variable(ExtrusionModel model, Factor factor) {
    Interval bounds = model.bounds(factor);
    return Variable.real(factor.symbol, bounds.lower(), bounds.upper()).in(factor.unit);
  }

  private static Objective objective(Goal goal, double ceiling) {
    return new Objective(
        goal.symbol, goal.unit, goal.maximised, goal.maximised ? ceiling : 0, ceiling);
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public List<Objective> objectives() {
    return objectives;
  }

  @Override
  public List<Constraint> constraints() {
    return constraints;
  }

  @Override
  public double[] evaluate(double[] design) {
    OperatingPoint point = solve(design);
    int count = objectives.size();
    double[] values = new double[count + constraints.size()];
    values[count] = point.unmelted();
    values[count + 1] = point.imbalance();
    for (int i = 0; i < count; i++) {
      Goal goal = study.goals().get(i);
      values[i] = goal.of(point);
      if (strict) {
        Interval range = model.range(goal);
        values[count + 2 + i] = range.excess(values[i]) / range.width();
      }
    }
    return values;
  }

  private OperatingPoint solve(double[] design) {
    double[] full = model.fixedDesign();
    for (int i = 0; i < design.length; i++) {
      full[study.factors().get(i).index()] = design[i];
    }
    return OperatingPoint.find(new Screw(model.extruder, full), resolution);
  }

  @Override
  public Profile profile(double[] design) {
    return ScrewProfile.of(solve(design), resolution);
  }

  @Override
  public boolean slow() {
    return true;
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }
}
