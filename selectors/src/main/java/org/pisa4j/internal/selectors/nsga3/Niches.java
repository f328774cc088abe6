package org.pisa4j.internal.selectors.nsga3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Weights;
import org.pisa4j.internal.random.Rng;

/** The reference directions, and the choice among the points around them (algorithms 3 and 4). */
final class Niches {
  /** For each objective, that component of each direction of length 1. */
  private final double[][] components;

  /**
   * The finest lattice of at most {@code count} directions, with an inner one if it has no
   * interior.
   */
  Niches(int count, int dim) {
    int outer = divisions(count, dim);
    List<double[]> directions =
        new ArrayList<>(
            List.of(
                Weights.directions(Math.min(count, (int) Weights.latticeSize(outer, dim)), dim)));
    int room = count - directions.size();
    if (outer < dim && room >= dim) {
      for (double[] inner :
          Weights.directions((int) Weights.latticeSize(divisions(room, dim), dim), dim)) {
        directions.add(Arrays.stream(inner).map(share -> share / 2 + 0.5 / dim).toArray());
      }
    }
    components = new double[dim][directions.size()];
    for (int j = 0; j < directions.size(); j++) {
      double length = Math.sqrt(Neighbours.squaredDistance(directions.get(j), new double[dim]));
      for (int k = 0; k < dim; k++) {
        components[k][j] = directions.get(j)[k] / length;
      }
    }
  }

  private static int divisions(int count, int dim) {
    int divisions = 1;
    while (dim > 1 && Weights.latticeSize(divisions + 1, dim) <= count) {
      divisions++;
    }
    return divisions;
  }

  /** The indices of {@code count} normalised points: the first {@code certain}, and some others. */
  int[] fill(double[][] points, int certain, int count, Rng rng) {
    int[] crowds = new int[components[0].length];
    List<List<Integer>> waiting =
        Stream.<List<Integer>>generate(ArrayList::new).limit(crowds.length).toList();
    double[] distances = new double[points.length];
    double[] along = new double[crowds.length];
    double[] origin = new double[components.length];
    for (int i = 0; i < points.length; i++) {
      int niche = nearest(points[i], along);
      distances[i] = Neighbours.squaredDistance(points[i], origin) - along[niche] * along[niche];
      if (i < certain) {
        crowds[niche]++;
      } else {
        waiting.get(niche).add(i);
      }
    }
    int[] chosen = Order.identity(count);
    int next = certain;
    for (int crowd = 0; next < count; crowd++) {
      for (int niche : rng.permutation(crowds.length)) {
        List<Integer> open = waiting.get(niche);
        if (crowds[niche] == crowd && !open.isEmpty() && next < count) {
          Integer pick =
              crowd == 0
                  ? Collections.min(open, Comparator.comparingDouble(i -> distances[i]))
                  : open.get(rng.nextInt(open.size()));
          open.remove(pick);
          chosen[next++] = pick;
          crowds[niche]++;
        }
      }
    }
    return chosen;
  }

  /** The nearest direction is the one along which the point reaches farthest. */
  private int nearest(double[] point, double[] along) {
    Arrays.fill(along, 0);
    for (int k = 0; k < point.length; k++) {
      double[] column = components[k];
      double value = point[k];
      for (int j = 0; j < along.length; j++) {
        along[j] += value * column[j];
      }
    }
    return Order.greatest(along);
  }
}
