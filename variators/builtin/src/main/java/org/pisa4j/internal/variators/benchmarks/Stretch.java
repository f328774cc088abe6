package org.pisa4j.internal.variators.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** A closed interval of one parameter, and searches for smooth functions on it. */
record Stretch(double from, double to) {
  static final Stretch UNIT = new Stretch(0, 1);

  private static final int FINE_STEPS = 1_000;
  private static final int MOST_CALLS = 1_000;

  /** Keeps the start of a piece of a front from being dominated by the end of the one before. */
  private static final double MARGIN = 1e-10;

  double length() {
    return to - from;
  }

  /** The value at a share of the way, with both ends exact. */
  double at(double share) {
    return share >= 1 ? to : from + share * length();
  }

  /** The least value of a function whose valleys are wider than one of so many steps. */
  double least(DoubleUnaryOperator function, int steps) {
    double least = Double.POSITIVE_INFINITY;
    for (UnivariatePointValuePair valley : valleys(function, steps)) {
      least = Math.min(least, valley.getValue());
    }
    return least;
  }

  /** The parts in which a function, which must fall at first, is lower than ever before. */
  List<Stretch> newLows(DoubleUnaryOperator function) {
    List<Stretch> lows = new ArrayList<>();
    double lowest = Double.POSITIVE_INFINITY;
    for (UnivariatePointValuePair valley : valleys(function, FINE_STEPS)) {
      if (valley.getValue() >= lowest) {
        continue;
      }
      double start = from;
      if (!lows.isEmpty()) {
        double level = lowest;
        double afterLast = lows.get(lows.size() - 1).to + length() / FINE_STEPS;
        Stretch descent = new Stretch(afterLast, valley.getPoint());
        start = descent.root(x -> function.applyAsDouble(x) - level) + MARGIN;
      }
      lows.add(new Stretch(start, valley.getPoint()));
      lowest = valley.getValue();
    }
    return lows;
  }

  /** Where a function that has opposite signs at the ends is zero. */
  double root(DoubleUnaryOperator function) {
    return new BrentSolver(1e-15).solve(MOST_CALLS, function::applyAsDouble, from, to);
  }

  /** The local minima in order, found by a scan and refined by Brent's method. */
  List<UnivariatePointValuePair> valleys(DoubleUnaryOperator function, int steps) {
    double[] scan = new double[steps + 1];
    for (int i = 0; i <= steps; i++) {
      scan[i] = function.applyAsDouble(at((double) i / steps));
    }
    List<UnivariatePointValuePair> valleys = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      if ((i == 0 || scan[i] < scan[i - 1]) && (i == steps || scan[i] <= scan[i + 1])) {
        valleys.add(
            new BrentOptimizer(1e-12, 1e-13)
                .optimize(
                    new MaxEval(MOST_CALLS),
                    new UnivariateObjectiveFunction(function::applyAsDouble),
                    GoalType.MINIMIZE,
                    new SearchInterval(
                        at(Math.max(0, i - 1.0) / steps),
                        at((i + 1.0) / steps),
                        at((double) i / steps))));
      }
    }
    return valleys;
  }
}
