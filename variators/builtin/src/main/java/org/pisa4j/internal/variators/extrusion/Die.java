package org.pisa4j.internal.variators.extrusion;

import org.pisa4j.internal.variators.models.Elementary;

/** One round bore, with its wall at the last barrel temperature. */
record Die(double radius, double length) {
  /** Of developed laminar flow in a tube with an isothermal wall. */
  private static final double NUSSELT = 3.66;

  /** With the Rabinowitsch correction, in 1/s. */
  double wallShearRate(Polymer polymer, double output) {
    double n = polymer.viscosity().index();
    double volumeFlow = output / polymer.melt().density();
    return (3 * n + 1) / n * volumeFlow / (Math.PI * radius * radius * radius);
  }

  /** The pressure that pushes an output through, in Pa. */
  double pressure(Polymer polymer, double output, double inlet, double wall) {
    double stress = polymer.viscosity().stress((inlet + wall) / 2, wallShearRate(polymer, output));
    return 2 * length / radius * stress;
  }

  /** The melt relaxes towards the wall's temperature, and the pressure drop turns into heat. */
  double exitTemperature(Polymer polymer, double output, double inlet, double wall) {
    Polymer.Phase melt = polymer.melt();
    double transferUnits =
        NUSSELT * Math.PI * melt.conductivity() * length / (output * melt.specificHeat());
    double remaining = Elementary.exp(-transferUnits);
    double adiabaticRise =
        pressure(polymer, output, inlet, wall) / (melt.density() * melt.specificHeat());
    return wall + (inlet - wall) * remaining + adiabaticRise * (1 - remaining) / transferUnits;
  }
}
