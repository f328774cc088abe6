package org.pisa4j.internal.variators.extrusion;

/**
 * The barrel. Lengths are in metres from the start of the screw.
 *
 * @param clearance the gap between flight and barrel
 * @param wallConductance from the heaters to the bore, W/(m² K)
 * @param feedTemperature of the pellets and the throat, °C
 */
record Barrel(
    double diameter,
    double length,
    double clearance,
    double wallConductance,
    double feedTemperature,
    Stations stations) {

  /** Where the feed opening ends, and where the barrel is at Tb1, Tb2 and Tb3. */
  record Stations(double feedEnd, double first, double second, double third) {}
}
