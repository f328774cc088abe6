package org.pisa4j.internal.variators.benchmarks;

import java.util.List;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** Provides {@code wfg1} to {@code wfg9}. */
public abstract class WfgProvider extends BenchmarkProvider {
  private static final int USUAL_DISTANCE_VARIABLES = 20;
  private static final double USUAL_BIAS = 0.02;
  private static final Parameter<Integer> K =
      Parameter.integer(
              "k",
              1,
              Limits.VARIABLES - USUAL_DISTANCE_VARIABLES,
              "position variables; a multiple of objectives - 1")
          .unset("2 (objectives - 1)");
  private static final Parameter<Double> BIAS =
      Parameter.positive("bias", 100, "exponent of the polynomial bias; 1 is no bias")
          .orElse(USUAL_BIAS);

  private final int number;

  WfgProvider(int number, String character) {
    super("wfg" + number, "2 or more objectives; " + character);
    this.number = number;
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return number == 1 ? List.of(K, BIAS) : List.of(K);
  }

  @Override
  public final Problem create(Settings settings) {
    int objectives = objectives(settings, 3);
    int k = settings.find(K).orElse(2 * (objectives - 1));
    if (k % (objectives - 1) != 0) {
      throw settings.invalid(
          K,
          "must be a multiple of "
              + (objectives - 1)
              + " for "
              + name()
              + " with "
              + objectives
              + " objectives");
    }
    boolean paired = number == 2 || number == 3;
    int variables =
        atLeast(
            settings,
            VARIABLES,
            k + USUAL_DISTANCE_VARIABLES,
            k + (paired ? 2 : 1),
            " with k = " + k);
    if (paired && (variables - k) % 2 != 0) {
      throw settings.invalid(
          VARIABLES, "must exceed k = " + k + " by an even number for " + name());
    }
    return new Wfg(number, objectives, variables, k, number == 1 ? settings.get(BIAS) : USUAL_BIAS);
  }

  public static final class Wfg1 extends WfgProvider {
    public Wfg1() {
      super(1, "mixed front, strongly biased");
    }
  }

  public static final class Wfg2 extends WfgProvider {
    public Wfg2() {
      super(2, "convex front in bands, non-separable");
    }
  }

  public static final class Wfg3 extends WfgProvider {
    public Wfg3() {
      super(3, "linear front that narrows, non-separable");
    }
  }

  public static final class Wfg4 extends WfgProvider {
    public Wfg4() {
      super(4, "concave front, multimodal");
    }
  }

  public static final class Wfg5 extends WfgProvider {
    public Wfg5() {
      super(5, "concave front, deceptive");
    }
  }

  public static final class Wfg6 extends WfgProvider {
    public Wfg6() {
      super(6, "concave front, non-separable");
    }
  }

  public static final class Wfg7 extends WfgProvider {
    public Wfg7() {
      super(7, "concave front, position biased by distance");
    }
  }

  public static final class Wfg8 extends WfgProvider {
    public Wfg8() {
      super(8, "concave front, distance biased by position");
    }
  }

  public static final class Wfg9 extends WfgProvider {
    public Wfg9() {
      super(9, "concave front, deceptive, multimodal and non-separable");
    }
  }
}
