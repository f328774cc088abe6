package org.pisa4j.internal.variators.extrusion;

/** The five objectives. */
enum Goal {
  OUTPUT("Q", "kg/h", true),
  MELTING_LENGTH("Lmelt", "m", false),
  MELT_TEMPERATURE("Tmelt", "°C", false),
  POWER("Power", "W", false),
  MIXING("WATS", "", true);

  final String symbol;
  final String unit;
  final boolean maximised;

  Goal(String symbol, String unit, boolean maximised) {
    this.symbol = symbol;
    this.unit = unit;
    this.maximised = maximised;
  }

  /** Its value in its own unit. */
  double of(OperatingPoint point) {
    March march = point.march();
    return switch (this) {
      case OUTPUT -> march.state().output * 3600;
      case MELTING_LENGTH -> march.meltingLength();
      case MELT_TEMPERATURE -> march.exitTemperature();
      case POWER -> march.state().power;
      case MIXING -> march.state().strain;
    };
  }
}
