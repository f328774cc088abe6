package org.pisa4j.internal.monitor.assess;

import java.util.List;
import org.pisa4j.internal.monitor.assess.Scores.Value;

/** One selector's values of an indicator, by rising run number. */
record Series(String selector, Indicator indicator, List<Value> values) {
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

  int size() {
    return values.size();
  }

  /** The place of the run with this number, or -1. */
  int place(int run) {
    int from = 0;
    int to = values.size();
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (values.get(middle).run() < run) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from < values.size() && values.get(from).run() == run ? from : -1;
  }

  Summary summary() {
    return Summary.of(values.stream().mapToDouble(Value::value).toArray());
  }

  double medianCost() {
    return Summary.of(costs()).median();
  }
}
