package org.pisa4j.internal.variators.hpt;

import java.util.stream.IntStream;

/**
 * Node-centred finite volumes on a tensor grid, with the radius running fastest. Each cell has one
 * material and gives a quarter of itself to each corner. What depends on water's properties is kept
 * apart from what does not. Never changed once built.
 */
final class Mesh {
  final double[] radii;
  final double[] heights;
  final int size;

  /** J/K. */
  final double[] solidCapacity;

  /** Times water's capacity, this gives the rest of a node's; m³. */
  final double[] waterEquivalent;

  /** The volume that compression heats, m³. */
  final double[] wetVolume;

  /** To the room, W/K. */
  final double[] lidConductance;

  /** The food's area in the r-z plane, and its volume. */
  final double[] foodArea;

  final double[] foodVolume;

  /** Whether a node is held at the jacket's temperature. */
  final boolean[] jacket;

  final Edges outward;
  final Edges upward;
  final double ambientTemperature;

  /** The links from each node to the one {@code stride} further on; all 0 where there is none. */
  static final class Edges {
    final int stride;

    /** W/K. */
    final double[] solid;

    /** Times water's conductivity, this gives the rest of the conductance; m. */
    final double[] wet;

    Edges(int stride, int size) {
      this.stride = stride;
      solid = new double[size];
      wet = new double[size];
    }

    private void add(int node, Material material, double areaOverLength) {
      solid[node] += material.conductivity() * areaOverLength;
      wet[node] += material.conductivityRatio() * areaOverLength;
    }

    double conductance(int node, double waterConductivity) {
      return solid[node] + wet[node] * waterConductivity;
    }
  }

  Mesh(Body body, int level) {
    radii = body.radii(level);
    heights = body.heights(level);
    size = radii.length * heights.length;
    solidCapacity = new double[size];
    waterEquivalent = new double[size];
    wetVolume = new double[size];
    lidConductance = new double[size];
    foodArea = new double[size];
    foodVolume = new double[size];
    jacket = new boolean[size];
    outward = new Edges(1, size);
    upward = new Edges(radii.length, size);
    ambientTemperature = body.lid().ambientTemperature();
    for (int j = 0; j < heights.length; j++) {
      jacket[node(radii.length - 1, j)] = body.jacket().excess(heights[j]) <= Axis.SAME_PLACE;
    }
    for (int j = 0; j + 1 < heights.length; j++) {
      for (int i = 0; i + 1 < radii.length; i++) {
        addCell(body, i, j);
      }
    }
  }

  int node(int radial, int axial) {
    return axial * radii.length + radial;
  }

  /** The nodes in the food or on its surface. */
  int[] foodNodes() {
    return IntStream.range(0, size).filter(node -> foodArea[node] > 0).toArray();
  }

  private void addCell(Body body, int i, int j) {
    double dr = radii[i + 1] - radii[i];
    double dz = heights[j + 1] - heights[j];
    double middle = radii[i] + dr / 2;
    Material material = body.materialAt(middle, heights[j] + dz / 2);
    for (int side = 0; side < 2; side++) {
      double radius = radii[i + side];
      double ring = Math.PI * Math.abs(middle * middle - radius * radius);
      outward.add(node(i, j + side), material, Math.PI * middle * dz / dr);
      upward.add(node(i + side, j), material, ring / dz);
      addQuarter(node(i + side, j), material, ring * dz / 2, dr * dz / 4);
      addQuarter(node(i + side, j + 1), material, ring * dz / 2, dr * dz / 4);
      if (j + 2 == heights.length) {
        lidConductance[node(i + side, j + 1)] += body.lid().heatTransfer() * ring;
      }
    }
  }

  private void addQuarter(int node, Material material, double volume, double area) {
    solidCapacity[node] += material.capacity() * volume;
    waterEquivalent[node] += material.capacityRatio() * volume;
    if (material.wet()) {
      wetVolume[node] += volume;
    }
    if (material.food()) {
      foodArea[node] += area;
      foodVolume[node] += volume;
    }
  }
}
