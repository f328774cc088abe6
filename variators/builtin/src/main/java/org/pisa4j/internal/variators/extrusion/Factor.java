package org.pisa4j.internal.variators.extrusion;

/** The ten design variables, in the order of a full design, and the values that can be meant. */
enum Factor {
  SPEED("N", "rpm", 0.1, 2000),
  BARREL_1("Tb1", "°C", 0, 600),
  BARREL_2("Tb2", "°C", 0, 600),
  BARREL_3("Tb3", "°C", 0, 600),
  FEED_LENGTH("L1", "mm", 1, 50_000),
  COMPRESSION_LENGTH("L2", "mm", 1, 50_000),
  FEED_DEPTH("H1", "mm", 0.1, 200),
  METERING_DEPTH("H3", "mm", 0.1, 200),
  PITCH("P", "mm", 1, 2000),
  FLIGHT_WIDTH("e", "mm", 0.1, 200);

  final String symbol;
  final String unit;
  final double least;
  final double most;

  Factor(String symbol, String unit, double least, double most) {
    this.symbol = symbol;
    this.unit = unit;
    this.least = least;
    this.most = most;
  }

  /** Its place in a full design. */
  @SuppressWarnings("EnumOrdinal")
  int index() {
    return ordinal();
  }

  /** Whether it belongs to the screw's shape, and not to the operating conditions. */
  boolean geometric() {
    return compareTo(FEED_LENGTH) >= 0;
  }
}
