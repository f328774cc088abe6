package org.pisa4j.internal.selectors.base;

import java.util.List;

/** The usual size of each constraint, so that one in pascals does not outweigh one in metres. */
final class ConstraintScales {
  private final int dim;
  private double[] scales = {};

  ConstraintScales(int dim) {
    this.dim = dim;
  }

  /**
   * Only the first designs with values count, or violations of different turns could not be
   * compared.
   */
  void learn(List<double[]> outputs) {
    if (scales.length > 0) {
      return;
    }
    List<double[]> told = outputs.stream().filter(one -> one.length > dim).toList();
    scales = new double[told.isEmpty() ? 0 : told.get(0).length - dim];
    for (int c = 0; c < scales.length; c++) {
      int column = dim + c;
      double[] sizes =
          told.stream()
              .mapToDouble(one -> Math.abs(one[column]))
              .filter(size -> size > 0)
              .sorted()
              .toArray();
      scales[c] = sizes.length == 0 ? 1 : sizes[sizes.length / 2];
    }
  }

  /**
   * The weighed sum in place of the variator's, and like it above 0 and finite for an infeasible
   * design.
   */
  double violation(double summed, double[] outputs) {
    if (summed == 0 || scales.length < 2 || outputs.length != dim + scales.length) {
      return summed;
    }
    double sum = Double.MIN_NORMAL;
    for (int c = 0; c < scales.length; c++) {
      sum += Math.max(0, outputs[dim + c]) / scales[c];
    }
    return Math.min(sum, Double.MAX_VALUE);
  }
}
