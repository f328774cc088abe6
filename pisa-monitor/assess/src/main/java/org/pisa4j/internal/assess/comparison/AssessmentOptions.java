package org.pisa4j.internal.assess.comparison;

import java.util.HashSet;
import java.util.List;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.parameters.NamedChoice;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.protocol.BadInputException;

/**
 * What an assessment measures, and how it tests. A bad value throws a BadInputException.
 *
 * @param indicators the first comes first in the verdict and picks the median run
 * @param hvReference each coordinate of the hypervolume's reference point, where 0 and 1 are the
 *     lower and upper bounds
 * @param alpha the level at which corrected p-values count as significant
 */
public record AssessmentOptions(
    List<Indicator> indicators, Scaling scaling, double hvReference, Test test, double alpha) {
  public static final AssessmentOptions DEFAULT =
      new AssessmentOptions(
          List.of(Indicator.HV, Indicator.IGD_PLUS, Indicator.EPS_ADD, Indicator.SPACING),
          Scaling.FRONT,
          1.1,
          Test.MANN_WHITNEY,
          0.05);

  /** Where the bounds that all selectors share on a problem come from. */
  public enum Scaling implements NamedChoice {
    /** The true front's extremes where it is known, else as {@link #POOL}. */
    FRONT,
    /** The extremes of all final points of all runs. */
    POOL,
    /** Values stay in their own units; the bounds of {@link #FRONT} only place reference points. */
    NONE;

    public static Scaling named(String name) {
      return NamedChoice.named("scaling", name, values());
    }
  }

  /** How two selectors are compared. */
  public enum Test implements NamedChoice {
    MANN_WHITNEY("Mann-Whitney test"),
    WILCOXON("Wilcoxon signed-rank test"),
    STOCHASTIC_DOMINANCE("stochastic dominance");

    private final String title;

    Test(String title) {
      this.title = title;
    }

    public static Test named(String name) {
      return NamedChoice.named("test", name, values());
    }

    public String title() {
      return title;
    }
  }

  public AssessmentOptions {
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

  /** Two runs measured against each other are not independent, but each matched pair is. */
  public Test testOf(Indicator indicator) {
    return indicator.pairwise() && test == Test.MANN_WHITNEY ? Test.WILCOXON : test;
  }
}
