package org.pisa4j.internal.assess.indicators;

/** The unary R2 indicator: the mean, over a lattice of weights, of the best Tchebycheff value. */
public final class R2 {
  private final double[][] run;
  private final double[] ideal;
  private final int divisions;
  private final int[] parts;
  private double sum;
  private int weights;

  private R2(double[][] run, double[] ideal) {
    this.run = run;
    this.ideal = ideal;
    divisions = divisions(ideal.length);
    parts = new int[ideal.length];
  }

  public static double of(double[][] run, double[] ideal) {
    R2 r2 = new R2(run, ideal);
    r2.deal(r2.divisions, 0);
    return r2.sum / r2.divisions / r2.weights;
  }

  /** Weights are multiples of one over this. Up to 20 objectives it is as in PISA's r_ind. */
  public static int divisions(int objectives) {
    return switch (objectives) {
      case 2 -> 500;
      case 3 -> 30;
      case 4 -> 12;
      case 5 -> 8;
      default -> objectives <= 20 ? 3 : objectives <= 100 ? 2 : 1;
    };
  }

  /** Visits each way to deal the parts that are left to the objectives from {@code first} on. */
  private void deal(int left, int first) {
    if (left == 0) {
      sum += bestValue();
      weights++;
      return;
    }
    for (int j = first; j < parts.length; j++) {
      parts[j]++;
      deal(left - 1, j);
      parts[j]--;
    }
  }

  private double bestValue() {
    double best = Double.POSITIVE_INFINITY;
    for (double[] point : run) {
      double value = Double.NEGATIVE_INFINITY;
      for (int j = 0; j < parts.length && value < best; j++) {
        value = Math.max(value, parts[j] * (point[j] - ideal[j]));
      }
      best = Math.min(best, value);
    }
    return best;
  }
}
