package org.pisa4j.internal.variators.extrusion;

import org.pisa4j.internal.variators.models.Elementary;

/**
 * The material.
 *
 * @param solid its conductivity is that of the packed pellets
 * @param meltingPoint °C
 * @param heatOfFusion J/kg
 */
record Polymer(
    Pellets pellets,
    Phase solid,
    Phase melt,
    Viscosity viscosity,
    double meltingPoint,
    double heatOfFusion) {

  /** Bulk density in kg/m³, and the coefficients of friction on barrel and screw. */
  record Pellets(double bulkDensity, double barrelFriction, double screwFriction) {}

  /** In kg/m³, J/(kg K) and W/(m K). */
  record Phase(double density, double specificHeat, double conductivity) {}

  /**
   * The power law η = m(T) γ^(n-1), with m(T) = m0 exp(-a (T - T0)).
   *
   * @param logConsistency ln m0, with m0 in Pa s^n
   * @param index n
   * @param sensitivity a, 1/K
   * @param referenceTemperature T0, °C
   */
  record Viscosity(
      double logConsistency, double index, double sensitivity, double referenceTemperature) {

    /** ln m(T). */
    double logConsistencyAt(double temperature) {
      return logConsistency - sensitivity * (temperature - referenceTemperature);
    }

    /** The shear stress m(T) γ^n, in Pa. */
    double stress(double temperature, double shearRate) {
      return Elementary.exp(logConsistencyAt(temperature) + index * Elementary.log(shearRate));
    }
  }
}
