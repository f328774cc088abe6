package org.pisa4j.internal.variators.extrusion;

import static org.pisa4j.internal.variators.models.ModelFile.millimetres;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.models.Interval;
import org.pisa4j.internal.variators.models.ModelFile;

/** What a model file holds, checked so that every design within the bounds is a possible screw. */
final class ExtrusionModel {
  /** Depth over width, beyond which the shape factors fail. */
  private static final double DEEPEST_CHANNEL = 0.4;

  final Extruder extruder;

  private final List<Interval> bounds = new ArrayList<>();
  private final double[] fixed = new double[Factor.values().length];
  private final Map<Goal, Interval> ranges = new EnumMap<>(Goal.class);

  ExtrusionModel(ModelFile file) {
    Polymer polymer = polymer(file);
    ModelFile hopper = file.table("hopper");
    ModelFile die = file.table("die");
    ModelFile melting = file.table("melting");
    extruder =
        new Extruder(
            new Hopper(
                hopper.length("diameter", 5, 10_000),
                hopper.length("fill_height", 5, 50_000),
                hopper.number("wall_friction", 0.01, 2, ""),
                hopper.number("stress_ratio", 0.01, 1, "")),
            barrel(file.table("barrel"), polymer),
            new Die(die.length("radius", 0.05, 500), die.length("length", 0.5, 10_000)),
            polymer,
            melting.number("film_growth", 1.1, 100, ""),
            melting.number("pool_limit", 1, 10, ""));

    ModelFile variables = file.table("variables");
    for (Factor factor : Factor.values()) {
      ModelFile entry = variables.table(factor.symbol);
      Interval interval = entry.interval(factor.least, factor.most, factor.unit);
      bounds.add(interval);
      fixed[factor.index()] =
          entry.number("fixed", interval.lower(), interval.upper(), factor.unit);
    }
    checkTemperatures(variables);
    checkLengths(variables);
    checkChannel(variables);

    for (Goal goal : Goal.values()) {
      ModelFile entry = file.table("ranges").table(goal.symbol);
      Interval range = entry.interval(0, 1e9, goal.unit);
      entry.require(range.width() > 0, "upper", "must be above 'lower'");
      ranges.put(goal, range);
    }
  }

  Interval bounds(Factor factor) {
    return bounds.get(factor.index());
  }

  /** A new full design with the values that hold where a case study does not vary them. */
  double[] fixedDesign() {
    return fixed.clone();
  }

  Interval range(Goal goal) {
    return Objects.requireNonNull(ranges.get(goal));
  }

  private static Polymer polymer(ModelFile file) {
    ModelFile solid = file.table("solid");
    ModelFile pellets = file.table("pellets");
    ModelFile viscosity = file.table("viscosity");
    Polymer.Phase solidPhase = phase(solid);
    return new Polymer(
        new Polymer.Pellets(
            pellets.number("bulk_density", 20, solidPhase.density(), "kg/m³"),
            pellets.number("barrel_friction", 0.01, 2, ""),
            pellets.number("screw_friction", 0, 2, "")),
        solidPhase,
        phase(file.table("melt")),
        new Polymer.Viscosity(
            StrictMath.log(viscosity.number("consistency", 1, 1e7, "Pa s^n")),
            viscosity.number("index", 0.1, 1, ""),
            viscosity.number("temperature_sensitivity", 0, 0.1, "1/K"),
            viscosity.number("reference_temperature", 0, 600, "°C")),
        solid.number("melting_point", 0, 500, "°C"),
        solid.number("heat_of_fusion", 0, 2e6, "J/kg"));
  }

  private static Polymer.Phase phase(ModelFile table) {
    return new Polymer.Phase(
        table.number("density", 100, 10_000, "kg/m³"),
        table.number("specific_heat", 100, 10_000, "J/(kg K)"),
        table.number("conductivity", 0.01, 50, "W/(m K)"));
  }

