package org.pisa4j.internal.variators.extrusion;

/** Tadmor's melting: the film scrapes melt off a shrinking bed, into a pool beside it. */
final class Melting implements Zone {
  private final Screw screw;
  private final MeltPool pool;
  private double filmThickness = 2e-4;

  Melting(Screw screw, MeltPool pool) {
    this.screw = screw;
    this.pool = pool;
  }

  @Override
  public String name() {
    return "melting";
  }

  @Override
  public Zone advance(ChannelState state, double length) {
    double middle = state.position + length / 2;
    double solid = state.solidFraction;
    // The bed keeps its speed, unless the taper would then squeeze the pool shut.
    double bed =
        Math.min(
            solid * screw.feedDepth / screw.depth(middle),
            1 - (1 - solid) / screw.extruder.poolLimit());
    MeltFilm film = new MeltFilm(screw, state, middle, bed * screw.helix.width());
    filmThickness = film.steadyThickness(filmThickness);
    MeltFilm.Action action = film.at(filmThickness);

    // The solid fraction meets zero tangentially, but its square root crosses it.
    double root = Math.sqrt(solid);
    double pace = action.meltingRate() / (2 * state.output * root * screw.helix.sin());
    boolean ends = pace * length >= root;
    double covered = ends ? root / pace : length;
    double rootLeft = ends ? 0 : root - pace * length;
    double solidLeft = rootLeft * rootLeft;
    double dz = covered / screw.helix.sin();

    pool.step(middle, dz, (1 - bed) * screw.helix.width(), (1 - solid) * state.output);
    pool.layers.mix((solid - solidLeft) / (1 - solidLeft), film.exitTemperature);

    double flightPower = screw.flightPower(screw.barrelTemperature(middle));
    state.position += covered;
    state.solidFraction = solidLeft;
    state.bedWidth = ends ? 0 : bed;
    state.meltingPace = pace;
    state.meltTemperature = pool.layers.mean();
    state.pressure += (bed * action.pressureGradient() + (1 - bed) * pool.flow.gradientZ) * dz;
    state.power += (action.power() + pool.power + flightPower) * dz;
    if (!ends) {
      return this;
    }
    state.meltedAt = state.position;
    return new MeltConveying(screw, pool);
  }
}
