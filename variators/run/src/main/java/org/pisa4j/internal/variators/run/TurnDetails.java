package org.pisa4j.internal.variators.run;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pisa4j.internal.details.Details;
import org.pisa4j.internal.details.VariableKind;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.variators.space.SearchSpace;
import org.pisa4j.internal.variators.traits.Limited;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;

/** Puts together what a selector's surrogates need to know of a problem and a turn. */
final class TurnDetails {
  /** What is still out when a turn begins; see {@link Details}. */
  record Outstanding(List<double[]> pending, int wanted, List<Long> points) {
    static final Outstanding NONE = new Outstanding(List.of(), 0, List.of());
  }

  private final Problem problem;
  private final SearchSpace space;
  private final List<Objective> objectives;
  private final List<Constraint> constraints;
  private final List<VariableKind> kinds;

  TurnDetails(Problem problem, SearchSpace space) {
    this.problem = problem;
    this.space = space;
    objectives = List.copyOf(problem.objectives());
    constraints = List.copyOf(problem.constraints());
    kinds = IntStream.range(0, space.genes().size()).mapToObj(v -> kind(space, v)).toList();
  }

  private static VariableKind kind(SearchSpace space, int gene) {
    if (space.isUnordered(gene)) {
      return VariableKind.UNORDERED;
    }
    return space.genes().get(gene).integer() ? VariableKind.WHOLE : VariableKind.REAL;
  }

  /** Whether the problem is other than a selector assumes where it is told no details. */
  boolean addToOffer() {
    return problem.slow()
        || !constraints.isEmpty()
        || kinds.stream().anyMatch(kind -> kind != VariableKind.REAL);
  }

  Details of(List<Scored> designs, Outstanding out) {
    return new Details(
        problem.slow(),
        Math.min(out.wanted(), Limits.INDIVIDUALS),
        kinds,
        designs.stream().map(this::outputs).toList(),
        out.pending().stream().map(space::genes).toList(),
        out.points());
  }

  /** An equality becomes two inequalities, each of which is smooth. */
  private double[] outputs(Scored scored) {
    if (!(scored.outcome() instanceof Outcome.Evaluated values)) {
      return new double[0];
    }
    DoubleStream.Builder outputs = DoubleStream.builder();
    for (int k = 0; k < objectives.size(); k++) {
      outputs.add(finite(objectives.get(k).wire(values.objectives()[k])));
    }
    for (int k = 0; k < constraints.size(); k++) {
      Constraint constraint = constraints.get(k);
      double value = values.constraints()[k] - Limited.of(problem, k);
      if (constraint.relation() != Constraint.Relation.AT_LEAST_ZERO) {
        outputs.add(finite(value - constraint.tolerance()));
      }
      if (constraint.relation() != Constraint.Relation.AT_MOST_ZERO) {
        outputs.add(finite(-value - constraint.tolerance()));
      }
    }
    return outputs.build().toArray();
  }

  private static double finite(double value) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
  }
}
