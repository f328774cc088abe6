package org.pisa4j.internal.variators.run;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pisa4j.internal.variators.evaluation.Outcome;
import org.pisa4j.problem.Problem;

/**
 * A result that was made elsewhere.
 *
 * @param origin where it stands, for a message; may be empty
 * @param values the objectives and constraints; none for a failure, and NaN for one that is lacking
 * @param roundings for each variable and then each value, how far rounding may have moved it
 */
@SuppressWarnings("ArrayRecordComponent")
public record ToldRow(
    String origin, double[] design, double[] values, String cause, double[] roundings) {
  /** Of numbers that no spreadsheet has touched. A value that is not finite makes it a failure. */
  public static ToldRow exact(Problem problem, double[] design, double[] values) {
    double[] none = new double[design.length + values.length];
    return Outcome.of(problem, values, "") instanceof Outcome.Failed failure
        ? failure(design, failure.cause())
        : new ToldRow("", design, values, "", none);
  }

  public static ToldRow failure(double[] design, String cause) {
    return new ToldRow("", design, new double[0], cause, new double[design.length]);
  }

  boolean lacksValue() {
    return Arrays.stream(values).anyMatch(Double::isNaN);
  }

  /** Whether it says what is known of a design, but for rounding. */
  boolean agreesWith(Outcome known) {
    if (!(known instanceof Outcome.Evaluated evaluated)) {
      return values.length == 0;
    }
    double[] others = evaluated.values();
    return values.length == others.length
        && IntStream.range(0, values.length)
            .allMatch(
                i ->
                    Double.isNaN(values[i])
                        || Math.abs(values[i] - others[i]) <= roundings[design.length + i]);
  }
}
