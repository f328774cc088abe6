package org.pisa4j.internal.monitor.report.findings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.internal.monitor.report.designs.Quantity.Input;
import org.pisa4j.internal.pareto.Order;

/** Picks designs that lie far apart, since a search crowds most of its own near the front. */
final class Spread {
  private static final int POOL = 4000;

  private Spread() {}

  /** Each next design is the one farthest from those before it. */
  static int[] of(List<Input> inputs, int[] designs, int most) {
    int[] pool = pool(designs);
    double[][] places = new double[inputs.size()][];
    Arrays.setAll(
        places,
        v -> {
          Input input = inputs.get(v);
          return Arrays.stream(pool)
              .mapToDouble(input.cells().isNamed() ? input.cells()::get : input::share)
              .toArray();
        });
    double[] nearest = new double[pool.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    double[] squares = new double[pool.length];
    int[] picked = new int[Math.min(most, pool.length)];
    int next = 0;
    for (int k = 0; k < picked.length; k++) {
      picked[k] = pool[next];
      nearest[next] = -1;
      Arrays.fill(squares, 0);
      for (double[] along : places) {
        double from = along[next];
        for (int i = 0; i < pool.length; i++) {
          // Any two choices are as far apart as two bounds.
          squares[i] += Math.min(1, (along[i] - from) * (along[i] - from));
        }
      }
      for (int i = 0; i < pool.length; i++) {
        nearest[i] = Math.min(nearest[i], squares[i]);
      }
      next = Order.greatest(nearest);
    }
    return picked;
  }

  /** All of a run's early designs, which differ most, and evenly spaced ones of the rest. */
  private static int[] pool(int[] designs) {
    if (designs.length <= POOL) {
      return designs;
    }
    int early = POOL / 4;
    return IntStream.range(0, POOL)
        .map(
            k ->
                k < early
                    ? k
                    : early
                        + (int) ((long) (k - early) * (designs.length - early) / (POOL - early)))
        .map(k -> designs[k])
        .toArray();
  }
}
