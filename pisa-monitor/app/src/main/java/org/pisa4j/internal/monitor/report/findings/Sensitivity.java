package org.pisa4j.internal.monitor.report.findings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pisa4j.internal.monitor.report.findings.Terms.Factor;

/**
 * How a fit varies when each variable takes the values that were tried, independently of the
 * others. Its terms are products, so every moment is a product of means and nothing is sampled.
 */
final class Sensitivity {
  private final SparseFit fit;
  private final List<List<Factor>> terms;

  Sensitivity(SparseFit fit, Terms all) {
    this.fit = fit;
    terms = fit.terms().stream().map(all::factors).toList();
  }

  double variance() {
    double sum = 0;
    for (int a = 0; a < terms.size(); a++) {
      for (int b = 0; b < terms.size(); b++) {
        double apart = mean(terms.get(a), List.of(), -1) * mean(terms.get(b), List.of(), -1);
        sum += fit.weight(a) * fit.weight(b) * (mean(terms.get(a), terms.get(b), -1) - apart);
      }
    }
    return sum;
  }

  /** The variance that is left, on average, when all variables but this one are fixed. */
  double varianceFrom(int input) {
    double sum = 0;
    for (int a = 0; a < terms.size(); a++) {
      for (int b = 0; b < terms.size(); b++) {
        List<Factor> one = factor(terms.get(a), input).stream().toList();
        List<Factor> other = factor(terms.get(b), input).stream().toList();
        if (!one.isEmpty() && !other.isEmpty()) {
          double covariance =
              mean(one, other, -1) - mean(one, List.of(), -1) * mean(other, List.of(), -1);
          sum +=
              fit.weight(a) * fit.weight(b) * covariance * mean(terms.get(a), terms.get(b), input);
        }
      }
    }
    return Math.max(0, sum);
  }

  /** The mean course of the fit along a variable; empty if no term has that variable. */
  List<Double> curve(int input) {
    double[] curve = new double[0];
    for (int a = 0; a < terms.size(); a++) {
      double[] own = factor(terms.get(a), input).map(Factor::curve).orElse(new double[0]);
      double weight = fit.weight(a) * mean(terms.get(a), List.of(), input);
      curve = Arrays.copyOf(curve, Math.max(curve.length, own.length));
      for (int k = 0; k < own.length; k++) {
        curve[k] += weight * own[k];
      }
    }
    return Arrays.stream(curve).boxed().toList();
  }

  private static Optional<Factor> factor(List<Factor> term, int input) {
    return term.stream().filter(factor -> factor.input() == input).findFirst();
  }

  /** The mean of the product of two terms, without one variable's factors; -1 leaves out none. */
  private static double mean(List<Factor> one, List<Factor> other, int without) {
    List<Factor> both = Stream.concat(one.stream(), other.stream()).toList();
    double product = 1;
    for (int input : both.stream().mapToInt(Factor::input).distinct().toArray()) {
      if (input != without) {
        product *= meanProduct(both.stream().filter(factor -> factor.input() == input).toList());
      }
    }
    return product;
  }

  /** Of one or two factors of one variable. */
  private static double meanProduct(List<Factor> factors) {
    double[] first = factors.get(0).values();
    double[] last = factors.get(factors.size() - 1).values();
    boolean two = factors.size() > 1;
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += two ? first[i] * last[i] : first[i];
    }
    return sum / first.length;
  }
}
