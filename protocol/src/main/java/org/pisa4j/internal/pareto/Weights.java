package org.pisa4j.internal.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Evenly spread weight vectors, for any number of them and of objectives. */
public final class Weights {
  /** Past this many lattice coordinates, only an evenly spaced sample of the lattice is held. */
  private static final long MOST_COORDINATES = 1 << 22;

  private Weights() {}

  /**
   * Positive vectors that sum to 1. Each is the inverse of a direction, which makes its slot aim
   * along that direction from the reference point.
   *
   * @param margin the least component of a direction; below 1 / objectives
   */
  public static double[][] spread(int count, int objectives, double margin) {
    double[][] weights = directions(count, objectives);
    for (double[] weight : weights) {
      double sum = 0;
      for (int i = 0; i < objectives; i++) {
        weight[i] = 1 / (margin + (1 - objectives * margin) * weight[i]);
        sum += weight[i];
      }
      for (int i = 0; i < objectives; i++) {
        weight[i] /= sum;
      }
    }
    return weights;
  }

  /** Vectors on the unit simplex: Das and Dennis's (1998) lattice, thinned to the count. */
  public static double[][] directions(int count, int objectives) {
    return count < objectives ? groups(count, objectives) : even(count, objectives);
  }

  /** For each of some directions the nearest ones, itself first. */
  public static int[][] neighbourhoods(double[][] directions, int size) {
    Neighbours search = new Neighbours(directions);
    int[][] neighbourhoods = new int[directions.length][];
    Arrays.setAll(neighbourhoods, i -> search.nearest(directions[i], -1, size));
    return neighbourhoods;
  }

  /** The vectors of the whole lattice with so many divisions. */
  public static long latticeSize(int divisions, int objectives) {
    long size = 1;
    for (int d = 1; d <= Math.min(divisions, objectives - 1); d++) {
      size = size * (divisions + objectives - d) / d;
    }
    return size;
  }

  /** With too few vectors for the corners, each stands for its share of the objectives. */
  private static double[][] groups(int count, int objectives) {
    double[][] directions = new double[count][objectives];
    for (int i = 0; i < objectives; i++) {
      int group = i % count;
      int members = (objectives - group + count - 1) / count;
      directions[group][i] = 1.0 / members;
    }
    return directions;
  }

  private static double[][] even(int count, int objectives) {
    if (objectives == 1) {
      return Stream.generate(() -> new double[] {1}).limit(count).toArray(double[][]::new);
    }
    int divisions = 1;
    while (latticeSize(divisions, objectives) < count) {
      divisions++;
    }
    long stride =
        Math.max(
            1, latticeSize(divisions, objectives) / Math.max(count, MOST_COORDINATES / objectives));
    double[][] directions = thinned(lattice(objectives, divisions, stride), count);
    for (double[] direction : directions) {
      for (int i = 0; i < objectives; i++) {
        direction[i] /= divisions;
      }
    }
    return directions;
  }

  /** The corners, and those that lie farthest from them and each other, in the lattice's order. */
  private static double[][] thinned(double[][] lattice, int count) {
    if (lattice.length == count) {
      return lattice;
    }
    int[] all = Order.identity(lattice.length);
    int[] corners =
        Arrays.stream(all)
            .filter(p -> Arrays.stream(lattice[p]).filter(part -> part > 0).count() == 1)
            .toArray();
    return Fronts.pick(
        lattice, Arrays.stream(Gaps.fill(lattice, corners, all, count)).sorted().toArray());
  }

  /** The corners and every stride-th vector of whole numbers with this sum, lexicographically. */
  private static double[][] lattice(int objectives, int sum, long stride) {
    List<double[]> lattice = new ArrayList<>();
    int last = objectives - 1;
    double[] point = new double[objectives];
    point[last] = sum;
    int lastPositive = last;
    for (long index = 0; ; index++) {
      if (index % stride == 0 || point[lastPositive] == sum) {
        lattice.add(point.clone());
      }
      if (lastPositive == 0) {
        return lattice.toArray(double[][]::new);
      }
      double rest = point[lastPositive] - 1;
      point[lastPositive] = 0;
      point[lastPositive - 1]++;
      point[last] = rest;
      lastPositive = rest > 0 ? last : lastPositive - 1;
    }
  }
}
