package org.pisa4j.internal.monitor.report.findings;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.report.findings.Terms.Factor;

/**
 * How a fit varies when each variable takes the values that were tried, independently of the
 * others. Its terms are products, so every moment is a product of means and nothing is sampled.
 */
final class Sensitivity {
  private static final int NONE = -1;

  private final SparseFit fit;
  private final List<List<Factor>> terms;

  /** The index that stands for a term of no variable, after those of the fit. */
  private final int one;

  /** For each variable of the fit, the mean product of its factors in any two terms. */
  private final Map<Integer, double[][]> moments = new TreeMap<>();

  Sensitivity(SparseFit fit, Terms all) {
    this.fit = fit;
    terms = fit.terms().stream().map(all::factors).toList();
    one = terms.size();
    for (List<Factor> term : terms) {
      for (Factor factor : term) {
        if (!moments.containsKey(factor.input())) {
          moments.put(factor.input(), moments(factor.input(), factor.values().length));
        }
      }
    }
  }

  private double[][] moments(int input, int designs) {
    double[] ones = new double[designs];
    Arrays.fill(ones, 1);
    double[][] values = new double[one + 1][];
    double[][] means = new double[one + 1][one + 1];
    for (int a = 0; a <= one; a++) {
      Factor factor = a == one ? null : factor(a, input);
      values[a] = factor == null ? ones : factor.values();
      for (int b = 0; b <= a; b++) {
        means[a][b] = SparseFit.dot(values[a], values[b]) / designs;
        means[b][a] = means[a][b];
      }
    }
    return means;
  }

  private @Nullable Factor factor(int term, int input) {
    for (Factor factor : terms.get(term)) {
      if (factor.input() == input) {
        return factor;
      }
    }
    return null;
  }

  double variance() {
    double sum = 0;
    for (int a = 0; a < one; a++) {
      for (int b = 0; b < one; b++) {
        double apart = mean(a, one, NONE) * mean(b, one, NONE);
        sum += fit.weight(a) * fit.weight(b) * (mean(a, b, NONE) - apart);
      }
    }
    return sum;
  }

  /** The variance that is left, on average, when all variables but this one are fixed. */
  double varianceFrom(int input) {
    double[][] own = moments.get(input);
    double sum = 0;
    for (int a = 0; own != null && a < one; a++) {
      for (int b = 0; b < one; b++) {
        double covariance = own[a][b] - own[a][one] * own[b][one];
        sum += covariance == 0 ? 0 : fit.weight(a) * fit.weight(b) * covariance * mean(a, b, input);
      }
    }
    return Math.max(0, sum);
  }

  /**
   * The mean course of the fit along a variable; empty if no term has that variable.
   *
   * @param at a factor's values at the places wanted
   */
  double[] course(int input, Function<Factor, double[]> at) {
    double[] course = new double[0];
    for (int a = 0; a < one; a++) {
      Factor factor = factor(a, input);
      if (factor != null) {
        double weight = fit.weight(a) * mean(a, one, input);
        double[] values = at.apply(factor);
        course = Arrays.copyOf(course, values.length);
        for (int k = 0; k < course.length; k++) {
          course[k] += weight * values[k];
        }
      }
    }
    return course;
  }

  /** The mean of the product of two terms, without one variable's factors. */
  private double mean(int a, int b, int without) {
    double product = 1;
    for (Map.Entry<Integer, double[][]> variable : moments.entrySet()) {
      product *= variable.getKey() == without ? 1 : variable.getValue()[a][b];
    }
    return product;
  }
}
