package org.pisa4j.internal.variators.hpt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.internal.variators.models.Interval;
import org.pisa4j.internal.variators.models.ModelFile;
import org.pisa4j.internal.variators.models.Models;

/** The heat equation and the kinetics against closed forms. */
class HeatTest {
  private static final HptModel MODEL = new HptModel(ModelFile.open("hpt", Optional.empty()));
  private static final Interval NO_JACKET = new Interval(-2, -1);
  private static final Body.Lid INSULATED = new Body.Lid(0, 0);
  private static final Material GEL = Material.food(1, 1);

  private record Cylinder(Material material, int axialCells, Interval jacket, Lid lid)
      implements Body {
    @Override
    public double[] radii(int level) {
      return new Axis(level).to(0.045, 12, -1.5).lines();
    }

    @Override
    public double[] heights(int level) {
      return new Axis(1).to(0.654, axialCells, 1).lines();
    }

    @Override
    public Material materialAt(double radius, double height) {
      return material;
    }
  }

  private static TreatmentBatch finish(
      Mesh mesh,
      Water water,
      Scheme.Nominal nominal,
      double duration,
      int steps,
      double... design) {
    Scheme scheme =
        new Scheme(mesh, water, nominal, new Scheme.Clock(duration, design.length - 2, steps));
    TreatmentBatch simulation =
        new TreatmentBatch(
            scheme, MODEL.enzyme, MODEL.vitamin, List.of(new Treatment(design, 900)));
    while (!simulation.heat.finished()) {
      simulation.step();
    }
    return simulation;
  }

  private static Mesh closed(Material material) {
    return new Mesh(new Cylinder(material, 1, NO_JACKET, INSULATED), 1);
  }

  private static double compressed(Material material, Water water, double start, double pressure) {
    return finish(
            closed(material),
            water,
            new Scheme.Nominal(4.2e6, 0.8),
            900,
            16,
            start,
            0,
            pressure - 0.1)
        .heat
        .temperature[0][0];
  }

  @Test
  void waterTableInterpolates() {
    assertThat(MODEL.water.at(37, 333, Water.CAPACITY)).isCloseTo(4_235_109, within(1.0));
    assertThat(MODEL.water.at(37, 333, Water.CONDUCTIVITY)).isCloseTo(0.746682, within(1e-6));
    assertThat(MODEL.water.at(37, 333, Water.EXPANSION)).isCloseTo(4.45491e-4, within(1e-9));
  }

  @Test
  void constantFluidWarmsExponentially() {
    assertThat(compressed(GEL, Water.constant(4e6, 0.6, 4e-4), 20, 600))
        .isCloseTo(38.1243, within(0.002));
  }

