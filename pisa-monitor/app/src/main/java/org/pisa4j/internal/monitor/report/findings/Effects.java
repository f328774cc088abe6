package org.pisa4j.internal.monitor.report.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
public record Effects(
    Verdict verdict, int designs, double quality, boolean log, List<Effect> effects) {
  public static final double GOOD_FIT = 0.7;
  public static final int FEWEST_DESIGNS = 20;
  private static final double EXACT_FIT = 0.9999;
  private static final int MOST_DESIGNS = 600;
  private static final int MOST_PAIRS = 1000;
  private static final int FOLDS = 5;
  private static final int FEWEST_OF_A_CHOICE = 5;
  private static final double LEAST_KEPT = 0.8;

  /** Of the fit with its variables set independently, in variances of the objective. */
  private static final double MOST_VARIANCE = 4;

  /** Whether there are figures, or why not. */
  public enum Verdict {
    GOOD,
    POOR,
    /** Variables moved together, and the fit goes astray where they do not. */
    CORRELATED,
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
   * @param turn of the curve, as far as the designs bear it out
   */
  public record Effect(double share, List<Double> curve, List<Integer> choices, Turn turn) {}

  /** One for each objective. */
  public static List<Effects> of(Designs designs) {
    List<Input> inputs = designs.table().all(Input.class);
    List<Goal> goals = designs.table().all(Goal.class);
    int[] answered = withoutRareChoices(inputs, answered(designs, goals));
    boolean large = (long) inputs.size() * goals.size() > MOST_PAIRS;
    if (large || answered.length < FEWEST_DESIGNS) {
      return goals.stream()
          .map(goal -> none(large ? Verdict.LARGE : Verdict.FEW, answered.length))
          .toList();
    }
    int[] sample = Spread.of(inputs, answered, MOST_DESIGNS);
    Terms terms = new Terms(inputs, sample);
    double[][] columns =
        IntStream.range(0, terms.size())
            .mapToObj(term -> terms.values(term))
            .toArray(double[][]::new);
    return goals.stream()
        .map(
            goal ->
                fit(
                    Arrays.stream(sample).mapToDouble(goal.cells()::get).toArray(),
                    terms,
                    columns,
                    inputs.size()))
        .toList();
  }

  /** The designs that have all their objectives, but for those marked bad by a huge value. */
  private static int[] answered(Designs designs, List<Goal> goals) {
    int[] answered = designs.where(one -> one.isFeasible() || one == Standing.INFEASIBLE);
    for (Goal goal : goals) {
      double penalty =
          Penalties.least(
              Arrays.stream(answered)
                  .mapToDouble(goal::minimised)
                  .filter(Double::isFinite)
                  .toArray());
      answered =
          Arrays.stream(answered)
              .filter(i -> Double.isFinite(goal.minimised(i)) && goal.minimised(i) < penalty)
              .toArray();
    }
    return answered;
  }

  /**
   * A choice with few designs gets terms that fit just those, and that go astray everywhere else.
   * Where such choices are the rule, all designs stay.
   */
  private static int[] withoutRareChoices(List<Input> inputs, int[] designs) {
    int[] kept = designs;
    for (Input input : inputs) {
      if (input.cells().isNamed()) {
        Map<Double, Integer> counts = new HashMap<>();
        Arrays.stream(designs).forEach(i -> counts.merge(input.cells().get(i), 1, Integer::sum));
        kept =
            Arrays.stream(kept)
                .filter(i -> counts.getOrDefault(input.cells().get(i), 0) >= FEWEST_OF_A_CHOICE)
                .toArray();
      }
    }
    return kept.length >= Math.max(FEWEST_DESIGNS, LEAST_KEPT * designs.length) ? kept : designs;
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
    if (quality < EXACT_FIT && Arrays.stream(values).allMatch(value -> value > 0)) {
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
    Sensitivity sensitivity = new Sensitivity(fit, terms);
    double variance = sensitivity.variance();
    if (!(variance > 0 && variance < MOST_VARIANCE)) {
      return new Effects(Verdict.CORRELATED, values.length, quality, false, List.of());
    }
    // What the fit does not predict is ascribed to no variable.
    double scale = quality / variance;
    List<Effect> effects = new ArrayList<>();
    for (int v = 0; v < inputs; v++) {
      List<Double> curve =
          Arrays.stream(sensitivity.course(v, Terms.Factor::curve)).boxed().toList();
      Turn turn = Turn.NONE;
      if (!curve.isEmpty() && terms.choices(v).isEmpty()) {
        double[] adjusted = sensitivity.course(v, Terms.Factor::values);
        for (int i = 0; i < adjusted.length; i++) {
          adjusted[i] += target[i] - fit.predict(columns, i);
        }
        turn = Turn.of(curve, Math.sqrt(1 - quality), terms.places(v), target, adjusted);
      }
      if (turn != Turn.NONE
          && !Turn.goesBothWays(terms.places(v), target, pushes(sensitivity, terms, inputs, v))) {
        turn = Turn.NONE;
      }
      effects.add(new Effect(scale * sensitivity.varianceFrom(v), curve, terms.choices(v), turn));
    }
    return new Effects(Verdict.GOOD, values.length, quality, log, effects);
  }

  /** What the objective grows with at each design, by the trend of each variable but one. */
  private static List<double[]> pushes(Sensitivity sensitivity, Terms terms, int inputs, int but) {
    List<double[]> pushes = new ArrayList<>();
    for (int v = 0; v < inputs; v++) {
      double[] curve = sensitivity.course(v, Terms.Factor::curve);
      if (v == but || curve.length == 0) {
        continue;
      }
      double change = curve[curve.length - 1] - curve[0];
      pushes.add(
          terms.choices(v).isEmpty()
              ? Arrays.stream(terms.places(v)).map(place -> change * place).toArray()
              : sensitivity.course(v, Terms.Factor::values));
    }
    return pushes;
  }

  /** With mean 0 and variance 1. */
  private static double[] standardised(double[] values) {
    double size = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    double[] small = Arrays.stream(values).map(value -> value / size).toArray();
    double mean = Arrays.stream(small).sum() / small.length;
    double deviation =
        Math.sqrt(
            Arrays.stream(small).map(value -> (value - mean) * (value - mean)).sum()
                / small.length);
    return Arrays.stream(small).map(value -> (value - mean) / deviation).toArray();
  }

  /** Each fold chooses its own terms, or the designs held out would have had a say. */
  private static double heldOutQuality(double[][] columns, double[] target) {
    double error = 0;
    for (int fold = 0; fold < FOLDS; fold++) {
      int held = fold;
      SparseFit fit =
          new SparseFit(
              columns,
              target,
              IntStream.range(0, target.length).filter(i -> i % FOLDS != held).toArray());
      for (int i = held; i < target.length; i += FOLDS) {
        double miss = target[i] - fit.predict(columns, i);
        error += miss * miss;
      }
    }
    return 1 - error / target.length;
  }
}
