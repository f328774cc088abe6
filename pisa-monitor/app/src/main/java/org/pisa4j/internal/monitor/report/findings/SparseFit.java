package org.pisa4j.internal.monitor.report.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Least squares with a few of many terms, by forward selection: each step adds the term that leaves
 * the least error. It costs terms times rows for each step.
 */
final class SparseFit {
  private static final int MOST_TERMS = 40;
  private static final int ROWS_PER_TERM = 3;

  /** A remainder below this share of a sum of squares is rounding, or a term that others repeat. */
  private static final double NEGLIGIBLE = 1e-7;

  private final List<Integer> terms = new ArrayList<>();
  private final double[] weights;
  private final double constant;

  /** Each column is a term's values. Only the given rows are used. */
  SparseFit(double[][] columns, double[] target, int[] rows) {
    double[][] centred =
        Arrays.stream(columns).map(column -> centred(column, rows)).toArray(double[][]::new);
    List<double[]> overlaps = new ArrayList<>();
    List<Double> parts = new ArrayList<>();
    int kept = select(centred, centred(target, rows), overlaps, parts);
    terms.subList(kept, terms.size()).clear();
    weights = new double[kept];
    double rest = mean(target, rows);
    for (int k = kept - 1; k >= 0; k--) {
      double part = parts.get(k);
      for (int later = k + 1; later < kept; later++) {
        part -= overlaps.get(k)[terms.get(later)] * weights[later];
      }
      weights[k] = part / overlaps.get(k)[terms.get(k)];
      rest -= weights[k] * mean(columns[terms.get(k)], rows);
    }
    constant = rest;
  }

  /**
   * A QR factorisation that pivots on the target. For each step it notes the row of R and the
   * target's part.
   *
   * @return how many steps gained more than the best of so many useless terms would by chance
   */
  private int select(
      double[][] columns, double[] target, List<double[]> overlaps, List<Double> parts) {
    double[] whole = Arrays.stream(columns).mapToDouble(column -> dot(column, column)).toArray();
    double[] left = whole.clone();
    double[] shared = Arrays.stream(columns).mapToDouble(column -> dot(column, target)).toArray();
    double total = dot(target, target);
    double error = total;
    double bestScore = 0;
    int best = 0;
    while (terms.size() < Math.min(MOST_TERMS, target.length / ROWS_PER_TERM)
        && error > NEGLIGIBLE * total) {
      int next = -1;
      double gain = 0;
      for (int j = 0; j < columns.length; j++) {
        if (left[j] > NEGLIGIBLE * whole[j] && shared[j] * shared[j] > gain * left[j]) {
          gain = shared[j] * shared[j] / left[j];
          next = j;
        }
      }
      if (next < 0) {
        break;
      }
      double length = Math.sqrt(left[next]);
      double part = shared[next] / length;
      double[] overlap = new double[columns.length];
      for (int j = 0; j < columns.length; j++) {
        double product = dot(columns[j], columns[next]);
        for (double[] earlier : overlaps) {
          product -= earlier[j] * earlier[next];
        }
        overlap[j] = product / length;
        left[j] -= overlap[j] * overlap[j];
        shared[j] -= overlap[j] * part;
      }
      terms.add(next);
      overlaps.add(overlap);
      parts.add(part);
      error = Math.max(error - gain, NEGLIGIBLE * total);
      double score =
          target.length * StrictMath.log(error / total)
              + 2 * terms.size() * StrictMath.log(columns.length + 1);
      if (score < bestScore) {
        bestScore = score;
        best = terms.size();
      }
    }
    return best;
  }

  private static double[] centred(double[] values, int[] rows) {
    double mean = mean(values, rows);
    double[] centred = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      centred[i] = values[rows[i]] - mean;
    }
    return centred;
  }

  /** Exact where all values are equal, so that such a term is centred to nothing. */
  private static double mean(double[] values, int[] rows) {
    double sum = 0;
    for (int row : rows) {
      sum += values[row] - values[rows[0]];
    }
    return values[rows[0]] + sum / rows.length;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  List<Integer> terms() {
    return terms;
  }

  /** That of the term at this place of {@link #terms}. */
  double weight(int place) {
    return weights[place];
  }

  double predict(double[][] columns, int row) {
    double value = constant;
    for (int k = 0; k < weights.length; k++) {
      value += weights[k] * columns[terms.get(k)][row];
    }
    return value;
  }
}
