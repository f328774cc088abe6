package org.pisa4j.internal.variators.extrusion;

/**
 * The screw's channel at one diameter.
 *
 * @param sin of the helix angle
 * @param cos of the helix angle
 * @param width between the flights, measured across the channel
 */
record Helix(double sin, double cos, double width) {
  static Helix at(double diameter, double pitch, double flightWidth) {
    double circumference = Math.PI * diameter;
    double turn = Math.sqrt(pitch * pitch + circumference * circumference);
    double cos = circumference / turn;
    return new Helix(pitch / turn, cos, pitch * cos - flightWidth);
  }

  double tan() {
    return sin / cos;
  }
}
