package org.pisa4j.internal.variators.extrusion;

/** A stretch of the screw in which one mechanism moves the polymer. It serves one march. */
interface Zone {
  String name();

  /**
   * Moves the state along the axis by a length, or less if the zone ends sooner. Ending between
   * grid points keeps the objectives from being staircases.
   *
   * @return this zone, or the next one if it has ended
   */
  Zone advance(ChannelState state, double length);
}
