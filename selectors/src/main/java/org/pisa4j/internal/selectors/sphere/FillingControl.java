package org.pisa4j.internal.selectors.sphere;

import java.util.List;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** The two controlled values of surface-filling crossover: the share r and the shape β. */
final class FillingControl {
  private static final Parameter<Double> ALPHA =
      Parameter.real("beta_alpha", 1, 1e6, "paper: first shape of the Beta distribution of blends")
          .orElse(4.0);
  private static final Parameter<Double> BETA =
      Parameter.real("beta", 1, 1e6, "paper: its second shape at the start")
          .unset("the middle of its range");
  private static final Parameter<Double> LOG_BETA_MIN =
      Parameter.positive("log_beta_min", 6, "paper: least log10 of beta").orElse(0.25);
  private static final Parameter<Double> LOG_BETA_MAX =
      Parameter.positive("log_beta_max", 6, "paper: largest log10 of beta").orElse(1.25);
  private static final Parameter<Double> SHARE =
      Parameter.positive("share", 1, "paper: r, the share of the archive in the first chain")
          .unset("the middle of its range");
  private static final Parameter<Double> SHARE_MIN =
      Parameter.positive("share_min", 1, "paper: least r").orElse(0.1);
  private static final Parameter<Double> SHARE_MAX =
      Parameter.positive("share_max", 1, "paper: largest r").orElse(0.5);
  private static final Parameter<Double> NEAR_SHARE =
      Parameter.real("near_share", 0, 1, "paper: share of blends near a parent that moves beta")
          .orElse(0.25);
  private static final Parameter<Double> STEP_DOWN =
      Parameter.positive("step_down", 1, "paper: factor that lowers log10 of beta, and 1/r")
          .orElse(0.9);
  private static final Parameter<Double> STEP_UP =
      Parameter.real("step_up", 1, 100, "paper: factor that raises them").orElse(1.1);

  static final List<Parameter<?>> KEYS =
      List.of(
          ALPHA,
          BETA,
          LOG_BETA_MIN,
          LOG_BETA_MAX,
          SHARE,
          SHARE_MIN,
          SHARE_MAX,
          NEAR_SHARE,
          STEP_DOWN,
          STEP_UP);

  private record Range(double least, double most) {
    static Range of(Settings settings, Parameter<Double> least, Parameter<Double> most) {
      if (settings.get(least) > settings.get(most)) {
        throw settings.has(least)
            ? settings.invalid(least, "must not be above '" + most.key() + "'")
            : settings.invalid(most, "must not be below '" + least.key() + "'");
      }
      return new Range(settings.get(least), settings.get(most));
    }

    double clamp(double value) {
      return Math.max(least, Math.min(most, value));
    }

    double start(Settings settings, Parameter<Double> key) {
      double start = settings.find(key).orElse((least + most) / 2);
      if (start < least || start > most) {
        throw settings.invalid(
            key, "must be from " + Numbers.plain(least) + " to " + Numbers.plain(most));
      }
      return start;
    }
  }

  private final double alpha;
  private final Range logBetas;
  private final Range shares;
  private final double nearShare;
  private final double stepDown;
  private final double stepUp;
  private double beta;
  private double share;

  FillingControl(Settings settings) {
    alpha = settings.get(ALPHA);
    logBetas = Range.of(settings, LOG_BETA_MIN, LOG_BETA_MAX);
    shares = Range.of(settings, SHARE_MIN, SHARE_MAX);
    nearShare = settings.get(NEAR_SHARE);
    stepDown = settings.get(STEP_DOWN);
    stepUp = settings.get(STEP_UP);
    beta =
        new Range(StrictMath.pow(10, logBetas.least()), StrictMath.pow(10, logBetas.most()))
            .start(settings, BETA);
    share = shares.start(settings, SHARE);
  }

  double beta() {
    return beta;
  }

  double share() {
    return share;
  }

  /** How far a blend lies from its first parent towards its second: a draw of Beta(α, β). */
  double draw(Rng rng) {
    double first = gamma(alpha, rng);
    return first / (first + gamma(beta, rng));
  }

  /** Algorithm 5 of the paper. */
  void update(Counters counters) {
    int good = counters.k1() + counters.k3();
    int bad = counters.k2() + counters.k4();
    double exponent = StrictMath.log10(beta);
    if (Math.max(counters.k5(), counters.k6()) >= nearShare * (good + bad)) {
      exponent *= counters.k5() > counters.k6() ? stepDown : stepUp;
    }
    beta = StrictMath.pow(10, logBetas.clamp(exponent));
    share = shares.clamp(share / (good >= bad ? stepDown : stepUp));
  }

  /** Marsaglia and Tsang's method, for a shape of at least 1. */
  private static double gamma(double shape, Rng rng) {
    double d = shape - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double normal = rng.nextGaussian();
      double root = 1 + c * normal;
      double cube = root * root * root;
      if (cube > 0
          && StrictMath.log(rng.nextDouble())
              < normal * normal / 2 + d * (1 - cube + StrictMath.log(cube))) {
        return d * cube;
      }
    }
  }
}
