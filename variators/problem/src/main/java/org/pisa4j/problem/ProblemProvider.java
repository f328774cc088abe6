package org.pisa4j.problem;

import java.util.List;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** A named problem, found by {@link java.util.ServiceLoader}. Stateless. */
public interface ProblemProvider {
  /**
   * A key of every problem: {@code --objectives}, or {@code dim} in {@code cfg}. A problem whose
   * number is fixed ignores it, and the caller refuses a mismatch.
   */
  Parameter<Integer> OBJECTIVES =
      Parameter.integer("objectives", 1, Limits.OBJECTIVES, "number of objectives")
          .unset("the problem's");

  /** A key of every problem: {@code --variables}. It is treated as {@link #OBJECTIVES} is. */
  Parameter<Integer> VARIABLES =
      Parameter.integer("number_decision_variables", 1, Limits.VARIABLES, "number of variables")
          .unset("the problem's");

  /** Its name on the command line, in lower case. */
  String name();

  /** One line for {@code list}. */
  String description();

  /** Its own keys; {@link #OBJECTIVES} and {@link #VARIABLES} are understood. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }

  /**
   * Makes the problem. It may be called just to check settings, so it starts no process and leaves
   * heavy set-up to the first evaluation.
   *
   * @throws org.pisa4j.protocol.BadInputException from {@link Settings#invalid}, for values that do
   *     not fit together
   */
  Problem create(Settings settings);
}
