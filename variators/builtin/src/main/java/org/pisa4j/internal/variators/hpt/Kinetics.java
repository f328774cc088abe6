package org.pisa4j.internal.variators.hpt;

/**
 * First-order loss of activity, with Arrhenius's law in temperature and Eyring's in pressure.
 *
 * @param logReferenceRate of the rate in 1/s
 * @param temperatureCoefficient activation energy over the gas constant, K
 * @param pressureCoefficient 1/MPa; negative if pressure speeds the loss
 * @param referenceTemperature K
 * @param referencePressure MPa
 */
record Kinetics(
    double logReferenceRate,
    double temperatureCoefficient,
    double pressureCoefficient,
    double referenceTemperature,
    double referencePressure) {

  /** The logarithm of the rate is this, less the temperature coefficient over the temperature. */
  double intercept(double pressure) {
    return logReferenceRate
        + temperatureCoefficient / referenceTemperature
        - pressureCoefficient * (pressure - referencePressure);
  }
}
