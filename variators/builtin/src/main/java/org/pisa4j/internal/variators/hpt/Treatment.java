package org.pisa4j.internal.variators.hpt;

/** One design: two temperatures, and a pressure that is linear within equal segments of time. */
final class Treatment {
  final double startTemperature;
  final double jacketTemperature;
  private final double[] pressures;

  /**
   * Each increment starts from the pressure that was really reached, between the atmosphere's and
   * the limit.
   *
   * @param design T0, Tr, and the increments
   */
  Treatment(double[] design, double pressureLimit) {
    startTemperature = design[0];
    jacketTemperature = design[1];
    pressures = new double[design.length - 1];
    pressures[0] = Water.ATMOSPHERE;
    for (int i = 1; i < pressures.length; i++) {
      double asked = pressures[i - 1] + design[i + 1];
      pressures[i] = Math.min(pressureLimit, Math.max(Water.ATMOSPHERE, asked));
    }
  }

  /** At a time that is counted in segments. */
  double pressure(double time) {
    int segment = Math.min((int) time, pressures.length - 2);
    return pressures[segment] + (time - segment) * (pressures[segment + 1] - pressures[segment]);
  }
}
