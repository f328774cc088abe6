package org.pisa4j.internal.monitor.configuration;

import java.util.List;
import org.pisa4j.internal.variators.evaluation.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.Signature;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.Settings;

/**
 * What a monitor needs to know of a problem.
 *
 * @param variables none for a foreign program
 * @param signature all that stored evaluations depend on
 */
public record ProblemDescription(
    List<Variable> variables, List<Objective> objectives, boolean slow, List<String> signature) {
  /** As a problem that keeps a journal, though it may be quick. */
  public ProblemDescription journalled() {
    return new ProblemDescription(variables, objectives, true, signature);
  }

  public static ProblemDescription of(ProblemProvider provider, Settings keys) {
    try (Problem problem = Problems.create(provider, keys)) {
      return of(new ProblemChoice(provider, keys), problem);
    }
  }

  public static ProblemDescription of(ProblemChoice choice, Problem problem) {
    return new ProblemDescription(
        problem.variables(), problem.objectives(), problem.slow(), Signature.of(choice, problem));
  }
}
