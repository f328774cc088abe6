package org.pisa4j.internal.variators.extrusion;

/**
 * One design in its extruder. The channel is unrolled flat, with the screw at rest and the barrel
 * sliding over it: z runs down the channel, x across it, and y from the root to the barrel.
 */
final class Screw {
  final Extruder extruder;
  final Polymer polymer;
  final double pitch;
  final double flightWidth;
  final double feedDepth;
  final double meteringDepth;

  /** Revolutions per second. */
  final double speed;

  /** At the barrel. */
  final Helix helix;

  /** The barrel's speed over the channel, and its parts down and across it. */
  final double vb;

  final double vz;
  final double vx;

  private final double feedLength;
  private final double compressionLength;
  private final double[] stations;
  private final double[] setPoints;

  /** The design has all ten variables, in the units of {@link Factor}. */
  Screw(Extruder extruder, double[] design) {
    this.extruder = extruder;
    polymer = extruder.polymer();
    speed = design[Factor.SPEED.index()] / 60;
    feedLength = design[Factor.FEED_LENGTH.index()] / 1000;
    compressionLength = design[Factor.COMPRESSION_LENGTH.index()] / 1000;
    feedDepth = design[Factor.FEED_DEPTH.index()] / 1000;
    meteringDepth = design[Factor.METERING_DEPTH.index()] / 1000;
    pitch = design[Factor.PITCH.index()] / 1000;
    flightWidth = design[Factor.FLIGHT_WIDTH.index()] / 1000;

    Barrel barrel = extruder.barrel();
    helix = helixAt(0);
    vb = Math.PI * barrel.diameter() * speed;
    vz = vb * helix.cos();
    vx = vb * helix.sin();
    Barrel.Stations at = barrel.stations();
    stations = new double[] {at.feedEnd(), at.first(), at.second(), at.third()};
    setPoints =
        new double[] {
          barrel.feedTemperature(),
          design[Factor.BARREL_1.index()],
          design[Factor.BARREL_2.index()],
          design[Factor.BARREL_3.index()]
        };
  }

  /** The channel at some depth below the barrel. */
  Helix helixAt(double depth) {
    return Helix.at(extruder.barrel().diameter() - 2 * depth, pitch, flightWidth);
  }

  /** The channel's depth at an axial position. */
  double depth(double position) {
    double share = (position - feedLength) / compressionLength;
    if (share <= 0) {
      return feedDepth;
    }
    return share >= 1 ? meteringDepth : feedDepth + (meteringDepth - feedDepth) * share;
  }

  /** Linear between the heaters' stations, and level after the last. */
  double barrelTemperature(double position) {
    for (int i = 1; i < stations.length; i++) {
      if (position < stations[i]) {
        double share = (position - stations[i - 1]) / (stations[i] - stations[i - 1]);
        return setPoints[i - 1] + (setPoints[i] - setPoints[i - 1]) * share;
      }
    }
    return dieTemperature();
  }

  double dieTemperature() {
    return setPoints[setPoints.length - 1];
  }

  /** The channel's cross-section normal to the axis. */
  double axialArea(double depth) {
    double meanDiameter = extruder.barrel().diameter() - depth;
    return depth * (Math.PI * meanDiameter - flightWidth / helixAt(depth / 2).sin());
  }

  /** The share of drag flow that the flights leave; a fit for depths under 0.4 widths. */
  double dragShapeFactor(double depth) {
    return 1 - 0.5428 * depth / helix.width();
  }

  /** The same for pressure flow. */
  double pressureShapeFactor(double depth) {
    return 1 - 0.6302 * depth / helix.width();
  }

  /** Power spent in the melt between flight tip and barrel, in W per metre of channel. */
  double flightPower(double barrelTemperature) {
    double temperature = Math.max(barrelTemperature, polymer.meltingPoint());
    double shearRate = vb / extruder.barrel().clearance();
    return flightWidth * polymer.viscosity().stress(temperature, shearRate) * vb;
  }
}
