package org.pisa4j.internal.variators.legs;

import org.pisa4j.internal.variators.journal.Leg;
import org.pisa4j.internal.variators.journal.Standing;

/**
 * What a command asks of a run, beside the run's identity.
 *
 * @param ownDigest of the variator's settings, for where no monitor tells the whole method
 * @param formatOneKey the seed, budget and generations as typed, by which format 1 knew a run
 * @param confirmed whether the user has asked to go on though something has changed
 */
public record LegSettings(
    String ownDigest,
    String formatOneKey,
    long budget,
    boolean confirmed,
    boolean retryFailed,
    boolean async,
    Briefing monitor) {
  /** Whether the user or the run's folder has cleared it to go on from a journal. */
  public boolean mayContinue() {
    return confirmed || monitor.use() == Briefing.Use.GO_ON;
  }

  /** For a command that only tells, and so leaves a run's budget as it is. */
  public LegSettings withBudget(long stored) {
    return new LegSettings(ownDigest, formatOneKey, stored, confirmed, retryFailed, async, monitor);
  }

  /** For once the failures have been seen to. */
  public LegSettings withoutRetry() {
    return new LegSettings(ownDigest, formatOneKey, budget, confirmed, false, async, monitor);
  }

  /** The evaluations that count against the budget so far. */
  public long spent(Standing journal) {
    return Math.max(journal.spent(), journal.leg().isOfFormatOne() ? monitor.spent() : 0);
  }

  public Leg leg(Leg.Kind kind, long spent) {
    String digest = knowsSelector() ? monitor.method() : ownDigest;
    return new Leg(kind, digest, budget, spent, monitor.size(), monitor.region());
  }

  boolean knowsSelector() {
    return !monitor.method().isEmpty();
  }

  boolean fromSeed() {
    return monitor.use() == Briefing.Use.FROM_SEED;
  }

  boolean isMethodOf(Standing journal) {
    String stored = journal.leg().settings();
    if (journal.leg().isOfFormatOne()) {
      return stored.startsWith(formatOneKey.substring(0, formatOneKey.indexOf(' ') + 1));
    }
    return stored.isEmpty() || hasDigestOf(journal);
  }

  boolean isRepeatOf(Standing journal) {
    Leg last = journal.leg();
    return !journal.edited()
        && (last.isOfFormatOne()
            ? last.settings().equals(formatOneKey)
            : hasDigestOf(journal) && last.budget() == budget);
  }

  private boolean hasDigestOf(Standing journal) {
    String stored = journal.leg().settings();
    return knowsSelector()
        ? stored.equals(monitor.method())
            || (journal.former() && stored.equals(monitor.formerMethod()))
        : stored.equals(ownDigest);
  }
}
