package org.pisa4j.internal.variators.extrusion;

/**
 * How finely the channel is solved.
 *
 * @param steps along the whole screw
 * @param layers across the depth
 * @param sweeps the most viscosity updates in a step
 * @param tolerance the relative change of viscosity at which they stop sooner
 */
record Resolution(int steps, int layers, int sweeps, double tolerance) {
  /** At level 1 the viscosity trails the march by a little; above it, it converges in each step. */
  static Resolution level(int level) {
    return level == 1
        ? new Resolution(117, 10, 2, 0)
        : new Resolution(117 * level, 10 * level, 200, 1e-6);
  }
}
