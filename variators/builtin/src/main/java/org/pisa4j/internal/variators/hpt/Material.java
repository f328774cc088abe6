package org.pisa4j.internal.variators.hpt;

/**
 * What fills a cell: a rigid solid, or something whose properties are multiples of water's and that
 * warms under pressure as water does.
 *
 * @param capacity a solid's density times specific heat, J/(m³ K)
 * @param conductivity a solid's, W/(m K)
 * @param capacityRatio to water's; 0 for a solid
 * @param conductivityRatio to water's; 0 for a solid
 */
record Material(
    double capacity,
    double conductivity,
    double capacityRatio,
    double conductivityRatio,
    boolean food) {
  static final Material WATER = new Material(0, 0, 1, 1, false);

  static Material solid(double capacity, double conductivity) {
    return new Material(capacity, conductivity, 0, 0, false);
  }

  static Material food(double capacityRatio, double conductivityRatio) {
    return new Material(0, 0, capacityRatio, conductivityRatio, true);
  }

  boolean wet() {
    return capacityRatio > 0;
  }
}
