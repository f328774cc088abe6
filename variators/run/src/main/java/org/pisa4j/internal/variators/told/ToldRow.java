package org.pisa4j.internal.variators.told;

import java.util.stream.IntStream;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Problem;

/**
 * A result that was made elsewhere.
 *
 * @param origin where it stands, for a message; may be empty
 * @param number of the design that was handed out for it; 0 if it names none
 * @param endsInNumber whether that is its last cell, as in the results of any run
 * @param answer what a simulator would give; NaN for a value that is lacking, and none beside a
 *     cause that the user gave
 * @param cause why it failed, or ""
 * @param roundings for each variable and then each value, how far rounding may have moved it
 */
@SuppressWarnings("ArrayRecordComponent")
public record ToldRow(
    String origin,
    long number,
    boolean endsInNumber,
    double[] design,
    double[] answer,
    String cause,
    double[] roundings) {
  /** Of numbers that no spreadsheet has touched. A value that is not finite makes it a failure. */
  public static ToldRow exact(Problem problem, double[] design, double[] answer) {
    double[] none = new double[design.length + answer.length];
    return Outcome.of(problem, Derived.values(problem, design, answer), "")
            instanceof Outcome.Failed failure
        ? failure(design, failure.cause())
        : new ToldRow("", 0, false, design, answer, "", none);
  }

  public static ToldRow failure(double[] design, String cause) {
    return new ToldRow("", 0, false, design, new double[0], cause, new double[design.length]);
  }

  boolean failed() {
    return !cause.isEmpty();
  }

  ToldRow withoutNumber() {
    return new ToldRow(origin, 0, false, design, answer, cause, roundings);
  }

  /** The start of a message about it. */
  String place() {
    return origin.isEmpty() ? "" : origin + ": ";
  }

  /** Whether it has a known answer, but for rounding and gaps. */
  boolean agreesWith(double[] known) {
    return answer.length > 0
        && IntStream.range(0, answer.length)
            .allMatch(
                i ->
                    Double.isNaN(answer[i] - known[i])
                        || Math.abs(answer[i] - known[i]) <= roundings[design.length + i]);
  }
}
