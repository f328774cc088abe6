package org.pisa4j.internal.spark;

import java.io.Serializable;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Problem;

/**
 * An outcome on its way back to the driver.
 *
 * @param values none if the design failed
 * @param files the design's folder if it has one
 */
@SuppressWarnings("ArrayRecordComponent")
record Result(
    double[] values,
    Outcome.Failed.Kind kind,
    String cause,
    String detail,
    String folder,
    FolderTransfer files)
    implements Serializable {
  static Result of(Outcome outcome, FolderTransfer files) {
    return outcome instanceof Outcome.Failed failed
        ? new Result(
            new double[0], failed.kind(), failed.cause(), failed.detail(), failed.folder(), files)
        : new Result(
            ((Outcome.Evaluated) outcome).values(),
            Outcome.Failed.Kind.UNSOLVED,
            "",
            "",
            outcome.folder(),
            files);
  }

  Outcome outcome(Problem problem) {
    return values.length == 0
        ? new Outcome.Failed(kind, cause, folder, detail)
        : Outcome.of(problem, values, folder);
  }
}
