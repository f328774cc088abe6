package org.pisa4j.internal.variators.extrusion;

import java.util.Arrays;

/** Temperatures in equal layers from the screw's root to the barrel, marched down the channel. */
final class Layers {
  static final double CRANK_NICOLSON = 0.5;
  static final double IMPLICIT = 1;

  final double[] temperature;

  /** Heat released in each layer, W/m³. */
  final double[] source;

  private final double conductivity;
  private final double implicitness;
  private final double[] ratio;
  private final double[] change;

  /** A boundary at a temperature, behind a conductance in W/(m² K). */
  record Wall(double conductance, double temperature) {
    static final Wall INSULATED = new Wall(0, 0);
  }

  Layers(int count, double start, double conductivity, double implicitness) {
    this.conductivity = conductivity;
    this.implicitness = implicitness;
    temperature = new double[count];
    source = new double[count];
    ratio = new double[count];
    change = new double[count];
    Arrays.fill(temperature, start);
  }

  /**
   * Solves C ∂T/∂z = k ∂²T/∂y² + S over one step. The system is tridiagonal and diagonally
   * dominant, so it needs no pivoting.
   *
   * @param capacityFlux C, the heat capacity that flows through a unit of area, W/(m² K)
   */
  void step(double capacityFlux, double depth, double dz, Wall root, Wall barrel) {
    int last = temperature.length - 1;
    double dy = depth / temperature.length;
    double inertia = capacityFlux * dy / dz;
    double inner = conductivity / dy;
    double below = root.conductance();
    double inflow = below * (root.temperature() - temperature[0]);
    double ratioBelow = 0;
    double changeBelow = 0;
    for (int j = 0; j <= last; j++) {
      double above = j == last ? barrel.conductance() : inner;
      double outflow =
          above * (temperature[j] - (j == last ? barrel.temperature() : temperature[j + 1]));
      double coupling = implicitness * below;
      double scale = 1 / (inertia + coupling + implicitness * above - coupling * ratioBelow);
      ratioBelow = implicitness * above * scale;
      changeBelow = (inflow - outflow + source[j] * dy + coupling * changeBelow) * scale;
      ratio[j] = ratioBelow;
      change[j] = changeBelow;
      below = above;
      inflow = outflow;
    }
    double changeAbove = 0;
    for (int j = last; j >= 0; j--) {
      changeAbove = change[j] + ratio[j] * changeAbove;
      temperature[j] += changeAbove;
    }
  }

  /** Mixes in fresh material, which then makes up a share of every layer. */
  void mix(double share, double freshTemperature) {
    for (int j = 0; j < temperature.length; j++) {
      temperature[j] += share * (freshTemperature - temperature[j]);
    }
  }

  double mean() {
    double sum = 0;
    for (double value : temperature) {
      sum += value;
    }
    return sum / temperature.length;
  }
}
