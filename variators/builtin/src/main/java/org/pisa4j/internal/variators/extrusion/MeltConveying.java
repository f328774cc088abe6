package org.pisa4j.internal.variators.extrusion;

/** Melt fills the channel, and is pumped and mixed on its way to the die. */
record MeltConveying(Screw screw, MeltPool pool) implements Zone {
  @Override
  public String name() {
    return "melt conveying";
  }

  @Override
  public Zone advance(ChannelState state, double length) {
    double middle = state.position + length / 2;
    double dz = length / screw.helix.sin();
    double width = screw.helix.width();
    pool.step(middle, dz, width, state.output);

    state.position += length;
    state.meltTemperature = pool.layers.mean();
    state.pressure += pool.flow.gradientZ * dz;
    state.power += (pool.power + screw.flightPower(screw.barrelTemperature(middle))) * dz;
    // In steady flow, the outflow's mean strain is ∫γ dV over the volume flow: no paths are needed.
    double volumeFlow = state.output / screw.polymer.melt().density();
    state.strain += pool.flow.shearIntegral * width * dz / volumeFlow;
    return this;
  }
}
