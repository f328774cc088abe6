package org.pisa4j.internal.pareto;

/** One or two objectives: a front dominates a later point just if its last member does. */
final class PlaneSweep implements Sweep {
  private final double[][] points;
  private final double[] lowest;
  private int fronts;

  PlaneSweep(double[][] points) {
    this.points = points;
    lowest = new double[points.length];
  }

  @Override
  public int add(int point) {
    double value = points[point][points[point].length - 1];
    int low = 0;
    int high = fronts;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lowest[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    lowest[low] = value;
    fronts = Math.max(fronts, low + 1);
    return low;
  }
}
