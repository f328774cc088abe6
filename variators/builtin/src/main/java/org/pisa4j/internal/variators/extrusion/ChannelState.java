package org.pisa4j.internal.variators.extrusion;

/** The polymer at one place along the screw, and what it has cost to bring it there. */
final class ChannelState {
  /** The trial output, kg/s. */
  final double output;

  /** Along the axis, m. */
  double position;

  double pressure;
  double peakPressure;

  /** By mass. */
  double solidFraction = 1;

  /** The share of the channel's width that the solids take. */
  double bedWidth = 1;

  /** The plug's mean, which stays as the bed's core temperature once a film covers it. */
  double solidTemperature;

  /** The pool's mean; the melting point until there is a pool. */
  double meltTemperature;

  /** How fast the square root of the solid fraction last fell, per metre of axis. */
  double meltingPace;

  /** Where the last solids melted. */
  double meltedAt = Double.NaN;

  /** Taken from the drive so far, W. */
  double power;

  /** The weighted average total strain (WATS) so far. */
  double strain;

  /** At the end of the feed opening. */
  ChannelState(Extruder extruder, double output) {
    this.output = output;
    position = extruder.barrel().stations().feedEnd();
    pressure = extruder.hopper().basePressure(extruder.polymer().pellets().bulkDensity());
    peakPressure = pressure;
    solidTemperature = extruder.barrel().feedTemperature();
    meltTemperature = extruder.polymer().meltingPoint();
  }
}
