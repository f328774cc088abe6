package org.pisa4j.internal.variators.values;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.traits.Derived;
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
  record Evaluated(
      double[] objectives, double[] constraints, double[] outputs, double violation, String folder)
      implements Outcome {
    /** The objectives, the constraints and then the outputs. */
    public double[] values() {
      double[] values =
          Arrays.copyOf(objectives, objectives.length + constraints.length + outputs.length);
      System.arraycopy(constraints, 0, values, objectives.length, constraints.length);
      System.arraycopy(outputs, 0, values, values.length - outputs.length, outputs.length);
      return values;
    }
  }

  /**
   * A design that has no values.
   *
   * @param cause one line for people; code goes by the kind
   * @param detail lines that help to find the cause, such as what a program printed; not journalled
   */
  record Failed(Kind kind, String cause, String folder, String detail) implements Outcome {
    /** Journals store these names in lower case. */
    public enum Kind {
      /** The simulator gave up on this design, for all that can be told. */
      UNSOLVED,
      /** It ended well, but an output or a formula has no value. */
      VALUELESS,
      /** Its code or its set-up is at fault, so any design would fail. */
      DEFECT
    }

    public Failed(String cause, String folder) {
      this(Kind.UNSOLVED, cause, folder, "");
    }
  }

  /** Judges what {@link Problem#evaluate} returned, or all values of a {@link Derived} problem. */
  static Outcome of(Problem problem, double[] values, String folder) {
    int objectives = problem.objectives().size();
    List<Constraint> constraints = problem.constraints();
    List<Derived.Output> outputs = Derived.outputs(problem);
    int firstOutput = objectives + constraints.size();
    if (values.length != firstOutput + outputs.size()) {
      throw new RunException(
          "the problem returned "
              + values.length
              + " values; expected "
              + objectives
              + " objectives and "
              + constraints.size()
              + " constraints");
    }
    for (int i = firstOutput; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        return notFinite(outputs.get(i - firstOutput).name(), values[i], folder);
      }
    }
    double violation = 0;
    for (int i = 0; i < firstOutput; i++) {
      if (!Double.isFinite(values[i])) {
        String name =
            i < objectives
                ? problem.objectives().get(i).name()
                : constraints.get(i - objectives).name();
        return notFinite(name, values[i], folder);
      }
      if (i >= objectives) {
        double excess = values[i] - Limited.of(problem, i - objectives);
        violation += constraints.get(i - objectives).violation(excess);
      }
    }
    return new Evaluated(
        Arrays.copyOf(values, objectives),
        Arrays.copyOfRange(values, objectives, firstOutput),
        Arrays.copyOfRange(values, firstOutput, values.length),
        Math.min(violation, Double.MAX_VALUE),
        folder);
  }

  private static Failed notFinite(String name, double value, String folder) {
    return new Failed(
        Failed.Kind.VALUELESS, "'" + name + "' is " + Numbers.exact(value), folder, "");
  }
}
