package org.pisa4j.internal.variators.legs;

import org.pisa4j.internal.variators.journal.Leg;

/**
 * What decides whether a run replays a journal's leg, or begins another.
 *
 * @param digest of all that shapes the run but the budget
 * @param formatOneKey the seed, budget and generations as typed, by which format 1 knew a run
 */
public record LegSettings(String digest, String formatOneKey, long budget, MonitorFacts monitor) {
  boolean isMethodOf(Leg leg) {
    if (leg.isOfFormatOne()) {
      return leg.settings().startsWith(formatOneKey.substring(0, formatOneKey.indexOf(' ') + 1));
    }
    return leg.settings().isEmpty() || leg.settings().equals(digest);
  }

  boolean isRepeatOf(Leg leg) {
    return leg.isOfFormatOne()
        ? leg.settings().equals(formatOneKey)
        : leg.settings().equals(digest) && leg.budget() == budget;
  }

  Leg leg(Leg.Kind kind, long spent) {
    return new Leg(kind, digest, budget, spent, monitor.size(), monitor.region());
  }
}
