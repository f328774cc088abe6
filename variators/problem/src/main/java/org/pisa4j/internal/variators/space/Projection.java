package org.pisa4j.internal.variators.space;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Variable;

/**
 * Moves a point onto constraints that cost nothing to work out, by the shortest Newton steps with
 * finite differences. Whole genes stay as they are. Lengths are shares of the genes' ranges.
 */
final class Projection {
  private static final int STEPS = 30;
  private static final double DIFFERENCE = 1e-7;

  /** How far inside an inequality it aims, so that rounding does not leave it outside. */
  private static final double MARGIN = 1e-12;

  private final List<Variable> genes;
  private final List<Constraint> constraints;
  private final UnaryOperator<double[]> excesses;

  /** {@code excesses} gives each constraint's value less its limit, at a point. */
  Projection(List<Variable> genes, List<Constraint> constraints, UnaryOperator<double[]> excesses) {
    this.genes = genes;
    this.constraints = constraints;
    this.excesses = excesses;
  }

  /** Where the steps end, which need not meet the constraints. */
  double[] of(double[] start) {
    BitSet free = new BitSet();
    for (int v = 0; v < start.length; v++) {
      free.set(v, !genes.get(v).integer() && range(v) > 0);
    }
    BitSet binding = new BitSet();
    double[] point = start.clone();
    for (int step = 0; step < STEPS && !free.isEmpty(); step++) {
      double[] excess = excesses.apply(point);
      for (int k = 0; k < excess.length; k++) {
        if (inward(k) == 0 || constraints.get(k).violation(excess[k]) > 0) {
          binding.set(k);
        }
      }
      double[] move = newtonStep(point, excess, free, binding.stream().toArray());
      double[] before = point.clone();
      for (int v : free.stream().toArray()) {
        double wanted = point[v] + move[v] * range(v);
        point[v] = genes.get(v).nearest(wanted);
        // One that has reached its bound leaves the rest of the way to the others.
        free.set(v, point[v] == wanted);
      }
      if (Arrays.equals(before, point) && Arrays.stream(move).allMatch(m -> Math.abs(m) < MARGIN)) {
        break;
      }
    }
    double[] tidy = point.clone();
    Arrays.setAll(tidy, v -> onNearBound(v, point[v]));
    return meets(tidy) ? tidy : point;
  }

  /** A fraction of 1e-19 is what rounding left of 0, and would be paid for as another design. */
  private double onNearBound(int v, double value) {
    Variable gene = genes.get(v);
    double bound = value - gene.lower() < range(v) / 2 ? gene.lower() : gene.upper();
    return !gene.integer() && Math.abs(value - bound) < MARGIN * range(v) ? bound : value;
  }

  private boolean meets(double[] point) {
    double[] excess = excesses.apply(point);
    return IntStream.range(0, excess.length)
        .allMatch(k -> constraints.get(k).violation(excess[k]) == 0);
  }

  /** No move at all where a formula has no value or slope. */
  private double[] newtonStep(double[] point, double[] excess, BitSet free, int[] binding) {
    double[][] slopes = new double[binding.length][point.length];
    for (int v : free.stream().toArray()) {
      double[] near = point.clone();
      double share = point[v] - genes.get(v).lower() < range(v) / 2 ? DIFFERENCE : -DIFFERENCE;
      near[v] += share * range(v);
      double[] there = excesses.apply(near);
      for (int row = 0; row < binding.length; row++) {
        slopes[row][v] = (there[binding[row]] - excess[binding[row]]) / share;
      }
    }
    RealVector distances = new ArrayRealVector(binding.length);
    for (int row = 0; row < binding.length; row++) {
      // Scaled alike, or the decomposition would take a small constraint for noise.
      RealVector slope = new ArrayRealVector(slopes[row], false);
      double norm = slope.getNorm();
      if (!Double.isFinite(norm)) {
        return new double[point.length];
      }
      if (norm > 0) {
        slope.mapDivideToSelf(norm);
        distances.setEntry(row, MARGIN * inward(binding[row]) - excess[binding[row]] / norm);
      }
    }
    double[] move =
        new SingularValueDecomposition(new Array2DRowRealMatrix(slopes, false))
            .getSolver()
            .solve(distances)
            .toArray();
    return Arrays.stream(move).allMatch(Double::isFinite) ? move : new double[point.length];
  }

  private int inward(int constraint) {
    return switch (constraints.get(constraint).relation()) {
      case AT_MOST_ZERO -> -1;
      case AT_LEAST_ZERO -> 1;
      case ZERO -> 0;
    };
  }

  private double range(int v) {
    return genes.get(v).upper() - genes.get(v).lower();
  }
}
