package org.pisa4j.internal.variators.hpt;

import java.util.Arrays;

/** The heat that flows into each node from its neighbours and through the lid, lane by lane. */
final class Conduction {
  private final Mesh mesh;

  /** The edges' conductances, W/K. Those that no wet node uses are left empty. */
  private final double[][] outward;

  private final double[][] upward;
  private final double[] noEdge;

  Conduction(Mesh mesh, int lanes) {
    this.mesh = mesh;
    noEdge = new double[lanes];
    outward = conductances(mesh, mesh.outward, lanes);
    upward = conductances(mesh, mesh.upward, lanes);
  }

  private static double[][] conductances(Mesh mesh, Mesh.Edges edges, int lanes) {
    double[][] values = new double[mesh.size][];
    for (int node = 0; node < mesh.size; node++) {
      int other = Math.min(node + edges.stride, mesh.size - 1);
      values[node] = new double[mesh.wetVolume[node] + mesh.wetVolume[other] > 0 ? lanes : 0];
      Arrays.fill(values[node], edges.solid[node]);
    }
    return values;
  }

  /** Sets the edges that end at a wet node, from water's conductivity there and at earlier ones. */
  void link(int node, double[][] conductivity) {
    link(mesh.outward, outward, node, conductivity);
    link(mesh.upward, upward, node, conductivity);
  }

  private static void link(Mesh.Edges edges, double[][] values, int end, double[][] conductivity) {
    int start = end - edges.stride;
    if (start >= 0 && edges.wet[start] > 0) {
      double solid = edges.solid[start];
      double half = edges.wet[start] / 2;
      double[] here = conductivity[start];
      double[] there = conductivity[end];
      double[] value = values[start];
      for (int lane = 0; lane < value.length; lane++) {
        value[lane] = solid + half * (here[lane] + there[lane]);
      }
    }
  }

  /** Writes the inflow of one node, in W. */
  void inflow(int node, double[][] temperature, double[] flow) {
    if (mesh.wetVolume[node] > 0) {
      Arrays.fill(flow, 0);
      addWet(mesh.outward.stride, outward, node, temperature, flow);
      addWet(mesh.upward.stride, upward, node, temperature, flow);
    } else {
      setDry(node, temperature, flow);
    }
    double lid = mesh.lidConductance[node];
    if (lid > 0) {
      double[] here = temperature[node];
      for (int lane = 0; lane < flow.length; lane++) {
        flow[lane] += lid * (mesh.ambientTemperature - here[lane]);
      }
    }
  }

  private void addWet(
      int stride, double[][] conductance, int node, double[][] temperature, double[] flow) {
    double[] here = temperature[node];
    double[] before = neighbour(temperature, node, -stride);
    double[] after = neighbour(temperature, node, stride);
    double[] toBefore = node >= stride ? conductance[node - stride] : noEdge;
    double[] toAfter = conductance[node];
    for (int lane = 0; lane < flow.length; lane++) {
      flow[lane] +=
          toBefore[lane] * (before[lane] - here[lane]) + toAfter[lane] * (after[lane] - here[lane]);
    }
  }

  /** Within a solid, all lanes have the same conductances. */
  private void setDry(int node, double[][] temperature, double[] flow) {
    int row = mesh.upward.stride;
    double[] here = temperature[node];
    double[] inner = neighbour(temperature, node, -1);
    double[] outer = neighbour(temperature, node, 1);
    double[] below = neighbour(temperature, node, -row);
    double[] above = neighbour(temperature, node, row);
    double toInner = node >= 1 ? mesh.outward.solid[node - 1] : 0;
    double toOuter = mesh.outward.solid[node];
    double toBelow = node >= row ? mesh.upward.solid[node - row] : 0;
    double toAbove = mesh.upward.solid[node];
    for (int lane = 0; lane < flow.length; lane++) {
      double t = here[lane];
      flow[lane] =
          (toInner * (inner[lane] - t) + toOuter * (outer[lane] - t))
              + (toBelow * (below[lane] - t) + toAbove * (above[lane] - t));
    }
  }

  /** Off the mesh, any node will do, since the edge's conductance is 0. */
  private static double[] neighbour(double[][] field, int node, int offset) {
    int other = node + offset;
    return field[other >= 0 && other < field.length ? other : node];
  }
}
