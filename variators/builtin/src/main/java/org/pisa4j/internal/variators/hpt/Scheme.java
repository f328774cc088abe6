package org.pisa4j.internal.variators.hpt;

import java.util.List;

/**
 * What every march on one mesh shares. The two-stage Rosenbrock step keeps its second order with an
 * approximate matrix, so one factor, made with nominal water, serves all steps of all designs.
 * Immutable.
 */
final class Scheme {
  static final double GAMMA = 1 - 1 / Math.sqrt(2);

  final Mesh mesh;
  final Water water;
  final Clock clock;

  /** Each node's heat capacity with nominal water, J/K. */
  final double[] nominalCapacity;

  final SparseFactor factor;

  /** Equal steps, none of which crosses a corner of the pressure profile. */
  record Clock(double duration, int segments, int stepsPerSegment) {
    int steps() {
      return segments * stepsPerSegment;
    }

    double step() {
      return duration / steps();
    }
  }

  /** The water in the matrix, in J/(m³ K) and W/(m K). */
  record Nominal(double capacity, double conductivity) {
    private static final Nominal USUAL = new Nominal(4.2e6, 0.8);

    /** The step is stable while the true diffusivity is under this many times the nominal one. */
    private static final double STABLE_RATIO = 1.17;

    /** The usual values, unless water diffuses heat too fast for them up to these limits. */
    static Nominal stableUpTo(Water water, double temperature, double pressure) {
      double fastest = 0;
      for (double t = temperature; t >= Water.COLDEST; t -= 5) {
        double diffusivity =
            water.at(t, pressure, Water.CONDUCTIVITY) / water.at(t, pressure, Water.CAPACITY);
        fastest = Math.max(fastest, diffusivity);
      }
      double needed = fastest * USUAL.capacity;
      return needed < STABLE_RATIO * USUAL.conductivity
          ? USUAL
          : new Nominal(USUAL.capacity, needed);
    }
  }

  Scheme(Mesh mesh, Water water, Nominal nominal, Clock clock) {
    this.mesh = mesh;
    this.water = water;
    this.clock = clock;
    nominalCapacity = new double[mesh.size];
    double weight = GAMMA * clock.step();
    SparseMatrix matrix = new SparseMatrix(mesh.size);
    for (int node = 0; node < mesh.size; node++) {
      nominalCapacity[node] =
          mesh.solidCapacity[node] + nominal.capacity() * mesh.waterEquivalent[node];
      matrix.addDiagonal(node, nominalCapacity[node] + weight * mesh.lidConductance[node]);
      for (Mesh.Edges edges : List.of(mesh.outward, mesh.upward)) {
        double link = weight * edges.conductance(node, nominal.conductivity());
        int other = node + edges.stride;
        if (link > 0) {
          matrix.addDiagonal(node, link);
          matrix.addDiagonal(other, link);
          if (!mesh.jacket[node] && !mesh.jacket[other]) {
            matrix.addSymmetric(node, other, -link);
          }
        }
      }
    }
    factor = matrix.factor();
  }
}
