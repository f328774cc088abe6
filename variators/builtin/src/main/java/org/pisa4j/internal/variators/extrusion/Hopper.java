package org.pisa4j.internal.variators.extrusion;

/**
 * Pellets at rest in a round bin, whose wall carries part of their weight (Janssen).
 *
 * @param stressRatio horizontal stress over vertical stress
 */
record Hopper(double diameter, double fillHeight, double wallFriction, double stressRatio) {
  private static final double GRAVITY = 9.81;

  /** The pressure on the screw, in Pa. */
  double basePressure(double bulkDensity) {
    double depth = diameter / (4 * wallFriction * stressRatio);
    return -bulkDensity * GRAVITY * depth * StrictMath.expm1(-fillHeight / depth);
  }
}