  private static Barrel barrel(ModelFile table, Polymer polymer) {
    double length = table.length("length", 50, 50_000);
    List<String> keys = List.of("feed_end", "heater1", "heater2", "heater3");
    double[] at = new double[keys.size()];
    for (int i = 0; i < at.length; i++) {
      at[i] = table.length(keys.get(i), 0, 50_000);
      table.require(
          at[i] <= length, keys.get(i), "must lie within the length of " + millimetres(length));
      if (i > 0) {
        table.require(at[i] > at[i - 1], keys.get(i), "must lie past '" + keys.get(i - 1) + "'");
      }
    }
    double feed = table.number("feed_temperature", -50, 500, "°C");
    table.require(
        feed < polymer.meltingPoint(),
        "feed_temperature",
        "must be below " + meltingPoint(polymer));
    return new Barrel(
        table.length("diameter", 5, 1000),
        length,
        table.length("flight_clearance", 0.005, 5),
        table.number("wall_conductance", 10, 1e6, "W/(m² K)"),
        feed,
        new Barrel.Stations(at[0], at[1], at[2], at[3]));
  }

  private static String meltingPoint(Polymer polymer) {
    return "the melting point of " + Numbers.plain(polymer.meltingPoint()) + " °C";
  }

  private void checkTemperatures(ModelFile variables) {
    Polymer polymer = extruder.polymer();
    for (Factor factor : List.of(Factor.BARREL_1, Factor.BARREL_2, Factor.BARREL_3)) {
      boolean melts = bounds(factor).lower() > polymer.meltingPoint();
      variables
          .table(factor.symbol)
          .require(melts, "lower", "must be above " + meltingPoint(polymer));
    }
  }

  private void checkLengths(ModelFile variables) {
    Barrel barrel = extruder.barrel();
    double longest =
        (bounds(Factor.FEED_LENGTH).upper() + bounds(Factor.COMPRESSION_LENGTH).upper()) / 1000;
    variables
        .table("L2")
        .require(
            longest <= barrel.length(),
            "upper",
            "and the longest L1 must fit in the barrel's " + millimetres(barrel.length()));
    ModelFile metering = variables.table("H3");
    metering.require(
        least(Factor.METERING_DEPTH) > barrel.clearance(),
        "lower",
        "must be above the flight clearance of " + millimetres(barrel.clearance()));
    metering.require(
        most(Factor.METERING_DEPTH) <= least(Factor.FEED_DEPTH),
        "upper",
        "must be at most the least H1, " + millimetres(least(Factor.FEED_DEPTH)));
  }

  private void checkChannel(ModelFile variables) {
    double diameter = extruder.barrel().diameter();
    double depth = most(Factor.FEED_DEPTH);
    double flight = most(Factor.FLIGHT_WIDTH);
    ModelFile feed = variables.table("H1");
    feed.require(
        2 * depth < diameter, "upper", "must be below the radius of " + millimetres(diameter / 2));
    variables
        .table("e")
        .require(
            Helix.at(diameter - 2 * depth, least(Factor.PITCH), flight).width() > 0,
            "upper",
            "must leave a channel at the screw's root with the least P and the greatest H1");
    double deepest = DEEPEST_CHANNEL * Helix.at(diameter, least(Factor.PITCH), flight).width();
    feed.require(
        depth < deepest,
        "upper",
        "must be below " + millimetres(deepest) + ", 0.4 of the narrowest channel's width");
    double steepest = Helix.at(diameter - depth, most(Factor.PITCH), flight).tan();
    variables
        .table("P")
        .require(
            extruder.polymer().pellets().screwFriction() * steepest < 1,
            "upper",
            "must not be so steep that 'pellets.screw_friction' locks the pellets to the screw");
  }

  private double least(Factor length) {
    return bounds(length).lower() / 1000;
  }

  private double most(Factor length) {
    return bounds(length).upper() / 1000;
  }
}
