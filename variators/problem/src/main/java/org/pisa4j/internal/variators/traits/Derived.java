package org.pisa4j.internal.variators.traits;

import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.problem.Problem;

/**
 * A problem whose values are worked out from what a simulator answers. A design's values are its
 * objectives, its constraints and then its outputs; a place is an index among them. Any other
 * problem answers with its values, which the static methods allow for.
 */
public interface Derived {
  /**
   * A value that a simulator gives by name.
   *
   * @param rule where it is read, as one line; "" for the answer line
   * @param shownAt the place of the objective or constraint that is just this output, or its own
   */
  record Output(String name, String unit, String rule, int shownAt) {}

  List<Output> outputs();

  /** The formula of the objective or constraint at a place; "" if it has none. */
  String formula(int place);

  /** The places of the values that make up an answer. */
  int[] answerPlaces();

  /** All values. Those that need a NaN of the answer are NaN. */
  double[] values(double[] design, double[] answer);

  /** The indices of the constraints whose formulas need no answer. */
  int[] constraintsOnVariables();

  static List<Output> outputs(Problem problem) {
    return problem instanceof Derived derived ? derived.outputs() : List.of();
  }

  /** How many values a design has. */
  static int width(Problem problem) {
    return problem.objectives().size() + problem.constraints().size() + outputs(problem).size();
  }

  static int[] answerPlaces(Problem problem) {
    return problem instanceof Derived derived
        ? derived.answerPlaces()
        : IntStream.range(0, width(problem)).toArray();
  }

  static double[] values(Problem problem, double[] design, double[] answer) {
    return problem instanceof Derived derived ? derived.values(design, answer) : answer;
  }
}
