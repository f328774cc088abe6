package org.pisa4j.internal.variators.hpt;

import java.util.List;
import java.util.stream.Stream;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.models.ModelFile;

/** Water's properties on a grid of temperature and pressure: bilinear inside, level outside. */
final class Water {
  static final double KELVIN = 273.15;
  static final double ATMOSPHERE = 0.1;
  static final double COLDEST = -10;
  static final double HOTTEST = 120;
  static final double HIGHEST_PRESSURE = 1000;

  // Where each property stands within a temperature's entry.
  static final int CAPACITY = 0;
  static final int CONDUCTIVITY = 1;
  static final int EXPANSION = 2;
  private static final int PROPERTIES = 3;

  private static final double TEMPERATURE_STEP = 5;
  private static final double PRESSURE_STEP = 25;
  private static final int TEMPERATURES = 27;
  private static final int PRESSURES = 41;

  /** By pressure, then temperature, then property. */
  private final double[][] table = new double[PRESSURES][TEMPERATURES * PROPERTIES];

  private Water() {}

  /** From the IAPWS formulations. */
  static Water tabulated() {
    List<String> rows =
        ModelFile.resource("water.csv")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .skip(1)
            .toList();
    Water water = new Water();
    for (int row = 0; row < rows.size(); row++) {
      double[] cells =
          Stream.of(rows.get(row).split(",", -1))
              .mapToDouble(cell -> Numbers.parse(cell).orElseThrow())
              .toArray();
      water.set(row, cells[2] * cells[3], cells[4], cells[5]);
    }
    return water;
  }

  /** A fluid whose properties never change, for which closed forms exist. */
  static Water constant(double capacity, double conductivity, double expansion) {
    Water water = new Water();
    for (int row = 0; row < TEMPERATURES * PRESSURES; row++) {
      water.set(row, capacity, conductivity, expansion);
    }
    return water;
  }

  private void set(int row, double capacity, double conductivity, double expansion) {
    double[] isobar = table[row % PRESSURES];
    int entry = row / PRESSURES * PROPERTIES;
    isobar[entry + CAPACITY] = capacity;
    isobar[entry + CONDUCTIVITY] = conductivity;
    isobar[entry + EXPANSION] = expansion;
  }

  /** The table at one pressure, for {@link #lookUp}. */
  double[] isobar(double pressure) {
    int below = Math.min((int) (pressure / PRESSURE_STEP), PRESSURES - 2);
    double from = below == 0 ? ATMOSPHERE : below * PRESSURE_STEP;
    double share = (pressure - from) / ((below + 1) * PRESSURE_STEP - from);
    share = Math.max(0, Math.min(1, share));
    double[] lower = table[below];
    double[] upper = table[below + 1];
    double[] isobar = new double[lower.length];
    for (int i = 0; i < isobar.length; i++) {
      isobar[i] = lower[i] + share * (upper[i] - lower[i]);
    }
    return isobar;
  }

  /** Where a temperature lies in the table, in rows. */
  static double place(double temperature) {
    double place = (temperature - COLDEST) * (1 / TEMPERATURE_STEP);
    double last = Math.nextDown(TEMPERATURES - 1.0);
    return place < 0 ? 0 : place > last ? last : place;
  }

  /** In J/(m³ K), W/(m K) or 1/K. */
  static double lookUp(double[] isobar, double place, int property) {
    int row = (int) place;
    double lower = isobar[row * PROPERTIES + property];
    return lower + (place - row) * (isobar[(row + 1) * PROPERTIES + property] - lower);
  }

  double at(double temperature, double pressure, int property) {
    return lookUp(isobar(pressure), place(temperature), property);
  }

  /** Where adiabatic compression from the atmosphere takes a material that follows water. */
  double compressed(double temperature, double pressure, double capacityRatio) {
    int steps = 100;
    double rise = (pressure - ATMOSPHERE) / steps;
    double reached = temperature;
    for (int i = 0; i < steps; i++) {
      double[] isobar = isobar(ATMOSPHERE + (i + 0.5) * rise);
      double place = place(reached);
      double capacity = capacityRatio * lookUp(isobar, place, CAPACITY);
      reached += lookUp(isobar, place, EXPANSION) * (reached + KELVIN) * rise * 1e6 / capacity;
    }
    return reached;
  }
}
