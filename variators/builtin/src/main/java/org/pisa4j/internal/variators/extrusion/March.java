package org.pisa4j.internal.variators.extrusion;

import java.util.function.BiConsumer;

/** One trial output, followed from the feed opening to the die. */
record March(Screw screw, ChannelState state) {
  /** What is left of a step after a zone's end is skipped if it is shorter than this. */
  private static final double SHORTEST_STEP = 1e-9;

  static March run(Screw screw, Resolution resolution, double output) {
    return run(screw, resolution, output, (zone, state) -> {});
  }

  /** The observer sees the state at the start and after each step, with the zone that is next. */
  static March run(
      Screw screw, Resolution resolution, double output, BiConsumer<Zone, ChannelState> observer) {
    ChannelState state = new ChannelState(screw.extruder, output);
    Zone zone = new SolidsConveying(screw, resolution);
    observer.accept(zone, state);
    for (int step = 1; step <= resolution.steps(); step++) {
      double end = screw.extruder.barrel().length() * step / resolution.steps();
      while (end - state.position > SHORTEST_STEP) {
        zone = zone.advance(state, end - state.position);
        state.pressure = Math.max(state.pressure, 0);
        state.peakPressure = Math.max(state.peakPressure, state.pressure);
        observer.accept(zone, state);
      }
    }
    return new March(screw, state);
  }

  double diePressure() {
    return screw
        .extruder
        .die()
        .pressure(screw.polymer, state.output, state.meltTemperature, screw.dieTemperature());
  }

  double exitTemperature() {
    return screw
        .extruder
        .die()
        .exitTemperature(
            screw.polymer, state.output, state.meltTemperature, screw.dieTemperature());
  }

  /** The screw's pressure over what the die needs, less 1. It falls as the output rises. */
  double surplus() {
    return state.pressure / diePressure() - 1;
  }

  /** If solids reach the die, where they would have melted on a longer screw. */
  double meltingLength() {
    if (state.solidFraction == 0) {
      return state.meltedAt;
    }
    double pace = state.meltingPace;
    if (pace == 0) {
      // No film has formed, so take the pace of one that forms at the very end.
      MeltFilm film = new MeltFilm(screw, state, state.position, screw.helix.width());
      double rate = film.at(screw.extruder.barrel().clearance()).meltingRate();
      pace = rate / (2 * state.output * screw.helix.sin());
    }
    return screw.extruder.barrel().length() + Math.sqrt(state.solidFraction) / pace;
  }
}
