package org.pisa4j.internal.selectors.nearestneighbour;

import org.pisa4j.protocol.Settings;

/**
 * How the archive compares vectors.
 *
 * @param scaled whether each objective is divided by its range over the archive
 * @param tradeOff the alpha of alpha-dominance: a gain counts only if it is more than this share of
 *     the loss in the other objectives. 0 is Pareto dominance.
 * @param lagWeight the distance to its neighbours that a newcomer forfeits for each unit that it
 *     lies behind the front
 */
record Metric(boolean scaled, double tradeOff, double lagWeight) {
  static final Metric PAPER = new Metric(false, 0, 0);

  /** With what the user has set in place of a preset's values. */
  Metric with(Settings settings) {
    return new Metric(
        settings.find(Keys.SCALE).orElse(scaled),
        settings.find(Keys.TRADE_OFF).orElse(tradeOff),
        settings.find(Keys.LAG_WEIGHT).orElse(lagWeight));
  }
}
