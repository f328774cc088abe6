package org.pisa4j.internal.monitor.report.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.internal.monitor.report.designs.Designs;
import org.pisa4j.internal.monitor.report.designs.Quantity.Goal;
import org.pisa4j.internal.monitor.report.designs.Quantity.Input;
import org.pisa4j.internal.monitor.report.designs.Standing;
import org.pisa4j.internal.pareto.Penalties;

/**
 * What each variable does to one objective, by a fit to designs that were tried.
 *
 * @param designs how many the fit was made from
 * @param quality R² on designs that were held out of the fit; NaN if none was made
 * @param log whether it is a fit to the objective's logarithm
 * @param effects one for each variable if the verdict is good, and else none
 */
public record Effects(Verdict verdict, int designs, double quality, boolean log, List<Effect> effects) {
  public static final double GOOD_FIT = 0.7;
  public static final int FEWEST_DESIGNS = 20;
  private static final double CLOSE_FIT = 0.95;
  private static final int MOST_DESIGNS = 600;
  private static final int MOST_PAIRS = 1000;
  private static final int FOLDS = 5;

  /** Whether there are figures, or why not. */
  public enum Verdict {
    GOOD,
    POOR,
    FEW,
    CONSTANT,
    LARGE
  }

  /**
   * One variable's effect.
   *
   * @param share of the objective's variance that it has a part in: Sobol's total index
   * @param curve the objective's mean course over the range that was tried, or at each choice, in
   *     standard deviations
   * @param choices the place of each such choice among the variable's names; none for a number
   */
  public record Effect(double share, List<Double> curve, List<Integer> choices) {}

  /** One for each objective. */
  public static List<Effects> of(Designs designs) {
    List<Input> inputs = designs.table().all(Input.class);
    List<Goal> goals = designs.table().all(Goal.class);
    int[] answered = answered(designs, goals);
    boolean large = (long) inputs.size() * goals.size() > MOST_PAIRS;
    if (large || answered.length < FEWEST_DESIGNS) {
      return goals.stream().map(goal -> none(large ? Verdict.LARGE : Verdict.FEW, answered.length)).toList();
    }
    int[] sample = Spread.of(inputs, answered, MOST_DESIGNS);
    Terms terms = new Terms(inputs, sample);
    double[][] columns = IntStream.range(0, terms.size()).mapToObj(term -> terms.values(term, -1)).toArray(double[][]::new);
    return goals.stream()
        .map(goal -> fit(Arrays.stream(sample).mapToDouble(goal.cells()::get).toArray(), terms, columns, inputs.size()))
        .toList();
  }

  /** The designs that have all their objectives, but for those marked bad by a huge value. */
  private static int[] answered(Designs designs, List<Goal> goals) {
    int[] answered = designs.where(one -> one.isFeasible() || one == Standing.INFEASIBLE);
    for (Goal goal : goals) {
      double penalty = Penalties.least(Arrays.stream(answered).mapToDouble(goal::minimised).filter(Double::isFinite).toArray());
      answered = Arrays.stream(answered).filter(i -> Double.isFinite(goal.minimised(i)) && goal.minimised(i) < penalty).toArray();
    }
    return answered;
  }

  private static Effects none(Verdict verdict, int designs) {
    return new Effects(verdict, designs, Double.NaN, false, List.of());
  }

  private static Effects fit(double[] values, Terms terms, double[][] columns, int inputs) {
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      return none(Verdict.CONSTANT, values.length);
    }
    double[] target = standardised(values);
    double quality = heldOutQuality(columns, target);
    boolean log = false;
    // Products of powers, which most engineering formulas are, become sums.
    if (quality < CLOSE_FIT && Arrays.stream(values).allMatch(value -> value > 0)) {
      double[] logs = standardised(Arrays.stream(values).map(StrictMath::log).toArray());
      double other = heldOutQuality(columns, logs);
      log = other >= GOOD_FIT && 1 - other < (1 - quality) * 0.75;
      target = log ? logs : target;
      quality = log ? other : quality;
    }
    if (!(quality >= GOOD_FIT)) {
      return new Effects(Verdict.POOR, values.length, quality, false, List.of());
    }
    SparseFit fit = new SparseFit(columns, target, IntStream.range(0, values.length).toArray());
    return new Effects(
        Verdict.GOOD, values.length, quality, log, IntStream.range(0, inputs).mapToObj(v -> effect(fit, terms, v)).toList());
  }

  /** With mean 0 and variance 1. */
  private static double[] standardised(double[] values) {
    double size = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    double[] small = Arrays.stream(values).map(value -> value / size).toArray();
    double mean = mean(small);
    double deviation = Math.sqrt(covariance(small, small));
    return Arrays.stream(small).map(value -> (value - mean) / deviation).toArray();
  }

  /** Each fold chooses its own terms, or the designs held out would have had a say. */
  private static double heldOutQuality(double[][] columns, double[] target) {
    double error = 0;
    for (int fold = 0; fold < FOLDS; fold++) {
      int held = fold;
      SparseFit fit = new SparseFit(columns, target, IntStream.range(0, target.length).filter(i -> i % FOLDS != held).toArray());
      for (int i = held; i < target.length; i += FOLDS) {
        double miss = target[i] - fit.predict(columns, i);
        error += miss * miss;
      }
    }
    return 1 - error / target.length;
  }

  /**
   * The variance of the fit as one variable runs through all its values that were tried, averaged
   * over the designs that supply the others.
   */
  private static Effect effect(SparseFit fit, Terms terms, int input) {
    List<Terms.Factor> own = new ArrayList<>();
    List<double[]> others = new ArrayList<>();
    for (int k = 0; k < fit.terms().size(); k++) {
      int term = fit.terms().get(k);
      double weight = fit.weight(k);
      for (Terms.Factor factor : terms.factors(term)) {
        if (factor.input() == input) {
          own.add(factor);
          others.add(Arrays.stream(terms.values(term, input)).map(value -> value * weight).toArray());
        }
      }
    }
    double share = 0;
    double[] curve = new double[own.isEmpty() ? 0 : own.get(0).curve().length];
    for (int a = 0; a < own.size(); a++) {
      double mean = mean(others.get(a));
      for (int b = 0; b < own.size(); b++) {
        double product = covariance(others.get(a), others.get(b)) + mean * mean(others.get(b));
        share += covariance(own.get(a).values(), own.get(b).values()) * product;
      }
      for (int k = 0; k < curve.length; k++) {
        curve[k] += own.get(a).curve()[k] * mean;
      }
    }
    return new Effect(Math.min(1, Math.max(0, share)), Arrays.stream(curve).boxed().toList(), terms.choices(input));
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  private static double covariance(double[] a, double[] b) {
    double meanOfA = mean(a);
    double meanOfB = mean(b);
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - meanOfA) * (b[i] - meanOfB);
    }
    return sum / a.length;
  }
}
