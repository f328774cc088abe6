package org.pisa4j.internal.variators.definition;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.internal.variators.traits.Limited;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Fingerprinted;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.Parameter;

/**
 * What a problem is, as lines that a message can quote. Journals store these lines, so their
 * wording is part of that format.
 */
public final class Signature {
  private Signature() {}

  /** All that stored evaluations depend on. */
  public static List<String> of(ProblemChoice choice, Problem problem) {
    if (problem instanceof Simulator simulator) {
      return simulator.fingerprint().lines().toList();
    }
    List<String> lines = new ArrayList<>(List.of("problem " + choice.provider().name()));
    for (Parameter<?> parameter : choice.provider().parameters()) {
      // A fingerprint covers a file's content, so the file may move.
      if (!(parameter.isFile() && problem instanceof Fingerprinted)) {
        choice.keys().canonical(parameter).ifPresent(v -> lines.add(parameter.key() + " = " + v));
      }
    }
    lines.addAll(shape(problem));
    if (problem instanceof Fingerprinted fingerprinted) {
      lines.addAll(fingerprinted.fingerprint().lines().toList());
    }
    return lines;
  }

  /**
   * Lines for the variables, objectives, constraints and outputs. Units are left out, being only
   * labels.
   */
  public static List<String> shape(Problem problem) {
    List<String> lines = new ArrayList<>();
    for (Domain domain : Domain.allOf(problem)) {
      Variable variable = domain.variable();
      String bounds = Numbers.plain(variable.lower()) + " to " + Numbers.plain(variable.upper());
      lines.add(
          "variable " + variable.name() + (variable.integer() ? " whole " : " real ") + bounds);
      lines.addAll(kind(domain));
    }
    int place = 0;
    for (Objective objective : problem.objectives()) {
      lines.add(
          "objective "
              + objective.name()
              + (objective.maximised() ? " max" : " min")
              + " offset "
              + Numbers.plain(objective.offset())
              + " worst "
              + Numbers.plain(objective.worst()));
      addFormula(lines, problem, place++, objective.name());
    }
    for (int i = 0; i < problem.constraints().size(); i++) {
      Constraint constraint = problem.constraints().get(i);
      String relation =
          switch (constraint.relation()) {
            case AT_MOST_ZERO -> " <=";
            case AT_LEAST_ZERO -> " >=";
            case ZERO -> " =";
          };
      String limit = Numbers.plain(Limited.of(problem, i));
      String tolerance = Numbers.plain(constraint.tolerance());
      lines.add("constraint " + constraint.name() + relation + limit + " tolerance " + tolerance);
      addFormula(lines, problem, place++, constraint.name());
    }
    for (Derived.Output output : Derived.outputs(problem)) {
      lines.add(ProblemFacts.outputLine(output.name(), output.rule()));
    }
    return lines;
  }

  private static List<String> kind(Domain domain) {
    String name = domain.variable().name();
    List<String> lines = new ArrayList<>();
    if (domain.isLog()) {
      lines.add(ProblemFacts.Detail.SCALE.line(name, "log"));
    }
    domain
        .step()
        .ifPresent(step -> lines.add(ProblemFacts.Detail.STEP.line(name, Numbers.plain(step))));
    if (!domain.values().isEmpty()) {
      String values = domain.values().stream().map(Numbers::plain).collect(Collectors.joining(" "));
      lines.add(ProblemFacts.Detail.VALUES.line(name, values));
    }
    domain.choices().forEach(choice -> lines.add(ProblemFacts.Detail.CHOICE.line(name, choice)));
    return lines;
  }

  private static void addFormula(List<String> lines, Problem problem, int place, String name) {
    if (problem instanceof Derived derived && !derived.formula(place).isEmpty()) {
      lines.add(ProblemFacts.Detail.FORMULA.line(name, derived.formula(place)));
    }
  }
}
