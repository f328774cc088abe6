package org.pisa4j.internal.assess.comparison;

import java.util.List;
import java.util.function.Predicate;
import org.pisa4j.internal.assess.comparison.Comparison.Outcome;

/** A selector's comparisons with the others. Those with too few runs are counted apart. */
public record WinCounts(int wins, int ties, int losses, int untested) {
  static WinCounts of(String selector, List<Comparison> comparisons) {
    List<Comparison> own =
        comparisons.stream()
            .filter(c -> c.first().equals(selector) || c.second().equals(selector))
            .toList();
    int wins =
        count(own, c -> c.outcome() == (c.first().equals(selector) ? Outcome.WIN : Outcome.LOSS));
    int ties = count(own, c -> c.outcome() == Outcome.TIE);
    int untested = count(own, c -> c.outcome() == Outcome.TOO_FEW_RUNS);
    return new WinCounts(wins, ties, own.size() - wins - ties - untested, untested);
  }

  private static int count(List<Comparison> comparisons, Predicate<Comparison> which) {
    return (int) comparisons.stream().filter(which).count();
  }

  /** The comparisons that had enough runs. */
  public int tested() {
    return wins + ties + losses;
  }
}
