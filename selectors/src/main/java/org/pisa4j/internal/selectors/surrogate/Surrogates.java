package org.pisa4j.internal.selectors.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.surrogate.RegressorChain.Estimate;

/**
 * A model of each objective, of each constraint that some design has broken, and of where designs
 * fail. The kernels carry over from one fit to the next.
 */
final class Surrogates {
  /** Kernels are learnt anew once the known designs have grown by this factor. */
  private static final double GROWTH = 1.2;

  /** Once the training set is full, learning costs most and changes least. */
  private static final double LATE_GROWTH = 2;

  /** The output that is 1 for a design with no use, and -1 for the others. */
  private static final int FAILURE = -1;

  /** The middles of eight equally likely parts of the standard normal distribution. */
  private static final double[] QUANTILES = {
    -1.534, -0.887, -0.489, -0.157, 0.157, 0.489, 0.887, 1.534
  };

  private static final double TIE = 1e-9;

  static final int SCENARIOS = QUANTILES.length;

  /** What the models expect of a design. The violation is 0 if they expect it to be feasible. */
  @SuppressWarnings("ArrayRecordComponent")
  record Prediction(double[] position, double[] objectives, double violation) {}

  /** Equally likely objective vectors of a design, and its chance to be feasible. */
  @SuppressWarnings("ArrayRecordComponent")
  record Forecast(double[] position, double[][] scenarios, double chance) {}

  private final DesignSpace space;
  private final Rng rng;
  private final Map<Integer, Learner> learners = new HashMap<>();
  private final RegressorChain objectives;
  private final List<GaussianProcess> constraints = new ArrayList<>();
  private final double[] floors;
  private final int[][] quantileOf;
  private double nextLearning;

  Surrogates(DesignSpace space, int dim, Rng rng) {
    this.space = space;
    this.rng = rng;
    objectives = new RegressorChain(dim, space.features());
    floors = new double[dim];
    quantileOf = new int[dim][];
  }

  /**
   * Fits all models.
   *
   * @param sound three or more designs with usable outputs
   * @param all those, and the designs that failed or were penalised
   * @param evaluations spent so far
   */
  void fit(List<Observation> sound, List<Observation> all, long evaluations) {
    boolean learning = (double) evaluations >= nextLearning;
    List<Observation> training = Observations.forTraining(sound);
    if (learning) {
      nextLearning = (training.size() < sound.size() ? LATE_GROWTH : GROWTH) * (double) evaluations;
    }
    double[][] designs = space.encode(Observation.positions(training));
    double[][] values = new double[floors.length][];
    double[] least = new double[floors.length];
    constraints.clear();
    int outputs = sound.stream().mapToInt(one -> one.outputs().length).min().orElseThrow();
    for (int k = 0; k < outputs; k++) {
      double[] sorted = column(sound, k);
      Arrays.sort(sorted);
      if (k < floors.length) {
        floors[k] = floor(sorted);
        quantileOf[k] = rng.permutation(SCENARIOS);
        values[k] = column(training, k);
        least[k] = sorted[0];
      } else if (sorted[sorted.length - 1] > 0 && !space.isEquality(k)) {
        constraints.add(fit(k, designs, withMargin(column(training, k)), learning));
      }
    }
    objectives.fit(designs, values, least, learning);
    if (sound.size() < all.size()) {
      Set<Observation> usable = new HashSet<>(sound);
      List<Observation> some = Observations.forTraining(all);
      double[] failures = some.stream().mapToDouble(one -> usable.contains(one) ? -1 : 1).toArray();
      constraints.add(fit(FAILURE, space.encode(Observation.positions(some)), failures, learning));
    }
  }

  /**
   * A flag or a clipped constraint puts all feasible designs on the limit, where a model's ripple
   * would make half of them infeasible. They are moved as far inside as a usual violation is
   * outside.
   */
  private static double[] withMargin(double[] values) {
    double[] met = Arrays.stream(values).filter(value -> value <= 0).toArray();
    double[] broken = Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
    if (met.length < 2 || broken.length == 0 || Arrays.stream(met).distinct().count() > 1) {
      return values;
    }
    return Arrays.stream(values)
        .map(value -> value > 0 ? value : -broken[broken.length / 2])
        .toArray();
  }

  /** A least value that three designs share is a bound, and predictions below it would mislead. */
  private static double floor(double[] sorted) {
    boolean shared = sorted[2] - sorted[0] <= TIE * (sorted[sorted.length / 2] - sorted[0]);
    return shared ? sorted[0] : Double.NEGATIVE_INFINITY;
  }

  private static double[] column(List<Observation> observations, int output) {
    return observations.stream().mapToDouble(one -> one.outputs()[output]).toArray();
  }

  private GaussianProcess fit(int output, double[][] designs, double[] values, boolean learning) {
    return learners
        .computeIfAbsent(output, key -> new Learner(Kernel.first(space.features())))
        .fit(designs, values, 0, learning);
  }

  /** Of one or more designs. */
  List<Prediction> predict(List<double[]> positions) {
    double[][] designs = space.encode(positions);
    double[][] columns = Fronts.columns(designs);
    double[][] points = new double[designs.length][floors.length];
    List<Estimate> estimates = objectives.at(designs);
    for (int k = 0; k < floors.length; k++) {
      Estimate estimate = estimates.get(k);
      for (int i = 0; i < points.length; i++) {
        points[i][k] = objective(k, estimate, estimate.means()[i]);
      }
    }
    double[] violations = new double[points.length];
    for (GaussianProcess constraint : constraints) {
      double[] means = constraint.means(columns);
      double spread = constraint.spread();
      for (int i = 0; i < means.length; i++) {
        violations[i] += Math.max(0, means[i]) / spread;
      }
    }
    return IntStream.range(0, points.length)
        .mapToObj(i -> new Prediction(positions.get(i), points[i], violations[i]))
        .toList();
  }

  private double objective(int k, Estimate estimate, double warped) {
    return Math.max(floors[k], estimate.model().warp().invert(warped));
  }

  /** All designs err alike within one scenario, so that a near copy of a design adds nothing. */
  List<Forecast> forecast(List<double[]> positions) {
    if (positions.isEmpty()) {
      return List.of();
    }
    double[][] designs = space.encode(positions);
    double[][] columns = Fronts.columns(designs);
    double[][][] scenarios = new double[designs.length][SCENARIOS][floors.length];
    List<Estimate> estimates = objectives.at(designs);
    for (int k = 0; k < floors.length; k++) {
      Estimate estimate = estimates.get(k);
      for (int i = 0; i < designs.length; i++) {
        double deviation = estimate.deviation(i);
        for (int s = 0; s < SCENARIOS; s++) {
          double warped = estimate.means()[i] + QUANTILES[quantileOf[k][s]] * deviation;
          scenarios[i][s][k] = objective(k, estimate, warped);
        }
      }
    }
    double[] chances = new double[designs.length];
    Arrays.fill(chances, 1);
    for (GaussianProcess constraint : constraints) {
      double[] means = constraint.means(columns);
      for (int i = 0; i < means.length; i++) {
        chances[i] *= chanceBelowZero(means[i] / constraint.deviation(designs[i]));
      }
    }
    return IntStream.range(0, designs.length)
        .mapToObj(i -> new Forecast(positions.get(i), scenarios[i], chances[i]))
        .toList();
  }

  /** Logistic like the normal distribution, with a longer tail so that far designs still differ. */
  private static double chanceBelowZero(double deviations) {
    double z = deviations > 5 ? 5 + 5 * StrictMath.log(deviations / 5) : deviations;
    return 1 / (1 + StrictMath.exp(1.7 * z));
  }
}
