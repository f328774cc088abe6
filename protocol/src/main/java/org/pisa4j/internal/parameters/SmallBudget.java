package org.pisa4j.internal.parameters;

import java.util.List;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * The rule by which the default presets spend few or dear evaluations, which a monitor and a
 * selector both follow. It depends on neither the clock nor the workers.
 */
public final class SmallBudget {
  public static final Parameter<String> SURROGATES =
      Parameter.choice(
              "surrogates",
              List.of("auto", "on", "off"),
              "models propose designs; auto: the first 1,000 of a slow problem or of a budget up to 10,000")
          .orElse("auto");
  public static final Parameter<Integer> BATCH =
      Parameter.integer(
              "batch",
              1,
              Limits.INDIVIDUALS,
              "designs in the first generations, which grow to lambda")
          .unset("lambda; solve chooses where no population is given");

  /** What a monitor sets {@link #BATCH} to. */
  public static final int USUAL_BATCH = 4;

  private static final long MOST_SMALL = 10_000;
  private static final long MODELLED = 1000;

  /** With more, a thousand designs tell a model too little to pay for its cost. */
  private static final int MOST_VARIABLES = 200;

  /** A generation adds one design for so many known ones. */
  private static final int GROWTH = 16;

  private SmallBudget() {}

  public static boolean isSmall(long budget) {
    return budget <= MOST_SMALL;
  }

  /** Whether a run starts with a small sample and small generations. */
  public static boolean applies(Settings settings, long budget, boolean slow) {
    return slow || isSmall(budget) || settings.get(SURROGATES).equals("on");
  }

  /** The evaluations up to which surrogates propose designs; 0 if they never do. */
  public static long modelled(Settings settings, long budget, boolean slow, int variables) {
    return switch (settings.get(SURROGATES)) {
      case "on" -> Long.MAX_VALUE;
      case "off" -> 0;
      default -> applies(settings, budget, slow) && variables <= MOST_VARIABLES ? MODELLED : 0;
    };
  }

  /** The size of the first sample: at least 1, and at most half of a larger budget. */
  public static int firstSample(long budget, int variables) {
    return (int) Math.max(1, Math.min(budget / 2, Math.max(12, 2L * variables + 2)));
  }

  /** The designs in a generation once so many are evaluated. */
  public static int generation(int batch, int lambda, long used) {
    return (int) Math.min(lambda, Math.max(batch, used / GROWTH));
  }
}
