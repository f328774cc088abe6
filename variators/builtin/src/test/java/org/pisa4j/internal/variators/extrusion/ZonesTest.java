package org.pisa4j.internal.variators.extrusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.variators.models.ModelFile;

/** Each zone against a closed form, or against an independent prototype where it says so. */
class ZonesTest {
  private static final Extruder SHIPPED =
      new ExtrusionModel(ModelFile.open("extrusion", Optional.empty())).extruder;
  private static final Polymer.Viscosity NEWTONIAN =
      new Polymer.Viscosity(Math.log(1000), 1, 0, 190);
  private static final Polymer.Viscosity POWER_LAW = SHIPPED.polymer().viscosity();
  private static final Resolution FINE = Resolution.level(2);
  private static final double H = 0.0035;
  private static final Screw SCREW = screw(POWER_LAW, 6.5, 3.5);
  private static final double DRAG = SCREW.vz * H / 2;

  /** At 60 rpm, with the barrel at 180 °C from the start of the screw. */
  private static Screw screw(Polymer.Viscosity viscosity, double feedDepth, double meteringDepth) {
    Polymer p = SHIPPED.polymer();
    Barrel barrel =
        new Barrel(0.036, 0.936, 1e-4, 4500, 180, new Barrel.Stations(0, 0.2, 0.5, 0.8));
    Polymer polymer =
        new Polymer(
            p.pellets(), p.solid(), p.melt(), viscosity, p.meltingPoint(), p.heatOfFusion());
    return new Screw(
        new Extruder(SHIPPED.hopper(), barrel, SHIPPED.die(), polymer, 3, 1.5),
        new double[] {60, 180, 180, 180, 0, 900, feedDepth, meteringDepth, 36, 3.5});
  }

  private static void near(double actual, double expected, double percent) {
    assertThat(actual).isCloseTo(expected, withinPercentage(percent));
  }

  private static PlateFlow plates(
      Polymer.Viscosity viscosity, int count, double vz, double vx, double flow, Layers layers) {
    PlateFlow plates = new PlateFlow(viscosity, new Resolution(1, count, 200, 1e-8), vz, vx, 8);
    plates.solve(H, flow, layers);
    return plates;
  }

  private static Layers at(int count, double temperature) {
    return new Layers(count, temperature, 0.22, Layers.CRANK_NICOLSON);
  }

  @Test
  void geometryAndHopper() {
    near(Math.toDegrees(Math.asin(SCREW.helix.sin())), 17.6568, 0.01);
    near(SCREW.helix.width(), 0.0308041, 0.01);
    near(SCREW.vz, 0.107769, 0.01);
    near(SCREW.vx, 0.0343041, 0.01);
    near(SCREW.dragShapeFactor(H), 0.93833, 0.01);
    near(SCREW.pressureShapeFactor(H), 0.92839, 0.01);
    near(SHIPPED.hopper().basePressure(560), 976.71, 0.01);
  }

  @Test
  void solidsPlug() {
    SolidsConveying.Motion motion = new SolidsConveying(SCREW, FINE).motion(12 / 3600.0, 0.0065);
    near(Math.toDegrees(Math.acos(motion.cosAngle())), 8.0055, 0.01);
    near(motion.pressureGrowth(), 31.029, 0.01);
    near(motion.slidingSpeed(), 0.079212, 0.01);
  }

  @Test
  void newtonianPlatesConvergeWithTheSquareOfTheLayers() {
    Layers layers = at(20, 190);
    PlateFlow flow = plates(NEWTONIAN, 20, SCREW.vz, SCREW.vx, 0.75 * DRAG, layers);
    near(flow.gradientZ, 1.31963e7, 0.3);
    near(flow.gradientX, 1.68020e7, 0.3);
    near(flow.stressZ, 53885, 0.3);
    near(flow.stressX, 39205, 0.3);
    near(DoubleStream.of(layers.source).sum() * H / 20, 5285.4, 0.3);
    double exact = 6000 * SCREW.vz * 0.25 / (H * H);
    near(
        (flow.gradientZ - exact)
            / (plates(NEWTONIAN, 40, SCREW.vz, SCREW.vx, 0.75 * DRAG, at(40, 190)).gradientZ
                - exact),
        4,
        1);
  }

  @Test
  void newtonianScrewMeetsItsDie() {
    Screw screw = screw(NEWTONIAN, 3.5, 3.5);
    DoubleUnaryOperator gradient =
        kgPerHour -> {
          MeltPool pool = new MeltPool(screw, FINE, 180, H);
          pool.step(0.5, 0.01, screw.helix.width(), kgPerHour / 3600);
          return pool.flow.gradientZ;
        };
    assertThat(gradient.applyAsDouble(14.598)).isCloseTo(0, within(5e3));
    near(gradient.applyAsDouble(13.182), 5e6, 0.3);
    near(gradient.applyAsDouble(11.020) * 0.3 / screw.helix.sin(), 12.498e6, 0.3);
    near(SHIPPED.die().pressure(screw.polymer, 11.020 / 3600, 180, 180), 12.498e6, 0.01);
  }

