package org.pisa4j.problem;

import java.util.List;

/**
 * A function to optimise: bounded variables in, objectives and constraints out, all in the user's
 * units and sense.
 *
 * <p>The same design must always give the same values. {@link #evaluate} is called from several
 * threads at once if the problem is {@link #slow} or the user asks for threads.
 */
public interface Problem extends AutoCloseable {
  /** One or more variables. */
  List<Variable> variables();

  /** One or more objectives. */
  List<Objective> objectives();

  /** None unless overridden. */
  default List<Constraint> constraints() {
    return List.of();
  }

  /**
   * Evaluates one design, which lies within the bounds. Do not change the array.
   *
   * @return the objectives, then the constraints' values. A value that is not finite fails the
   *     design.
   * @throws EvaluationException to fail this design alone; any other exception ends the run
   */
  double[] evaluate(double[] design);

  /** Whether an evaluation takes a millisecond or more, and so is worth a journal and threads. */
  default boolean slow() {
    return false;
  }

  /** Frees what the problem holds, such as processes. */
  @Override
  default void close() {}
}
