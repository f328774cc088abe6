package org.pisa4j.internal.monitor.assess;

import java.util.List;

/** A selector's comparisons with the others. Those with too few runs are counted apart. */
public record Tally(int wins, int ties, int losses, int untested) {
  public static final Tally NONE = new Tally(0, 0, 0, 0);

  static Tally of(String selector, List<Comparison> comparisons) {
    Tally tally = NONE;
    for (Comparison comparison : comparisons) {
      int first = comparison.first().equals(selector) ? 1 : 0;
      int second = comparison.second().equals(selector) ? 1 : 0;
      tally =
          tally.plus(
              switch (comparison.outcome()) {
                case WIN -> new Tally(first, 0, second, 0);
                case LOSS -> new Tally(second, 0, first, 0);
                case TIE -> new Tally(0, first + second, 0, 0);
                case TOO_FEW_RUNS -> new Tally(0, 0, 0, first + second);
              });
    }
    return tally;
  }

  /** The comparisons that had enough runs. */
  public int tested() {
    return wins + ties + losses;
  }

  public Tally plus(Tally other) {
    return new Tally(
        wins + other.wins, ties + other.ties, losses + other.losses, untested + other.untested);
  }
}
