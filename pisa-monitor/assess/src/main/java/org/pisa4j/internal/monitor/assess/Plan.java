package org.pisa4j.internal.monitor.assess;

import java.util.HashSet;
import java.util.List;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.protocol.BadInputException;

/**
 * What an assessment measures, and how it judges. A bad value throws a BadInputException.
 *
 * @param indicators the first leads the verdict and picks the median run
 * @param hvReference each coordinate of the hypervolume's reference point, where 0 and 1 are the
 *     lower and upper bounds
 * @param alpha the level at which corrected p-values count as significant
 */
public record Plan(
    List<Indicator> indicators, Scaling scaling, double hvReference, Test test, double alpha) {
  public static final Plan DEFAULT =
      new Plan(
          List.of(Indicator.HV, Indicator.IGD_PLUS, Indicator.EPS_ADD, Indicator.SPACING),
          Scaling.FRONT,
          1.1,
          Test.MANN_WHITNEY,
          0.05);

  /** Where the bounds that all selectors share on a problem come from. */
  public enum Scaling implements Keyed {
    /** The true front's extremes where it is known, else as {@link #POOL}. */
    FRONT("front"),
    /** The extremes of all final points of all runs. */
    POOL("pool"),
    /** Values stay in their own units; the bounds of {@link #FRONT} only place reference points. */
    NONE("none");

    private final String key;

    Scaling(String key) {
      this.key = key;
    }

    public static Scaling named(String name) {
      return Keyed.named("scaling", name, values());
    }

    @Override
    public String key() {
      return key;
    }
  }

  /** How two selectors are compared. */
  public enum Test implements Keyed {
    MANN_WHITNEY("mann-whitney", "Mann-Whitney test"),
    WILCOXON("wilcoxon", "Wilcoxon signed-rank test"),
    STOCHASTIC_DOMINANCE("stochastic-dominance", "stochastic dominance");

    private final String key;
    private final String title;

    Test(String key, String title) {
      this.key = key;
      this.title = title;
    }

    public static Test named(String name) {
      return Keyed.named("test", name, values());
    }

    @Override
    public String key() {
      return key;
    }

    public String title() {
      return title;
    }
  }

  public Plan {
    indicators = List.copyOf(indicators);
    if (indicators.isEmpty() || new HashSet<>(indicators).size() < indicators.size()) {
      throw new BadInputException("expected at least one indicator, and each only once");
    }
    if (!(hvReference >= 1 && hvReference <= 1000)) {
      throw new BadInputException(
          "the hypervolume reference must be from 1 to 1000, got " + Numbers.plain(hvReference));
    }
    if (!(alpha > 0 && alpha < 1)) {
      throw new BadInputException("alpha must be above 0 and below 1, got " + Numbers.plain(alpha));
    }
  }
}
