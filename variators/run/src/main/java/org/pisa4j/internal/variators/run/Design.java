package org.pisa4j.internal.variators.run;

import java.util.List;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Objective;

/** An evaluated design under its PISA id. */
record Design(int id, Scored scored) {
  /** What a plain selector sees: all that is infeasible lies beyond all that is feasible. */
  double[] wire(List<Objective> objectives) {
    double[] wire = new double[objectives.size()];
    double violation = scored.violation();
    double penalty = Double.isFinite(violation) ? 1 + violation / (1 + violation) : 2;
    for (int k = 0; k < wire.length; k++) {
      wire[k] =
          violation == 0 && scored.outcome() instanceof Outcome.Evaluated values
              ? objectives.get(k).wire(values.objectives()[k])
              : objectives.get(k).worst() * penalty;
    }
    return wire;
  }
}
