package org.pisa4j.internal.variators.hpt;

import org.pisa4j.internal.variators.models.Interval;

/** A body of revolution. Its surfaces are insulated, but for a jacket and the lid on top. */
interface Body {
  /** Grid lines from the axis outwards. */
  double[] radii(int level);

  /** Grid lines from the base upwards. */
  double[] heights(int level);

  Material materialAt(double radius, double height);

  /** The heights between which the outer wall is held at the jacket's temperature. */
  Interval jacket();

  Lid lid();

  /** Exchanges heat with the room, in W/(m² K). */
  record Lid(double heatTransfer, double ambientTemperature) {}
}
