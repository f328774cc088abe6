package org.pisa4j.internal.variators.extrusion;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.models.CurvesBuilder;
import org.pisa4j.internal.variators.traits.Profile;

/** Records the march at a design's operating point. */
final class ScrewProfile {
  private static final String NOTE =
      "A reconstruction from classical extrusion theory with recalled and assumed constants. It"
          + " shows trends; check it against your own machine before relying on its numbers.";

  private ScrewProfile() {}

  static Profile of(OperatingPoint point, Resolution resolution) {
    Screw screw = point.march().screw();
    ChannelState end = point.march().state();
    CurvesBuilder trace = new CurvesBuilder("position", "m");
    List<Profile.Mark> marks = new ArrayList<>();
    March.run(
        screw,
        resolution,
        end.output,
        (zone, state) -> {
          if (marks.isEmpty() || !marks.get(marks.size() - 1).label().equals(zone.name())) {
            marks.add(new Profile.Mark(zone.name(), state.position));
          }
          addRow(trace, screw, state);
        });
    String title =
        "Extrusion at "
            + Numbers.rounded(Goal.OUTPUT.of(point), 4)
            + " kg/h, Pmax "
            + Numbers.rounded(end.peakPressure / 1e6, 4)
            + " MPa";
    return new Profile(title, NOTE, List.of(trace.curves("screw", marks)), List.of());
  }

  private static void addRow(CurvesBuilder trace, Screw screw, ChannelState state) {
    double solid = state.solidFraction;
    double mean = solid * state.solidTemperature + (1 - solid) * state.meltTemperature;
    trace
        .at(state.position)
        .add("pressure", "MPa", state.pressure / 1e6)
        .add("solid_fraction", "", solid)
        .add("bed_width", "", state.bedWidth)
        .add("polymer_temperature", "°C", mean)
        .add("barrel_temperature", "°C", screw.barrelTemperature(state.position))
        .add("channel_depth", "mm", screw.depth(state.position) * 1000)
        .add("power", "W", state.power);
  }
}
