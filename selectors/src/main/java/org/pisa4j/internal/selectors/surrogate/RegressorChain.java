package org.pisa4j.internal.selectors.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Order;

/**
 * A model of each objective. One that the others explain well takes those before it as further
 * features (Spyromitros-Xioufis et al. 2016). An error in them then moves a prediction along the
 * front rather than beyond it, where a search would seek it out.
 */
final class RegressorChain {
  /**
   * An objective joins the chain if the others cut its error to this share. Where they explain
   * less, they would pass a rugged objective off as a smooth one.
   */
  private static final double MOST_ERROR_LEFT = 0.7;

  private static final int ITERATIONS = 10;

  /** An objective's model, some designs as that model sees them, and its warped means there. */
  @SuppressWarnings("ArrayRecordComponent")
  record Estimate(GaussianProcess model, double[][] inputs, double[] means) {
    double deviation(int design) {
      return model.deviation(inputs[design]);
    }
  }

  private final int objectives;
  private final int features;
  private final List<Learner> learners = new ArrayList<>();
  private final GaussianProcess[] models;

  /** Each objective's kernel when it sees all others, and when it sees those before it. */
  private final Kernel[] withOthers;

  private final Kernel[] withEarlier;
  private final boolean[] chained;
  private int[] order = {};

  RegressorChain(int objectives, int features) {
    this.objectives = objectives;
    this.features = features;
    for (int k = 0; k < objectives; k++) {
      learners.add(new Learner(Kernel.first(features)));
    }
    models = new GaussianProcess[objectives];
    withOthers = new Kernel[objectives];
    withEarlier = new Kernel[objectives];
    chained = new boolean[objectives];
  }

  /**
   * Fits all models.
   *
   * @param values for each objective, its value at each design
   * @param centres for each objective, the value near which errors matter most
   * @param learning false to keep the kernels and the chain's order; the first fit must learn
   */
  void fit(double[][] designs, double[][] values, double[] centres, boolean learning) {
    Arrays.setAll(models, k -> learners.get(k).fit(designs, values[k], centres[k], learning));
    if (learning) {
      learnOrder(designs, values);
    }
    double[][] inputs = widened(designs);
    for (int place = 0; place < objectives; place++) {
      int k = order[place];
      if (chained[k]) {
        // The last has already learnt with just these features.
        int iterations = learning && place < objectives - 1 ? ITERATIONS : 0;
        Kernel kernel = learning ? withOthers[k] : withEarlier[k];
        models[k] = models[k].on(inputs, kernel).learn(iterations);
        withEarlier[k] = models[k].kernel();
      }
      inputs = with(inputs, k, models[k].standardValues());
    }
  }

  /** The objective that the others explain least comes first. */
  private void learnOrder(double[][] designs, double[][] values) {
    double[] errorsLeft = new double[objectives];
    for (int k = 0; objectives > 1 && k < objectives; k++) {
      double[][] inputs = widened(designs);
      for (int other = 0; other < objectives; other++) {
        inputs = other == k ? inputs : with(inputs, other, models[other].standardValues());
      }
      Kernel kernel = order.length == 0 ? models[k].kernel().widened(objectives) : withOthers[k];
      GaussianProcess informed = models[k].on(inputs, kernel).learn(ITERATIONS);
      withOthers[k] = informed.kernel();
      double share = error(informed, values[k]) / error(models[k], values[k]);
      errorsLeft[k] = Double.isNaN(share) ? 1 : share;
    }
    order = Order.descending(errorsLeft);
    Arrays.fill(chained, false);
    for (int place = 1; place < objectives; place++) {
      chained[order[place]] = errorsLeft[order[place]] < MOST_ERROR_LEFT;
    }
  }

  private static double error(GaussianProcess model, double[] values) {
    return model.leftOutError(values, Order.identity(values.length));
  }

  /** For each objective. */
  List<Estimate> at(double[][] designs) {
    Estimate[] estimates = new Estimate[objectives];
    double[][] inputs = widened(designs);
    for (int k : order) {
      double[][] seen = chained[k] ? inputs : designs;
      estimates[k] = new Estimate(models[k], seen, models[k].means(Fronts.columns(seen)));
      inputs = with(inputs, k, models[k].standardised(estimates[k].means()));
    }
    return List.of(estimates);
  }

  /** With a feature for each objective, which tells nothing while it is 0 throughout. */
  private double[][] widened(double[][] designs) {
    return Arrays.stream(designs)
        .map(design -> Arrays.copyOf(design, features + objectives))
        .toArray(double[][]::new);
  }

  private double[][] with(double[][] inputs, int objective, double[] values) {
    double[][] filled = Arrays.stream(inputs).map(double[]::clone).toArray(double[][]::new);
    IntStream.range(0, filled.length).forEach(i -> filled[i][features + objective] = values[i]);
    return filled;
  }
}
