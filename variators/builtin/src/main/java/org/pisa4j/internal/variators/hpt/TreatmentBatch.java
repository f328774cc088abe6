package org.pisa4j.internal.variators.hpt;

import java.util.List;

/** Several treatments under way: the heat in the vessel, and what it does to the food. */
final class TreatmentBatch {
  final HeatMarch heat;
  final Inactivation enzyme;
  final Inactivation vitamin;

  /** The highest temperature so far anywhere in the food, by lane. */
  final double[] peak;

  private final int[] food;
  private final double step;

  TreatmentBatch(Scheme scheme, Kinetics enzyme, Kinetics vitamin, List<Treatment> treatments) {
    heat = new HeatMarch(scheme, treatments);
    food = scheme.mesh.foodNodes();
    step = scheme.clock.step();
    this.enzyme = new Inactivation(enzyme, food, heat);
    this.vitamin = new Inactivation(vitamin, food, heat);
    peak = treatments.stream().mapToDouble(treatment -> treatment.startTemperature).toArray();
  }

  void step() {
    heat.step();
    enzyme.advance(heat, step);
    vitamin.advance(heat, step);
    for (int node : food) {
      raise(peak, heat.temperature[node]);
    }
  }

  private static void raise(double[] peak, double[] temperature) {
    for (int lane = 0; lane < peak.length; lane++) {
      peak[lane] = Math.max(peak[lane], temperature[lane]);
    }
  }
}
