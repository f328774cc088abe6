package org.pisa4j.internal.variators.extrusion;

/**
 * Everything that a design leaves unchanged.
 *
 * @param filmGrowth the delay zone ends when the melt film is this many flight clearances thick
 * @param poolLimit the melt pool is at least (melted fraction)/poolLimit of the channel's width
 */
record Extruder(
    Hopper hopper, Barrel barrel, Die die, Polymer polymer, double filmGrowth, double poolLimit) {}
