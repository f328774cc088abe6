package org.pisa4j.internal.selectors.surrogate;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.internal.details.Details;
import org.pisa4j.internal.details.VariableKind;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.RunContext;

/** The variables as shares of their ranges, which this package calls positions. */
final class DesignSpace {
  /** More choices than this could not each be learnt, and are modelled by their numbers. */
  private static final int MOST_CHOICES = 32;

  private final RunContext run;
  private final List<VariableKind> kinds;
  private final int features;

  DesignSpace(RunContext run) {
    this.run = run;
    kinds =
        run.details()
            .map(Details::kinds)
            .orElse(Collections.nCopies(run.variables(), VariableKind.REAL));
    features = IntStream.range(0, variables()).map(this::width).sum();
  }

  int variables() {
    return run.variables();
  }

  int features() {
    return features;
  }

  boolean isUnordered(int variable) {
    return kinds.get(variable) == VariableKind.UNORDERED;
  }

  /** The least change of a variable's position; 0 for a real one. */
  double step(int variable) {
    return kinds.get(variable) == VariableKind.REAL ? 0 : 1 / Math.max(1, range(variable));
  }

  private double range(int variable) {
    return run.upper(variable) - run.lower(variable);
  }

  double[] position(double[] design) {
    double[] position = new double[design.length];
    Arrays.setAll(position, v -> run.toUnit(v, run.clamp(v, design[v])));
    return position;
  }

  /** The nearest design within the bounds, with whole numbers where they are due. */
  double[] design(double[] position) {
    double[] design = new double[position.length];
    for (int v = 0; v < design.length; v++) {
      double value = run.fromUnit(v, position[v]);
      design[v] = kinds.get(v) == VariableKind.REAL ? value : Math.rint(value);
    }
    return design;
  }

  double[] allowed(double[] position) {
    return position(design(position));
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
