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

  /** The share of an objective's deviation that counts. All of it sends too many to the corners. */
  private static final double EXPLORATION = 0.6;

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
  private final List<GaussianProcess> objectives = new ArrayList<>();
  private final List<GaussianProcess> constraints = new ArrayList<>();
  private final double[] floors;
  private final int[][] quantileOf;
  private Ridges ridges;
  private double nextLearning;

  Surrogates(DesignSpace space, int dim, Rng rng) {
    this.space = space;
    this.rng = rng;
    ridges = Ridges.unknown(dim, space.features());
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
      if (!objectives.isEmpty()) {
        ridges = ridges.learn(objectives, space.encode(Observation.positions(training)));
      }
    }
    objectives.clear();
    constraints.clear();
    double[][] designs = encode(Observation.positions(training));
    int outputs = sound.stream().mapToInt(one -> one.outputs().length).min().orElseThrow();
    for (int k = 0; k < outputs; k++) {
      double[] sorted = column(sound, k);
      Arrays.sort(sorted);
      if (k < quantileOf.length) {
        floors[k] = floor(sorted);
        quantileOf[k] = rng.permutation(SCENARIOS);
        objectives.add(fit(k, designs, column(training, k), sorted[0], learning));
      } else if (sorted[sorted.length - 1] > 0 && !space.isEquality(k)) {
        constraints.add(fit(k, designs, withMargin(column(training, k)), 0, learning));
      }
    }
    if (sound.size() < all.size()) {
      Set<Observation> usable = new HashSet<>(sound);
      List<Observation> some = Observations.forTraining(all);
      double[] failures = some.stream().mapToDouble(one -> usable.contains(one) ? -1 : 1).toArray();
      constraints.add(fit(FAILURE, encode(Observation.positions(some)), failures, 0, learning));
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

  private GaussianProcess fit(
      int output, double[][] designs, double[] values, double centre, boolean learning) {
    return learners
        .computeIfAbsent(output, key -> new Learner(Kernel.first(space.features(), floors.length)))
        .fit(designs, values, centre, learning);
  }

  private double[][] encode(List<double[]> positions) {
    return ridges.append(space.encode(positions));
  }

  /** Of one or more designs. */
  List<Prediction> predict(List<double[]> positions) {
    double[][] columns = Fronts.columns(encode(positions));
    double[][] points = new double[positions.size()][objectives.size()];
    for (int k = 0; k < objectives.size(); k++) {
      double[] means = objectives.get(k).means(columns);
      for (int i = 0; i < means.length; i++) {
        points[i][k] = objective(k, means[i]);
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

  private double objective(int k, double warped) {
    return Math.max(floors[k], objectives.get(k).warp().invert(warped));
  }

  /** All designs err alike within one scenario, so that a near copy of a design adds nothing. */
  List<Forecast> forecast(List<double[]> positions) {
    if (positions.isEmpty()) {
      return List.of();
    }
    double[][] designs = encode(positions);
    double[][] columns = Fronts.columns(designs);
    double[][][] scenarios = new double[designs.length][SCENARIOS][objectives.size()];
    for (int k = 0; k < objectives.size(); k++) {
      double[] means = objectives.get(k).means(columns);
      for (int i = 0; i < means.length; i++) {
        double deviation = EXPLORATION * objectives.get(k).deviation(designs[i]);
        for (int s = 0; s < SCENARIOS; s++) {
          scenarios[i][s][k] = objective(k, means[i] + QUANTILES[quantileOf[k][s]] * deviation);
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
