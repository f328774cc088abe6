package org.pisa4j.internal.monitor.assess;

/** A selector's comparisons with the others. Those with too few runs are counted apart. */
public record Tally(int wins, int ties, int losses, int untested) {
  public static final Tally NONE = new Tally(0, 0, 0, 0);

  public Tally plus(Tally other) {
    return new Tally(
        wins + other.wins, ties + other.ties, losses + other.losses, untested + other.untested);
  }
}
