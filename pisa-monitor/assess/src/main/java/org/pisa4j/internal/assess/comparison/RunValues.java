package org.pisa4j.internal.assess.comparison;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pisa4j.internal.assess.comparison.Scores.Value;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.statistics.Summary;

/** One selector's values of an indicator, by rising run number. */
record RunValues(String selector, Indicator indicator, List<Value> values) {
  /** A value such that smaller is better and a run with no feasible point comes last. */
  static double cost(Indicator indicator, boolean feasible, double value) {
    if (!feasible) {
      return Double.POSITIVE_INFINITY;
    }
    return indicator.maximised() ? -value : value;
  }

  double[] costs() {
    return values.stream().mapToDouble(v -> cost(indicator, v.feasible(), v.value())).toArray();
  }

  RunValues map(DoubleUnaryOperator change) {
    return new RunValues(
        selector,
        indicator,
        values.stream()
            .map(
                v ->
                    new Value(
                        v.run(), change.applyAsDouble(v.value()), v.feasible(), v.estimated()))
            .toList());
  }

  int size() {
    return values.size();
  }

  /** The place of the run with this number, or a negative number. */
  int place(int run) {
    Value key = new Value(run, 0, false, false);
    return Collections.binarySearch(values, key, Comparator.comparingInt(Value::run));
  }

  Summary summary() {
    return Summary.of(values.stream().mapToDouble(Value::value).toArray());
  }

  double medianCost() {
    return Summary.of(costs()).median();
  }
}
