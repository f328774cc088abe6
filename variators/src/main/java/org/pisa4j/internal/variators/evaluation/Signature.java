package org.pisa4j.internal.variators.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.traits.Limited;
import org.pisa4j.problem.Constraint;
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

  /** A line for each variable, objective and constraint. Units are left out, being only labels. */
  public static List<String> shape(Problem problem) {
    List<String> lines = new ArrayList<>();
    for (Variable variable : problem.variables()) {
      String bounds = Numbers.plain(variable.lower()) + " to " + Numbers.plain(variable.upper());
      lines.add(
          "variable " + variable.name() + (variable.integer() ? " whole " : " real ") + bounds);
    }
    for (Objective objective : problem.objectives()) {
      lines.add(
          "objective "
              + objective.name()
              + (objective.maximised() ? " max" : " min")
              + " offset "
              + Numbers.plain(objective.offset())
              + " worst "
              + Numbers.plain(objective.worst()));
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
    }
    return lines;
  }
}
