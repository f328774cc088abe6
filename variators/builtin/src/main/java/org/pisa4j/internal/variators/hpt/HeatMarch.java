package org.pisa4j.internal.variators.hpt;

import java.util.Arrays;
import java.util.List;

/**
 * Marches ρ cp ∂T/∂t = ∇·(k ∇T) + α T dP/dt for several treatments in lock-step.
 *
 * <p>Fields are indexed by node and then by lane, one lane per treatment. Lanes never mix. The
 * loops over them are short and plain so that the JIT vectorises them.
 */
final class HeatMarch {
  final double[][] temperature;

  /** At the time reached. */
  final double[] pressure;

  /** The last step's two stages, u and v. It changed the temperature by 1.5 u + 0.5 v. */
  final double[][] first;

  final double[][] second;

  /** At wet nodes, for the last step: 1 over the heat capacity, and the compression heat in W. */
  final double[][] inverseCapacity;

  final double[][] source;
  final Conduction conduction;

  private final Scheme scheme;
  private final Mesh mesh;
  private final List<Treatment> treatments;
  private final double[][] trial;
  private final double[][] conductivity;

  /** Adiabatic warming at wet nodes, K/Pa. */
  private final double[][] warming;

  /** Per lane: water at the middle of the step, dP/dt in Pa/s, and its change since the last. */
  private final double[][] isobars;

  private final double[] slope;
  private final double[] slopeChange;
  private final double[] predicted;
  private int stepsDone;

  HeatMarch(Scheme scheme, List<Treatment> treatments) {
    this.scheme = scheme;
    this.treatments = treatments;
    mesh = scheme.mesh;
    int lanes = treatments.size();
    temperature = new double[mesh.size][lanes];
    trial = new double[mesh.size][lanes];
    first = new double[mesh.size][lanes];
    second = new double[mesh.size][lanes];
    inverseCapacity = wetField(mesh, lanes);
    source = wetField(mesh, lanes);
    conductivity = wetField(mesh, lanes);
    warming = wetField(mesh, lanes);
    conduction = new Conduction(mesh, lanes);
    pressure = new double[lanes];
    isobars = new double[lanes][];
    slope = new double[lanes];
    slopeChange = new double[lanes];
    predicted = new double[lanes];
    start();
  }

  private static double[][] wetField(Mesh mesh, int lanes) {
    double[][] field = new double[mesh.size][];
    Arrays.setAll(field, node -> new double[mesh.wetVolume[node] > 0 ? lanes : 0]);
    return field;
  }

  private void start() {
    Arrays.fill(pressure, Water.ATMOSPHERE);
    Arrays.fill(isobars, scheme.water.isobar(Water.ATMOSPHERE));
    double[] inside = treatments.stream().mapToDouble(t -> t.startTemperature).toArray();
    double[] jacket = treatments.stream().mapToDouble(t -> t.jacketTemperature).toArray();
    for (int node = 0; node < mesh.size; node++) {
      System.arraycopy(mesh.jacket[node] ? jacket : inside, 0, temperature[node], 0, inside.length);
      if (mesh.wetVolume[node] > 0) {
        lookUpWater(node, temperature[node]);
      }
    }
  }

  boolean finished() {
    return stepsDone == scheme.clock.steps();
  }

  double time() {
    return stepsDone * scheme.clock.step();
  }

  /** With W the scheme's matrix: W u = Mb dt F(T)/M, then W v = Mb (dt F(T + u)/M - 2 u). */
  void step() {
    advancePressure();
    for (int node = 0; node < mesh.size; node++) {
      if (mesh.wetVolume[node] > 0) {
        predictMiddle(node);
        lookUpWater(node, predicted);
        conduction.link(node, conductivity);
      }
    }
    for (int node = 0; node < mesh.size; node++) {
      scaledInflow(node, temperature, first[node]);
    }
    scheme.factor.solve(first);
    for (int node = 0; node < mesh.size; node++) {
      combine(trial[node], temperature[node], 1, first[node]);
    }
    for (int node = 0; node < mesh.size; node++) {
      scaledInflow(node, trial, second[node]);
      combine(second[node], second[node], -2 * scheme.nominalCapacity[node], first[node]);
    }
    scheme.factor.solve(second);
    for (int node = 0; node < mesh.size; node++) {
      addStages(temperature[node], first[node], second[node]);
    }
    stepsDone++;
  }

  private void advancePressure() {
    double perSegment = scheme.clock.stepsPerSegment();
    for (int lane = 0; lane < pressure.length; lane++) {
      double next = treatments.get(lane).pressure((stepsDone + 1) / perSegment);
      double nextSlope = (next - pressure[lane]) * 1e6 / scheme.clock.step();
      isobars[lane] = scheme.water.isobar((pressure[lane] + next) / 2);
      slopeChange[lane] = nextSlope - slope[lane];
      slope[lane] = nextSlope;
      pressure[lane] = next;
    }
  }

  /** Half of the last step's change again, corrected for a corner in the pressure profile. */
  private void predictMiddle(int node) {
    double halfStep = scheme.clock.step() / 2;
    double[] now = temperature[node];
    double[] u = first[node];
    double[] v = second[node];
    double[] perPascal = warming[node];
    for (int lane = 0; lane < predicted.length; lane++) {
      predicted[lane] =
          now[lane]
              + (0.75 * u[lane] + 0.25 * v[lane])
              + perPascal[lane] * slopeChange[lane] * halfStep;
    }
  }

  private void lookUpWater(int node, double[] at) {
    double solid = mesh.solidCapacity[node];
    double equivalent = mesh.waterEquivalent[node];
    double volume = mesh.wetVolume[node];
    double[] inverse = inverseCapacity[node];
    double[] heat = source[node];
    double[] perPascal = warming[node];
    double[] conducts = conductivity[node];
    for (int lane = 0; lane < at.length; lane++) {
      double[] isobar = isobars[lane];
      double place = Water.place(at[lane]);
      double capacity = solid + equivalent * Water.lookUp(isobar, place, Water.CAPACITY);
      double work =
          volume * Water.lookUp(isobar, place, Water.EXPANSION) * (at[lane] + Water.KELVIN);
      conducts[lane] = Water.lookUp(isobar, place, Water.CONDUCTIVITY);
      inverse[lane] = 1 / capacity;
      perPascal[lane] = work * inverse[lane];
      heat[lane] = work * slope[lane];
    }
  }

  /** Mb dt F/M, where F is the net heat flow, M the true capacity and Mb the nominal one. */
  private void scaledInflow(int node, double[][] field, double[] flow) {
    if (mesh.jacket[node]) {
      Arrays.fill(flow, 0);
      return;
    }
    conduction.inflow(node, field, flow);
    double step = scheme.clock.step();
    if (mesh.wetVolume[node] > 0) {
      double scale = step * scheme.nominalCapacity[node];
      double[] heat = source[node];
      double[] inverse = inverseCapacity[node];
      for (int lane = 0; lane < flow.length; lane++) {
        flow[lane] = scale * inverse[lane] * (flow[lane] + heat[lane]);
      }
    } else {
      for (int lane = 0; lane < flow.length; lane++) {
        flow[lane] *= step;
      }
    }
  }

  private static void combine(double[] sum, double[] base, double multiple, double[] term) {
    for (int lane = 0; lane < sum.length; lane++) {
      sum[lane] = base[lane] + multiple * term[lane];
    }
  }

  private static void addStages(double[] temperature, double[] u, double[] v) {
    for (int lane = 0; lane < temperature.length; lane++) {
      temperature[lane] += 1.5 * u[lane] + 0.5 * v[lane];
    }
  }
}
