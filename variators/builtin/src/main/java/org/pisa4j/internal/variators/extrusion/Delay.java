package org.pisa4j.internal.variators.extrusion;

/** The bed still fills the channel, and new melt thickens the film until a pool opens. */
record Delay(Screw screw, Resolution resolution) implements Zone {
  /** However small the output, a pool opens by the time that half of it has melted. */
  private static final double LEAST_SOLID_FRACTION = 0.5;

  @Override
  public String name() {
    return "delay";
  }

  @Override
  public Zone advance(ChannelState state, double length) {
    double middle = state.position + length / 2;
    double dz = length / screw.helix.sin();
    double width = screw.helix.width();
    double clearance = screw.extruder.barrel().clearance();
    double solid = state.solidFraction;
    MeltFilm film = new MeltFilm(screw, state, middle, width);
    // The thickness of a film that would carry the whole output.
    double fullFilm =
        2 * state.output / (screw.polymer.melt().density() * width * (screw.vz + film.bedSpeed));
    MeltFilm.Action action = film.at(clearance + (1 - solid) * fullFilm);

    double melted = action.meltingRate() * dz / state.output;
    double growth = (screw.extruder.filmGrowth() - 1) * clearance;
    double solidAtEnd = Math.max(LEAST_SOLID_FRACTION, 1 - growth / fullFilm);
    boolean ends = solid - melted <= solidAtEnd;
    double share = ends ? Math.max(0, (solid - solidAtEnd) / melted) : 1;

    double flightPower = screw.flightPower(screw.barrelTemperature(middle));
    state.position += share * length;
    state.solidFraction -= share * melted;
    state.meltingPace = melted / (2 * Math.sqrt(solid) * length);
    state.pressure += share * action.pressureGradient() * dz;
    state.power += share * (action.power() + flightPower) * dz;
    if (!ends) {
      return this;
    }
    state.meltTemperature = film.exitTemperature;
    return new Melting(
        screw, new MeltPool(screw, resolution, film.exitTemperature, screw.depth(middle)));
  }
}
