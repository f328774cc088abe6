package org.pisa4j.internal.variators.hpt;

import static org.pisa4j.internal.variators.models.ModelFile.millimetres;

import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.models.Interval;
import org.pisa4j.internal.variators.models.ModelFile;

/**
 * What a model file holds, checked so that the parts fit and the water table covers every design.
 */
final class HptModel {
  private static final double LARGEST = 20_000;

  final Water water = Water.tabulated();
  final Vessel vessel;
  final Kinetics enzyme;
  final Kinetics vitamin;
  final double duration;
  final int segments;
  final double pressureLimit;
  final Interval startTemperature;
  final Interval jacketTemperature;
  final Interval increment;

  /** What no design exceeds: the warmest start, compressed as far as possible with no loss. */
  final double highestPressure;

  final double highestTemperature;

  HptModel(ModelFile file) {
    vessel = vessel(file);
    enzyme = kinetics(file.table("bsaa"));
    vitamin = kinetics(file.table("vitamin_c"));
    ModelFile process = file.table("process");
    duration = process.number("duration", 1, 86_400, "s");
    segments = process.whole("segments", 1, 100);
    pressureLimit =
        process.number("pressure_limit", Water.ATMOSPHERE, Water.HIGHEST_PRESSURE, "MPa");
    ModelFile variables = file.table("variables");
    startTemperature = variables.table("T0").interval(0, 100, "°C");
    jacketTemperature = variables.table("Tr").interval(0, 100, "°C");
    increment =
        variables.table("dP").interval(-Water.HIGHEST_PRESSURE, Water.HIGHEST_PRESSURE, "MPa");

    highestPressure =
        Math.min(pressureLimit, Water.ATMOSPHERE + segments * Math.max(0, increment.upper()));
    double warmest = Math.max(startTemperature.upper(), jacketTemperature.upper());
    highestTemperature =
        water.compressed(
            Math.max(warmest, vessel.lid().ambientTemperature()),
            highestPressure,
            Math.min(1, vessel.food().material().capacityRatio()));
    variables
        .table(warmest == startTemperature.upper() ? "T0" : "Tr")
        .require(
            highestTemperature <= Water.HOTTEST,
            "upper",
            "must be lower, or 'process.pressure_limit' must: compression would reach "
                + Numbers.rounded(highestTemperature, 4)
                + " °C, and the water table ends at "
                + Numbers.plain(Water.HOTTEST));
  }

  private static Vessel vessel(ModelFile file) {
    ModelFile table = file.table("vessel");
    Vessel.Part shell =
        new Vessel.Part(
            "vessel",
            table.length("radius", 1, LARGEST),
            0,
            table.length("height", 1, LARGEST),
            solid(table));

    table = file.table("chamber");
    Vessel.Part chamber = part("chamber", table, shell, Material.WATER);
    table.require(
        chamber.radius() < shell.radius(),
        "radius",
        "must leave a wall within the vessel's radius");

    table = file.table("food");
    Material gel =
        Material.food(
            table.number("heat_capacity_ratio", 0.2, 2, ""),
            table.number("conductivity_ratio", 0.05, 5, ""));
    Vessel.Part food = part("food", table, chamber, gel);

    table = file.table("cap");
    double capTop = height(table, "top", chamber);
    table.require(
        capTop >= food.top(), "top", "must be at least the food's top, " + millimetres(food.top()));
    Vessel.Part cap = new Vessel.Part("cap", food.radius(), food.top(), capTop, solid(table));

    table = file.table("lid");
    Body.Lid lid =
        new Body.Lid(
            table.number("heat_transfer", 0, 1e5, "W/(m² K)"),
            table.number("ambient_temperature", 0, 50, "°C"));
    return new Vessel(shell, chamber, food, cap, span(file.table("jacket"), shell), lid);
  }

  private static Vessel.Part part(
      String name, ModelFile table, Vessel.Part outer, Material material) {
    double radius = table.length("radius", 1, LARGEST);
    table.require(
        radius <= outer.radius(),
        "radius",
        "must be at most the " + outer.name() + "'s, " + millimetres(outer.radius()));
    Interval span = span(table, outer);
    return new Vessel.Part(name, radius, span.lower(), span.upper(), material);
  }

  private static Interval span(ModelFile table, Vessel.Part outer) {
    Interval span = new Interval(height(table, "bottom", outer), height(table, "top", outer));
    table.require(
        span.width() > 1e-3 - Axis.SAME_PLACE, "top", "must be at least 1 mm above 'bottom'");
    return span;
  }

  private static double height(ModelFile table, String key, Vessel.Part outer) {
    double height = table.length(key, 0, LARGEST);
    String limits = millimetres(outer.bottom()) + " to " + millimetres(outer.top());
    table.require(
        height >= outer.bottom() && height <= outer.top(),
        key,
        "must lie within the " + outer.name() + ", from " + limits);
    return height;
  }

  private static Material solid(ModelFile table) {
    return Material.solid(
        table.number("density", 10, 25_000, "kg/m³")
            * table.number("specific_heat", 100, 10_000, "J/(kg K)"),
        table.number("conductivity", 0.01, 1000, "W/(m K)"));
  }

  private static Kinetics kinetics(ModelFile table) {
    return new Kinetics(
        StrictMath.log(table.number("rate", 1e-12, 1000, "1/min") / 60),
        table.number("temperature_coefficient", -1e5, 1e5, "K"),
        table.number("pressure_coefficient", -0.1, 0.1, "1/MPa"),
        table.number("reference_temperature", 250, 450, "K"),
        table.number("reference_pressure", 0, 2000, "MPa"));
  }
}
