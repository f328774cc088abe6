package org.pisa4j.problem;

import java.util.List;

/**
 * A problem with variables that span decades, come in steps or from a list, or are named choices.
 *
 * <pre>{@code
 * public List<Domain> domains() {
 *   return List.of(
 *       Domain.stepped(Variable.real("width", 10, 60), 0.5),
 *       Domain.choices("material", "steel", "aluminium"));
 * }
 * }</pre>
 */
public interface MixedProblem extends Problem {
  /** One or more, in the order of a design's values. */
  List<Domain> domains();

  /** Those of the domains. */
  @Override
  default List<Variable> variables() {
    return domains().stream().map(Domain::variable).toList();
  }
}
