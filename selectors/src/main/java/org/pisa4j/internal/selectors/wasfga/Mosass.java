package org.pisa4j.internal.selectors.wasfga;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * The local search of variant 3: random steps with a learnt bias and radius, each tried forwards
 * and then backwards. It works in unit coordinates and needs every outcome before its next trial.
 */
final class Mosass {
  private static final Parameter<Integer> STEPS =
      whole("search_steps", 1, "icmax, the most steps of one search", 50);
  private static final Parameter<Integer> PATIENCE =
      whole("search_patience", 1, "Maxfcnt, the failures in a row that end it", 5);
  private static final Parameter<Integer> SUCCESSES =
      whole("search_successes", 0, "Scnt: more successes in a row expand the radius", 5);
  private static final Parameter<Integer> FAILURES =
      whole("search_failures", 0, "Fcnt: more failures in a row contract it", 3);
  private static final Parameter<Double> EXPANSION =
      Parameter.real("search_expansion", 1, 1000, "variant 3: ex, the factor that expands it")
          .orElse(2.0);
  private static final Parameter<Double> CONTRACTION =
      share("search_contraction", "ct, the factor that contracts it", 0.5);
  private static final Parameter<Double> LEAST_RADIUS =
      share("search_radius_min", "share of the first radius below which it starts over", 0.001);
  private static final Parameter<Double> BIAS_MEMORY =
      share("bias_memory", "share of the bias that a forward success keeps", 0.2);
  private static final Parameter<Double> BIAS_GAIN =
      share("bias_gain", "share of a successful step that joins the bias", 0.4);
  private static final Parameter<Double> BIAS_DECAY =
      share("bias_decay", "share of the bias that a failure keeps", 0.5);

  static final List<Parameter<?>> KEYS =
      List.of(
          STEPS,
          PATIENCE,
          SUCCESSES,
          FAILURES,
          EXPANSION,
          CONTRACTION,
          LEAST_RADIUS,
          BIAS_MEMORY,
          BIAS_GAIN,
          BIAS_DECAY);

  private final RunContext run;
  private final Settings settings;
  private final Steps steps;
  private final double widest;
  private final double[] bias;
  private final double[] step;
  private Member current;
  private double radius = 1;
  private boolean mirrored;
  private int taken;
  private int successes;
  private int failures;

  /** A search from one member, whose radius is at most the reach of its population. */
  Mosass(RunContext run, Settings settings, Steps steps, Member start, List<Member> population) {
    this.run = run;
    this.settings = settings;
    this.steps = steps;
    current = start;
    bias = new double[run.variables()];
    step = new double[run.variables()];
    double farthest = 0;
    for (Member member : population) {
      double square = 0;
      for (int v = 0; v < bias.length; v++) {
        double gap = run.toUnit(v, member.genes()[v]) - run.toUnit(v, start.genes()[v]);
        square += gap * gap;
      }
      farthest = Math.max(farthest, square);
    }
    widest = Math.sqrt(farthest / bias.length);
  }

  private static Parameter<Integer> whole(String key, int least, String meaning, int fallback) {
    return Parameter.integer(key, least, 1_000_000, "variant 3: " + meaning).orElse(fallback);
  }

  private static Parameter<Double> share(String key, String meaning, double fallback) {
    return Parameter.real(key, 0, 1, "variant 3: " + meaning).orElse(fallback);
  }

  /** Whether it has no further trial. */
  boolean isOver() {
    return !(widest > 0) || taken >= settings.get(STEPS) || failures >= settings.get(PATIENCE);
  }

  /** The standard deviation of a step, in unit coordinates. */
  double sigma() {
    return radius * widest;
  }

  /** The next point to evaluate, whose outcome must reach {@link #learn}. */
  double[] trial() {
    if (!mirrored) {
      adaptRadius();
      Arrays.fill(step, 0);
      for (int v : steps.pickVariables()) {
        step[v] = bias[v] + sigma() * run.rng().nextGaussian();
      }
    }
    double[] point = current.genes().clone();
    for (int v = 0; v < point.length; v++) {
      if (step[v] != 0) {
        point[v] = run.fromUnit(v, run.toUnit(v, point[v]) + (mirrored ? -step[v] : step[v]));
      }
    }
    return point;
  }

  /** Takes the evaluated trial, and whether the external list accepted it. */
  void learn(Member trial, boolean listed) {
    boolean better = trial.dominates(current);
    if (better) {
      current = trial;
    }
    if (better || listed) {
      double gain = settings.get(BIAS_GAIN);
      shiftBias(mirrored ? 1 : settings.get(BIAS_MEMORY), mirrored ? -gain : gain);
      successes++;
      failures = 0;
    } else if (mirrored) {
      shiftBias(settings.get(BIAS_DECAY), 0);
      failures++;
      successes = 0;
    } else {
      mirrored = true;
      return;
    }
    mirrored = false;
    taken++;
  }

  private void adaptRadius() {
    if (successes > settings.get(SUCCESSES)) {
      radius = Math.min(1, radius * settings.get(EXPANSION));
    }
    if (failures > settings.get(FAILURES)) {
      radius *= settings.get(CONTRACTION);
    }
    if (radius < settings.get(LEAST_RADIUS)) {
      radius = 1;
      Arrays.fill(bias, 0);
    }
  }

  private void shiftBias(double kept, double gain) {
    for (int v = 0; v < bias.length; v++) {
      bias[v] = kept * bias[v] + gain * step[v];
    }
  }
}
