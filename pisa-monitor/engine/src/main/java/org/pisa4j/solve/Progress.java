package org.pisa4j.solve;

import java.util.Optional;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Problem;

/** What a {@link Solver#listener} hears when a design has been evaluated. Immutable. */
public final class Progress {
  private final Problem problem;
  private final Scored scored;
  private final long evaluations;

  Progress(Problem problem, Scored scored, long evaluations) {
    this.problem = problem;
    this.scored = scored;
    this.evaluations = evaluations;
  }

  /** How much of the budget is spent, this design and those of a journal included. */
  public long evaluations() {
    return evaluations;
  }

  /** A copy of the design's variables. */
  public double[] variables() {
    return scored.design().clone();
  }

  /** The design with its values; empty if it failed. */
  public Optional<Solution> solution() {
    return scored.outcome() instanceof Outcome.Evaluated values
        ? Optional.of(new Solution(problem, scored.design(), values))
        : Optional.empty();
  }

  /** Why it failed; empty if it did not. */
  public Optional<String> failure() {
    return scored.outcome() instanceof Outcome.Failed failed
        ? Optional.of(failed.cause())
        : Optional.empty();
  }
}
