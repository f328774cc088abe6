package org.pisa4j.internal.monitor.configuration;

import java.util.List;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.definition.Signature;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.internal.variators.values.ColumnNames;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.Settings;

/**
 * What a monitor needs to know of a problem.
 *
 * @param domains none for a foreign program
 * @param costly whether its evaluations are worth a journal and a small start, as a slow problem's
 *     are, and any that are told
 * @param signature all that stored evaluations depend on
 */
public record ProblemDescription(
    List<Domain> domains,
    List<Objective> objectives,
    List<Output> outputs,
    boolean costly,
    List<String> signature) {
  /**
   * An {@code [[output]]} of a problem file.
   *
   * @param column its heading in the tables, which may be an objective's or a constraint's too
   */
  public record Output(String name, String unit, String column) {}

  public List<Variable> variables() {
    return domains.stream().map(Domain::variable).toList();
  }

  public ProblemDescription asCostly() {
    return new ProblemDescription(domains, objectives, outputs, true, signature);
  }

  public static ProblemDescription of(ProblemProvider provider, Settings keys) {
    try (Problem problem = Problems.create(provider, keys)) {
      return of(new ProblemChoice(provider, keys), problem);
    }
  }

  public static ProblemDescription of(ProblemChoice choice, Problem problem) {
    List<String> columns = ColumnNames.ofValues(problem);
    List<Output> outputs =
        Derived.outputs(problem).stream()
            .map(one -> new Output(one.name(), one.unit(), columns.get(one.shownAt())))
            .toList();
    return new ProblemDescription(
        Domain.allOf(problem),
        problem.objectives(),
        outputs,
        problem.slow(),
        Signature.of(choice, problem));
  }
}
