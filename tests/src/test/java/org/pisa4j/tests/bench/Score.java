package org.pisa4j.tests.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * How good a front is.
 *
 * @param unevenness the standard deviation of nearest-neighbour distances over their mean
 */
record Score(double hypervolume, double unevenness, double points) {
  static Score median(List<Score> runs) {
    return new Score(
        median(runs, Score::hypervolume),
        median(runs, Score::unevenness),
        median(runs, Score::points));
  }

  static <T> double median(List<T> items, ToDoubleFunction<T> value) {
    double[] sorted = items.stream().mapToDouble(value).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  String cell() {
    return String.format(Locale.ROOT, "%.4f / %.3f", hypervolume, unevenness);
  }
}
