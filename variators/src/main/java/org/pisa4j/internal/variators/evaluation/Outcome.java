package org.pisa4j.internal.variators.evaluation;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.traits.Limited;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.RunException;

/** What became of one design. A failure has no numbers, so none can reach a front. */
public sealed interface Outcome {
  /** The folder that holds the design's files, relative to the run's, or "" if it has none. */
  String folder();

  /** Finite values in the user's units and sense. The arrays are never changed. */
  @SuppressWarnings("ArrayRecordComponent")
  record Evaluated(double[] objectives, double[] constraints, double violation, String folder)
      implements Outcome {
    /** The objectives, then the constraints, as {@link Problem#evaluate} returns them. */
    public double[] values() {
      double[] values = Arrays.copyOf(objectives, objectives.length + constraints.length);
      System.arraycopy(constraints, 0, values, objectives.length, constraints.length);
      return values;
    }
  }

  /**
   * A design that has no values.
   *
   * @param cause one line
   * @param detail lines that help to find the cause, such as what a program printed; not journalled
   */
  record Failed(String cause, String folder, String detail) implements Outcome {
    public Failed(String cause, String folder) {
      this(cause, folder, "");
    }
  }

  /** Judges what {@link Problem#evaluate} returned. */
  static Outcome of(Problem problem, double[] values, String folder) {
    int objectives = problem.objectives().size();
    List<Constraint> constraints = problem.constraints();
    if (values.length != objectives + constraints.size()) {
      throw new RunException(
          "the problem returned "
              + values.length
              + " values; expected "
              + objectives
              + " objectives and "
              + constraints.size()
              + " constraints");
    }
    double violation = 0;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        String name =
            i < objectives
                ? problem.objectives().get(i).name()
                : constraints.get(i - objectives).name();
        return new Failed("'" + name + "' is " + Numbers.exact(values[i]), folder);
      }
      if (i >= objectives) {
        double excess = values[i] - Limited.of(problem, i - objectives);
        violation += constraints.get(i - objectives).violation(excess);
      }
    }
    return new Evaluated(
        Arrays.copyOf(values, objectives),
        Arrays.copyOfRange(values, objectives, values.length),
        Math.min(violation, Double.MAX_VALUE),
        folder);
  }
}
