package org.pisa4j.internal.selectors.equality;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.pisa4j.internal.details.VariableKind;
import org.pisa4j.internal.selectors.base.RunContext;

/** One step of Newton's method onto the equalities, within the bounds and onto whole numbers. */
final class Projection {
  private final RunContext run;
  private final List<Band> bands;

  Projection(RunContext run, List<Band> bands) {
    this.run = run;
    this.bands = bands;
  }

  /**
   * The nearest position on a tangent's planes. A variable that meets a bound or is rounded stays,
   * and the others make up for it.
   */
  double[] onto(Tangent tangent, double[] start) {
    double[] position = start.clone();
    DMatrixRMaj free = tangent.slopes().copy();
    boolean[] fixed = new boolean[position.length];
    for (int v = 0; v < position.length; v++) {
      if (run.kind(v) == VariableKind.UNORDERED) {
        fix(v, free, fixed);
      }
    }
    do {
      double[] excess = tangent.at(position);
      Arrays.setAll(excess, e -> bands.get(e).excess(excess[e]));
      DMatrixRMaj step = LeastChange.solve(free, new DMatrixRMaj(excess));
      Arrays.setAll(position, v -> position[v] - step.get(v));
    } while (clamp(position, free, fixed) || roundOne(position, free, fixed));
    return position;
  }

  private static boolean clamp(double[] position, DMatrixRMaj free, boolean[] fixed) {
    boolean any = false;
    for (int v = 0; v < position.length; v++) {
      if (!fixed[v] && (position[v] < 0 || position[v] > 1)) {
        position[v] = position[v] < 0 ? 0 : 1;
        fix(v, free, fixed);
        any = true;
      }
    }
    return any;
  }

  private boolean roundOne(double[] position, DMatrixRMaj free, boolean[] fixed) {
    for (int v = 0; v < position.length; v++) {
      if (!fixed[v] && run.kind(v) == VariableKind.WHOLE) {
        position[v] = run.toUnit(v, Math.rint(run.fromUnit(v, position[v])));
        fix(v, free, fixed);
        return true;
      }
    }
    return false;
  }

  private static void fix(int variable, DMatrixRMaj free, boolean[] fixed) {
    fixed[variable] = true;
    for (int e = 0; e < free.numRows; e++) {
      free.set(e, variable, 0);
    }
  }
}
