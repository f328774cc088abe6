package org.pisa4j.internal.selectors.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.pareto.BestPoints;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.random.Rng;

/** Evolves designs on the surrogates alone. Each search starts from where the last one ended. */
final class ModelEvolution {
  private static final int POPULATION = 100;
  private static final int GENERATIONS = 12;
  private static final int RANDOM = 50;

  private final DesignSpace space;
  private final Surrogates surrogates;
  private final Children children;
  private final Rng rng;
  private List<double[]> last = List.of();

  ModelEvolution(DesignSpace space, Surrogates surrogates, Rng rng) {
    this.space = space;
    this.surrogates = surrogates;
    this.rng = rng;
    children = new Children(space, rng);
  }

  /**
   * The best designs found.
   *
   * @param region measures them where only a part of the front is wanted
   */
  List<Surrogates.Prediction> search(List<double[]> parents, @Nullable Rays region) {
    List<double[]> first = new ArrayList<>(parents);
    first.addAll(last);
    for (int i = 0; i < RANDOM; i++) {
      first.add(space.random(rng));
    }
    List<Surrogates.Prediction> population = best(surrogates.predict(first), region);
    for (int generation = 0; generation < GENERATIONS; generation++) {
      List<Surrogates.Prediction> both = new ArrayList<>(population);
      both.addAll(surrogates.predict(children.of(positions(population), POPULATION)));
      population = best(both, region);
    }
    last = positions(population);
    return population;
  }

  static List<double[]> positions(List<Surrogates.Prediction> predictions) {
    return predictions.stream().map(Surrogates.Prediction::position).toList();
  }

  private static List<Surrogates.Prediction> best(
      List<Surrogates.Prediction> candidates, @Nullable Rays region) {
    List<Surrogates.Prediction> feasible =
        candidates.stream().filter(one -> one.violation() == 0).toList();
    if (region != null && feasible.size() > POPULATION) {
      int[] order = Order.ascending(region.shortfalls(objectives(feasible)));
      return Arrays.stream(order).limit(POPULATION).mapToObj(feasible::get).toList();
    }
    double[] violations =
        candidates.stream().mapToDouble(Surrogates.Prediction::violation).toArray();
    return Arrays.stream(BestPoints.of(objectives(candidates), violations, POPULATION))
        .mapToObj(candidates::get)
        .toList();
  }

  private static double[][] objectives(List<Surrogates.Prediction> predictions) {
    return predictions.stream().map(Surrogates.Prediction::objectives).toArray(double[][]::new);
  }
}
