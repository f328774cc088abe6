package org.pisa4j.internal.variators.hpt;

import org.pisa4j.internal.variators.models.Elementary;

/** The loss of one substance at each node of the food, lane by lane. */
final class Inactivation {
  /** Below this change of the rate's logarithm, the logarithmic mean is the plain one. */
  private static final double STEADY = 1e-6;

  private final Kinetics kinetics;
  private final int[] nodes;
  private final double[][] logRate;
  private final double[][] rate;

  /** The rate's integral over time. */
  private final double[][] exposure;

  private final double[] intercept;
  private final double[] newLogRate;

  Inactivation(Kinetics kinetics, int[] nodes, HeatMarch heat) {
    this.kinetics = kinetics;
    this.nodes = nodes;
    int lanes = heat.pressure.length;
    logRate = new double[nodes.length][lanes];
    rate = new double[nodes.length][lanes];
    exposure = new double[nodes.length][lanes];
    intercept = new double[lanes];
    newLogRate = new double[lanes];
    advance(heat, 0);
  }

  /** Follows a step of the march. It is exact where the rate's logarithm is linear in time. */
  void advance(HeatMarch heat, double step) {
    for (int lane = 0; lane < intercept.length; lane++) {
      intercept[lane] = kinetics.intercept(heat.pressure[lane]);
    }
    for (int i = 0; i < nodes.length; i++) {
      findLogRates(heat.temperature[nodes[i]]);
      integrate(logRate[i], rate[i], exposure[i], step);
    }
  }

  private void findLogRates(double[] temperature) {
    double coefficient = kinetics.temperatureCoefficient();
    for (int lane = 0; lane < newLogRate.length; lane++) {
      newLogRate[lane] = intercept[lane] - coefficient / (temperature[lane] + Water.KELVIN);
    }
  }

  private void integrate(double[] logs, double[] rates, double[] sums, double step) {
    for (int lane = 0; lane < sums.length; lane++) {
      double next = Elementary.exp(newLogRate[lane]);
      double change = newLogRate[lane] - logs[lane];
      double mean =
          Math.abs(change) > STEADY ? (next - rates[lane]) / change : (next + rates[lane]) / 2;
      sums[lane] += step * mean;
      logs[lane] = newLogRate[lane];
      rates[lane] = next;
    }
  }

  /**
   * The activity that is left in each lane, as a mean with some weight at each node of the mesh.
   */
  double[] activity(double[] weights) {
    double[] means = new double[intercept.length];
    double total = 0;
    for (int i = 0; i < nodes.length; i++) {
      double weight = weights[nodes[i]];
      total += weight;
      for (int lane = 0; lane < means.length; lane++) {
        means[lane] += weight * Elementary.exp(-exposure[i][lane]);
      }
    }
    for (int lane = 0; lane < means.length; lane++) {
      means[lane] /= total;
    }
    return means;
  }
}