  @Test
  void powerLawPlates() {
    near(plates(POWER_LAW, 20, SCREW.vz, 0, DRAG, at(20, 190)).stressZ, 97670, 0.01);
    near(plates(POWER_LAW, 20, 0, 0, 1.96611e-6, at(20, 190)).gradientZ, -2e7, 0.3);
    PlateFlow prototype = plates(POWER_LAW, 20, SCREW.vz, SCREW.vx, 0.75 * DRAG, at(20, 190));
    near(prototype.gradientZ, 1.0794e7, 0.01);
    near(prototype.gradientX, 4.0336e7, 0.01);
  }

  @ParameterizedTest
  @CsvSource({"3e6,180,3000,193.92,0.08", "0,150,50,169.98,0.05"})
  void heatStep(double source, double start, int steps, double mean, double tolerance) {
    Layers layers = at(20, start);
    Arrays.fill(layers.source, source);
    Layers.Wall wall = new Layers.Wall(2 * 0.22 * 20 / H, 180);
    for (int i = 0; i < steps; i++) {
      layers.step(1e5, H, 0.01, wall, wall);
    }
    assertThat(layers.mean()).isCloseTo(mean, within(tolerance));
  }

  private static ChannelState bed(Screw screw) {
    ChannelState state = new ChannelState(screw.extruder, 12 / 3600.0);
    state.solidTemperature = 45;
    return state;
  }

  @ParameterizedTest
  @CsvSource({"0,1.82780", "0.001,1.69931"})
  void newtonianMeltingTakesTadmorsLength(double taper, double channelLength) {
    Screw screw = screw(NEWTONIAN, 6.5, 6.5 - 900 * taper / SCREW.helix.sin());
    ChannelState state = bed(screw);
    // A pool needs some melt to exist.
    state.solidFraction = 1 - 1e-6;
    Zone zone = new Melting(screw, new MeltPool(screw, FINE, 160, 0.0065));
    while (zone instanceof Melting) {
      zone = zone.advance(state, 0.001);
    }
    near(state.meltedAt / screw.helix.sin(), channelLength, 0.1);
  }

  @Test
  void powerLawFilmMatchesThePrototypeAndItsOwnMassBalance() {
    Screw screw = screw(POWER_LAW, 6.5, 6.5);
    MeltFilm film = new MeltFilm(screw, bed(screw), 0.5, screw.helix.width());
    double thickness = film.steadyThickness(2e-4);
    near(film.flowFactor, 0.838117, 0.01);
    near(film.exitTemperature, 130 + 50 * 0.695703, 0.01);
    near(thickness, 0.286478e-3, 0.01);
    near(film.at(thickness).stress(), 279_106, 0.01);
    near(film.at(thickness).meltingRate(), 3.17105e-3, 0.01);
    near(film.at(thickness).meltingRate(), 770 * screw.vx * thickness * film.flowFactor / 2, 1e-5);
  }

  @ParameterizedTest
  @CsvSource({"0,662.59", "0.25,872.57", "0.5,1398.47"})
  void newtonianStrainIsPintoAndTadmors(double throttle, double wats) {
    double flow = (1 - throttle) * DRAG;
    near(
        plates(NEWTONIAN, 20, SCREW.vz, SCREW.vx, flow, at(20, 190)).shearIntegral
            * 0.3
            / SCREW.helix.sin()
            / flow,
        wats,
        0.1);
  }

  @Test
  void die() {
    near(SHIPPED.die().wallShearRate(SCREW.polymer, 10 / 3600.0), 250.86, 0.01);
    near(SHIPPED.die().pressure(SCREW.polymer, 10 / 3600.0, 190, 190), 13.4266e6, 0.01);
    near(SHIPPED.die().exitTemperature(SCREW.polymer, 10 / 3600.0, 190, 190), 196.59, 0.01);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void everyMeltStepClosesItsEnergyBalance(int level) {
    Screw screw = screw(POWER_LAW, 3.5, 3.5);
    MeltPool pool = new MeltPool(screw, Resolution.level(level), 160, H);
    double width = screw.helix.width();
    double output = 12 / 3600.0;
    double[] t = pool.layers.temperature;
    for (int step = 0; step < 100; step++) {
      double mean = pool.layers.mean();
      double edges = t[0] + t[t.length - 1];
      pool.step(0.5, 0.02, width, output);
      double wall = 2 * 0.22 * t.length / H * ((edges + t[0] + t[t.length - 1]) / 2 - 360);
      double carried = 2600 * output / width * (pool.layers.mean() - mean) / 0.02;
      near(
          pool.flow.gradientZ * pool.plateFlow(H, width, output) + carried + wall,
          pool.power / width,
          1e-7);
    }
  }
}