  /** Water's values are IAPWS-95 isentropes. */
  @ParameterizedTest
  @CsvSource({
    "10,900,34.064,36.543",
    "20,600,37.047,38.802",
    "40,360,52.134,53.389",
    "50,900,82.620,86.126"
  })
  void adiabaticCompression(double start, double pressure, double water, double tylose) {
    assertThat(compressed(GEL, MODEL.water, start, pressure)).isCloseTo(water, within(0.03));
    assertThat(compressed(Material.food(0.9105, 0.8194), MODEL.water, start, pressure))
        .isCloseTo(tylose, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({
    "10,0.1,8.41887e-4,7.24668e-7",
    "50,0.1,6.95387e-2,3.82292e-5",
    "40,500,3.96073e-2,2.50038e-4",
    "60,600,2.99369e-1,2.47913e-3"
  })
  void ratesPerMinute(double temperature, double pressure, double enzyme, double vitamin) {
    ToDoubleFunction<Kinetics> rate =
        k ->
            60
                * Math.exp(
                    k.intercept(pressure) - k.temperatureCoefficient() / (temperature + 273.15));
    assertThat(rate.applyAsDouble(MODEL.enzyme)).isCloseTo(enzyme, withinPercentage(1e-3));
    assertThat(rate.applyAsDouble(MODEL.vitamin)).isCloseTo(vitamin, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"10,0,0.987451,0.999989", "50,0,0.352368,0.999427", "50,899.9,0.205448,0.983310"})
  void activitiesAtAFixedTemperature(
      double temperature, double rise, double enzyme, double vitamin) {
    Mesh mesh = closed(GEL);
    TreatmentBatch end =
        finish(
            mesh,
            Water.constant(4e6, 0.6, 0),
            new Scheme.Nominal(4e6, 0.6),
            900,
            16,
            temperature,
            0,
            rise);
    assertThat(end.enzyme.activity(mesh.foodArea)[0]).isCloseTo(enzyme, within(1e-6));
    assertThat(end.vitamin.activity(mesh.foodArea)[0]).isCloseTo(vitamin, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"900,49.0320,30.8129,30.7910", "3600,26.9961,17.3602,17.3532"})
  void coolingCylinderConvergesToTheBesselSeriesInSecondOrder(
      double time, double axis, double mean, double atLevelTwo) {
    double[] errors = new double[3];
    for (int i = 0; i < 3; i++) {
      Mesh mesh = new Mesh(new Cylinder(GEL, 1, new Interval(0, 1), INSULATED), 1 << i);
      double[][] t =
          finish(
                  mesh,
                  Water.constant(1006 * 3780, 0.49, 0),
                  new Scheme.Nominal(1006 * 3780, 0.49),
                  time,
                  16 << i,
                  50,
                  10,
                  0)
              .heat
              .temperature;
      errors[i] =
          IntStream.range(0, mesh.size).mapToDouble(n -> mesh.foodVolume[n] * t[n][0]).sum()
                  / DoubleStream.of(mesh.foodVolume).sum()
              - mean;
      assertThat(t[0][0]).isCloseTo(axis, within(0.2 / (1 << 2 * i)));
    }
    assertThat(errors[1] + mean).isCloseTo(atLevelTwo, within(1e-4));
    assertThat(errors[0] / errors[1]).isCloseTo(4, within(0.2));
    assertThat(errors[1] / errors[2]).isCloseTo(4, within(0.2));
  }

  @Test
  void lidCoolsAsASemiInfiniteSolid() {
    Mesh mesh =
        new Mesh(
            new Cylinder(Material.solid(7833 * 465, 55), 109, NO_JACKET, new Body.Lid(28, 19.3)),
            1);
    double[][] t =
        finish(mesh, MODEL.water, new Scheme.Nominal(4.2e6, 0.8), 900, 32, 50, 0, 0)
            .heat
            .temperature;
    assertThat(t[mesh.size - 1][0]).isCloseTo(48.0476, within(5e-4));
  }

  @Test
  void vesselTakesUpItsCapacityTimesTheRise() {
    Vessel v = MODEL.vessel;
    Mesh mesh =
        new Mesh(new Vessel(v.shell(), v.chamber(), v.food(), v.cap(), v.jacket(), INSULATED), 2);
    assertThat(DoubleStream.of(mesh.foodVolume).sum()).isCloseTo(1.15783e-3, within(1e-8));
    assertThat(DoubleStream.of(mesh.wetVolume).sum()).isCloseTo(1.74083e-3, within(1e-8));
    double[][] t =
        finish(
                mesh,
                Water.constant(4.2e6, 0.8, 0),
                new Scheme.Nominal(4.2e6, 0.8),
                40_000,
                400,
                10,
                50,
                0)
            .heat
            .temperature;
    double capacity = 0;
    double heat = 0;
    for (int n = 0; n < mesh.size; n++) {
      double own = mesh.solidCapacity[n] + 4.2e6 * mesh.waterEquivalent[n];
      capacity += own;
      heat += mesh.jacket[n] ? 0 : own * (t[n][0] - 10);
    }
    assertThat(capacity).isCloseTo(60_807.1, within(0.1));
    assertThat(heat).isCloseTo(2.43001e6, within(20.0));
  }

  /** Flows between free nodes cancel in the sum, which leaves the lid's and the jacket's. */
  @Test
  void realTreatmentBalancesItsEnergy() {
    HptProblem problem = (HptProblem) Models.create("hpt");
    Mesh mesh = problem.scheme().mesh;
    HeatMarch heat =
        problem.start(List.of(Models.numbers("25 35 200 -100 250 -250 150 250 -50 100"))).heat;
    double mismatch = 0;
    double moved = 0;
    while (!heat.finished()) {
      heat.step();
      double[][] within = new double[mesh.size][1];
      for (int n = 0; n < mesh.size; n++) {
        within[n][0] =
            heat.temperature[n][0]
                + (Scheme.GAMMA / 2 - 1) * heat.first[n][0]
                + (Scheme.GAMMA - 1) / 2 * heat.second[n][0];
      }
      for (int n = 0; n < mesh.size; n++) {
        double[] inflow = new double[1];
        heat.conduction.inflow(n, within, inflow);
        boolean wet = mesh.wetVolume[n] > 0;
        double stored =
            (1.5 * heat.first[n][0] + 0.5 * heat.second[n][0])
                * (wet ? 1 / heat.inverseCapacity[n][0] : mesh.solidCapacity[n]);
        mismatch +=
            mesh.jacket[n] ? 0 : stored - 900.0 / 32 * (inflow[0] + (wet ? heat.source[n][0] : 0));
        moved += Math.abs(stored);
      }
    }
    assertThat(Math.abs(mismatch) / moved).isLessThan(3e-5);
  }
}
