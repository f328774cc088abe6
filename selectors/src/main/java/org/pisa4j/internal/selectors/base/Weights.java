package org.pisa4j.internal.selectors.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Neighbours;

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
    double[][] directions = new double[count][objectives];
    if (objectives == 1) {
      for (double[] direction : directions) {
        direction[0] = 1;
      }
      return directions;
    }
    int divisions = 1;
    while (latticeSize(divisions, objectives) < count) {
      divisions++;
    }
    long size = latticeSize(divisions, objectives);
    long stride = Math.max(1, size / Math.max(count, MOST_COORDINATES / objectives));
    List<int[]> lattice = lattice(objectives, divisions, stride);
    boolean[] chosen = farthestFirst(lattice, count, divisions);
    int next = 0;
    for (int p = 0; p < chosen.length; p++) {
      if (chosen[p]) {
        for (int i = 0; i < objectives; i++) {
          directions[next][i] = lattice.get(p)[i] / (double) divisions;
        }
        next++;
      }
    }
    return directions;
  }

  /** The corners and every stride-th vector of whole numbers with this sum, lexicographically. */
  private static List<int[]> lattice(int objectives, int sum, long stride) {
    List<int[]> lattice = new ArrayList<>();
    int last = objectives - 1;
    int[] point = new int[objectives];
    point[last] = sum;
    int lastPositive = last;
    for (long index = 0; ; index++) {
      if (index % stride == 0 || point[lastPositive] == sum) {
        lattice.add(point.clone());
      }
      if (lastPositive == 0) {
        return lattice;
      }
      int rest = point[lastPositive] - 1;
      point[lastPositive] = 0;
      point[lastPositive - 1]++;
      point[last] = rest;
      lastPositive = rest > 0 ? last : lastPositive - 1;
    }
  }

  /** The corners, then again and again the first point that is farthest from those chosen. */
  private static boolean[] farthestFirst(List<int[]> lattice, int count, int divisions) {
    boolean[] chosen = new boolean[lattice.size()];
    if (count == chosen.length) {
      Arrays.fill(chosen, true);
      return chosen;
    }
    long[] gap = new long[chosen.length];
    Arrays.fill(gap, Long.MAX_VALUE);
    int taken = 0;
    for (int p = 0; p < chosen.length; p++) {
      if (isCorner(lattice.get(p), divisions)) {
        choose(lattice, p, chosen, gap);
        taken++;
      }
    }
    for (; taken < count; taken++) {
      int farthest = 0;
      for (int p = 1; p < gap.length; p++) {
        if (gap[p] > gap[farthest]) {
          farthest = p;
        }
      }
      choose(lattice, farthest, chosen, gap);
    }
    return chosen;
  }

  private static boolean isCorner(int[] point, int divisions) {
    for (int value : point) {
      if (value == divisions) {
        return true;
      }
    }
    return false;
  }

  private static void choose(List<int[]> lattice, int index, boolean[] chosen, long[] gap) {
    chosen[index] = true;
    int[] centre = lattice.get(index);
    for (int p = 0; p < gap.length; p++) {
      int[] point = lattice.get(p);
      long squared = 0;
      for (int i = 0; i < centre.length; i++) {
        long step = (long) point[i] - centre[i];
        squared += step * step;
      }
      gap[p] = Math.min(gap[p], squared);
    }
  }
}
