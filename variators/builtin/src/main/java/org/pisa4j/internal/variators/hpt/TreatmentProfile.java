package org.pisa4j.internal.variators.hpt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pisa4j.internal.variators.models.CurvesBuilder;
import org.pisa4j.internal.variators.traits.Profile;

/** Records the course of one treatment, and the temperature field at its end. */
final class TreatmentProfile {
  private static final String NOTE =
      "A reconstruction with recalled and assumed dimensions and properties. It is a benchmark for"
          + " optimisers, and no food-safety guidance.";

  private TreatmentProfile() {}

  static Profile of(TreatmentBatch simulation, Vessel vessel, Mesh mesh, double[] weights) {
    CurvesBuilder trace = new CurvesBuilder("time", "s");
    addRow(trace, simulation, mesh, weights);
    while (!simulation.heat.finished()) {
      simulation.step();
      addRow(trace, simulation, mesh, weights);
    }
    double[] temperature = Stream.of(simulation.heat.temperature).mapToDouble(t -> t[0]).toArray();
    List<Profile.Region> regions =
        Stream.of(vessel.chamber(), vessel.food(), vessel.cap())
            .filter(part -> part.top() > part.bottom())
            .map(TreatmentProfile::region)
            .toList();
    Profile.Field field =
        new Profile.Field(
            "final_temperature",
            inMillimetres("r", mesh.radii),
            inMillimetres("z", mesh.heights),
            new Profile.Column("temperature", "°C", temperature),
            regions);
    List<Profile.Curves> curves = List.of(trace.curves("history", List.of()));
    return new Profile("High-pressure thermal treatment", NOTE, curves, List.of(field));
  }

  private static void addRow(
      CurvesBuilder trace, TreatmentBatch simulation, Mesh mesh, double[] weights) {
    double coldest = Double.POSITIVE_INFINITY;
    double hottest = Double.NEGATIVE_INFINITY;
    double sum = 0;
    double total = 0;
    for (int node : mesh.foodNodes()) {
      double temperature = simulation.heat.temperature[node][0];
      coldest = Math.min(coldest, temperature);
      hottest = Math.max(hottest, temperature);
      sum += weights[node] * temperature;
      total += weights[node];
    }
    trace
        .at(simulation.heat.time())
        .add("pressure", "MPa", simulation.heat.pressure[0])
        .add("food_hottest", "°C", hottest)
        .add("food_mean", "°C", sum / total)
        .add("food_coldest", "°C", coldest)
        .add("bsaa", "", simulation.enzyme.activity(weights)[0])
        .add("vitamin_c", "", simulation.vitamin.activity(weights)[0]);
  }

  private static Profile.Column inMillimetres(String name, double[] metres) {
    return new Profile.Column(name, "mm", Arrays.stream(metres).map(m -> m * 1000).toArray());
  }

  private static Profile.Region region(Vessel.Part part) {
    return new Profile.Region(
        part.name(), 0, part.radius() * 1000, part.bottom() * 1000, part.top() * 1000);
  }
}
