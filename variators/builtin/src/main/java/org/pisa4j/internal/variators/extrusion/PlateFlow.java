package org.pisa4j.internal.variators.extrusion;

import java.util.Arrays;
import org.pisa4j.internal.variators.models.Elementary;

/**
 * Developed power-law flow between a plate at rest and one that slides at (vx, vz), with a given
 * flow along z and none along x.
 *
 * <p>Both shear stresses are linear in depth, so for given viscosities the momentum equations
 * reduce to three sums. The viscosities are then updated and the sums taken again. They carry over
 * from step to step, and are kept as logarithms so that an update costs one log and one exp.
 */
final class PlateFlow {
  /** A power-law fluid at rest would be infinitely viscous, so shear rates count from 0.01/s. */
  private static final double LOG_LEAST_SHEAR_RATE = StrictMath.log(0.01);

  /** ∂p/∂z and ∂p/∂x. */
  double gradientZ;

  double gradientX;

  /** At the sliding plate. */
  double stressZ;

  double stressX;

  /** The shear rate summed over the depth, m/s. */
  double shearIntegral;

  private final Polymer.Viscosity viscosity;
  private final Resolution resolution;
  private final double vz;
  private final double vx;
  private final double[] logViscosity;
  private final double[] fluidity;

  /** Each layer's distance from the sliding plate, as a share of the depth. */
  private final double[] distance;

  private final double[] squaredStress;

  PlateFlow(
      Polymer.Viscosity viscosity, Resolution resolution, double vz, double vx, double logGuess) {
    this.viscosity = viscosity;
    this.resolution = resolution;
    this.vz = vz;
    this.vx = vx;
    int count = resolution.layers();
    logViscosity = new double[count];
    fluidity = new double[count];
    distance = new double[count];
    squaredStress = new double[count];
    Arrays.fill(logViscosity, logGuess);
    Arrays.fill(fluidity, Elementary.exp(-logGuess));
    Arrays.setAll(distance, j -> 1 - (j + 0.5) / count);
  }

  /** Finds the flow at the layers' temperatures, and sets their sources to its dissipation. */
  void solve(double depth, double flow, Layers layers) {
    double change = Double.POSITIVE_INFINITY;
    for (int left = resolution.sweeps(); left > 0; left--) {
      balanceMomentum(depth, flow);
      boolean last = left == 1 || change <= resolution.tolerance();
      if (last) {
        dissipate(depth, layers.source);
      }
      change = updateViscosities(layers.temperature);
      if (last) {
        return;
      }
    }
  }

  private void balanceMomentum(double depth, double flow) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    for (int j = 0; j < fluidity.length; j++) {
      double moment = fluidity[j] * distance[j];
      sum0 += fluidity[j];
      sum1 += moment;
      sum2 += moment * distance[j];
    }
    double scale = fluidity.length / (depth * (sum0 * sum2 - sum1 * sum1));
    double meanSpeed = flow / depth;
    double dropZ = (sum1 * vz - sum0 * meanSpeed) * scale;
    double dropX = sum1 * vx * scale;
    stressZ = (sum2 * vz - sum1 * meanSpeed) * scale;
    stressX = sum2 * vx * scale;
    gradientZ = dropZ / depth;
    gradientX = dropX / depth;
    for (int j = 0; j < fluidity.length; j++) {
      double alongZ = stressZ - dropZ * distance[j];
      double alongX = stressX - dropX * distance[j];
      squaredStress[j] = alongZ * alongZ + alongX * alongX;
    }
  }

  private void dissipate(double depth, double[] source) {
    double sum = 0;
    for (int j = 0; j < fluidity.length; j++) {
      source[j] = squaredStress[j] * fluidity[j];
      sum += Math.sqrt(squaredStress[j]) * fluidity[j];
    }
    shearIntegral = sum * depth / fluidity.length;
  }

  /** Returns the largest relative change. */
  private double updateViscosities(double[] temperature) {
    double thinning = viscosity.index() - 1;
    double largest = 0;
    for (int j = 0; j < fluidity.length; j++) {
      double logRate = 0.5 * Elementary.log(squaredStress[j]) - logViscosity[j];
      double updated =
          viscosity.logConsistencyAt(temperature[j])
              + thinning * Math.max(logRate, LOG_LEAST_SHEAR_RATE);
      largest = Math.max(largest, Math.abs(updated - logViscosity[j]));
      logViscosity[j] = updated;
    }
    for (int j = 0; j < fluidity.length; j++) {
      fluidity[j] = Elementary.exp(-logViscosity[j]);
    }
    return largest;
  }
}
