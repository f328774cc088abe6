package org.pisa4j.internal.selectors.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.internal.details.VariableKind;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.equality.Equalities;

/** The variables as shares of their ranges, which this package calls positions. */
final class DesignSpace {
  /** More choices than this could not each be learnt, and are modelled by their numbers. */
  private static final int MOST_CHOICES = 32;

  private final RunContext run;

  private final Equalities equalities;
  private final int features;

  DesignSpace(RunContext run, Equalities equalities) {
    this.equalities = equalities;
    this.run = run;
    features = IntStream.range(0, variables()).map(this::width).sum();
  }

  int variables() {
    return run.variables();
  }

  int features() {
    return features;
  }

  boolean isUnordered(int variable) {
    return run.kind(variable) == VariableKind.UNORDERED;
  }

  /** The least change of a variable's position; 0 for a real one. */
  double step(int variable) {
    return run.kind(variable) == VariableKind.REAL ? 0 : 1 / Math.max(1, range(variable));
  }

  private double range(int variable) {
    return run.upper(variable) - run.lower(variable);
  }

  /** Within the bounds, whole where that is due, and on the equalities. */
  double[] allowed(double[] position) {
    return run.toUnit(equalities.project(run.fromUnit(position)));
  }

  /** Whether an output is an equality, which needs no model since {@link #allowed} meets it. */
  boolean isEquality(int output) {
    return equalities.covers(output);
  }

  double[] random(Rng rng) {
    double[] position = new double[variables()];
    Arrays.setAll(position, v -> random(v, rng));
    return allowed(position);
  }

  /** Once it is rounded, a whole variable's ends are as likely as its other values. */
  double random(int variable, Rng rng) {
    return (1 + step(variable)) * rng.nextDouble() - step(variable) / 2;
  }

  /** What a model sees: -1 to 1 for a variable, or for each choice 1 if it is taken and else 0. */
  double[] encode(double[] position) {
    double[] encoded = new double[features];
    int at = 0;
    for (int v = 0; v < position.length; v++) {
      int width = width(v);
      if (width == 1) {
        encoded[at] = 2 * position[v] - 1;
      } else {
        encoded[at + (int) Math.rint(position[v] * range(v))] = 1;
      }
      at += width;
    }
    return encoded;
  }

  double[][] encode(List<double[]> positions) {
    return positions.stream().map(this::encode).toArray(double[][]::new);
  }

  private int width(int variable) {
    return isUnordered(variable) && range(variable) < MOST_CHOICES ? (int) range(variable) + 1 : 1;
  }
}
