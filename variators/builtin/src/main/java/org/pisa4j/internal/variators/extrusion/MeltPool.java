package org.pisa4j.internal.variators.extrusion;

import org.pisa4j.internal.variators.models.Elementary;

/**
 * The melt in the channel, beside the bed or filling it: its flow, and then its heat, each step.
 */
final class MeltPool {
  final Layers layers;
  final PlateFlow flow;

  /** Put in by the barrel in the last step, W per metre of channel. */
  double power;

  private final Screw screw;

  MeltPool(Screw screw, Resolution resolution, double temperature, double depth) {
    this.screw = screw;
    Polymer.Viscosity viscosity = screw.polymer.viscosity();
    double conductivity = screw.polymer.melt().conductivity();
    layers = new Layers(resolution.layers(), temperature, conductivity, Layers.CRANK_NICOLSON);
    double logViscosity =
        viscosity.logConsistencyAt(temperature)
            + (viscosity.index() - 1) * Elementary.log(screw.vb / depth);
    flow = new PlateFlow(viscosity, resolution, screw.vz, screw.vx, logViscosity);
  }

  /**
   * The flow per unit width between two infinite plates that have the channel's pressure gradient.
   * It makes up for the flights' drag and for the leak over their tips.
   */
  double plateFlow(double depth, double width, double massFlow) {
    double channel = screw.helix.width();
    double clearance = screw.extruder.barrel().clearance();
    double leak = screw.vz * clearance * (channel + screw.flightWidth) / (2 * channel);
    double gross = massFlow / (screw.polymer.melt().density() * width) + leak;
    double drag = screw.vz * depth / 2;
    return drag + (gross - screw.dragShapeFactor(depth) * drag) / screw.pressureShapeFactor(depth);
  }

  /** Marches dz down the channel, with its depth and barrel temperature at an axial position. */
  void step(double position, double dz, double width, double massFlow) {
    double depth = screw.depth(position);
    flow.solve(depth, plateFlow(depth, width, massFlow), layers);
    power = width * (flow.stressZ * screw.vz + flow.stressX * screw.vx);

    // Heat moves at the mean velocity, since local backflow would make the march unstable.
    Polymer.Phase melt = screw.polymer.melt();
    double halfLayer = 2 * melt.conductivity() * layers.temperature.length / depth;
    Layers.Wall wall = new Layers.Wall(halfLayer, screw.barrelTemperature(position));
    layers.step(melt.specificHeat() * massFlow / (width * depth), depth, dz, wall, wall);
  }
}
