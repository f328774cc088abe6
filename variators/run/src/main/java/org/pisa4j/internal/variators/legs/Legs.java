package org.pisa4j.internal.variators.legs;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.parameters.SmallBudget;
import org.pisa4j.internal.variators.definition.ProblemFacts;
import org.pisa4j.internal.variators.journal.Leg;
import org.pisa4j.internal.variators.journal.Standing;
import org.pisa4j.internal.variators.legs.Decision.Step;

/** The rules by which a run goes on, as docs/resuming.md states them. They are pure. */
public final class Legs {
  /**
   * Format 1 did not record that a run had ended; one that had spent this share counts as finished.
   */
  private static final double NEARLY_ALL = 0.9;

  private Legs() {}

  /**
   * May this run go on, and as which leg? A monitor asks before it touches a run's folder, and the
   * variator asks once it holds the journal.
   *
   * @param folder null where there is none, or its monitor has asked already
   */
  public static Decision decide(
      @Nullable Recorded folder, Standing journal, RunIdentity wanted, LegSettings settings) {
    ProblemFacts stored =
        folder != null ? new ProblemFacts(folder.identity().problem()) : journal.problem();
    if (stored != null) {
      ProblemFacts problem = new ProblemFacts(wanted.problem());
      Optional<String> obstacle = stored.obstacle(problem);
      if (obstacle.isPresent()) {
        return new Decision(Step.INCOMPATIBLE, null, "another problem: " + obstacle.get());
      }
      Optional<String> change =
          stored
              .difference(problem)
              .map(text -> "another problem: " + text)
              .or(
                  () ->
                      folder == null
                          ? Optional.empty()
                          : change(folder, wanted, settings.budget()));
      if (change.isPresent() && !(folder == null ? settings.mayContinue() : settings.confirmed())) {
        return new Decision(Step.UNCONFIRMED, null, change.get());
      }
      if (folder != null
          && change.isEmpty()
          && folder.finished()
          && folder.budget() == settings.budget()
          && !(settings.retryFailed() && folder.failures() > 0)) {
        return Decision.to(Step.FINISHED, null);
      }
    }
    return retry(journal, settings).orElseGet(() -> leg(journal, settings));
  }

  private static Optional<String> change(Recorded folder, RunIdentity wanted, long budget) {
    // A quick problem's budget may rise past the rule for small ones, which is no change of the
    // user's.
    boolean outgrown =
        !folder.journalled()
            && SmallBudget.isSmall(folder.budget())
            && !SmallBudget.isSmall(budget);
    Optional<String> conflict =
        (outgrown ? folder.identity().beforeTheRule() : folder.identity()).conflict(wanted);
    // A budget that was raised and not spent may be taken back.
    boolean falls = budget < folder.budget() && (folder.finished() || !folder.journalled());
    return conflict.isEmpty() && falls
        ? Optional.of(
            "a budget of " + folder.budget() + ", which may rise but not fall to " + budget)
        : conflict;
  }

  private static Optional<Decision> retry(Standing journal, LegSettings settings) {
    boolean underWay = journal.leg().kind() == Leg.Kind.RETRY;
    if (!settings.retryFailed()
        || journal.failures() == 0
        || (!underWay && journal.retried() && settings.isRepeatOf(journal))) {
      return Optional.empty();
    }
    return Optional.of(
        Decision.to(
            isSeparate(journal, settings) ? Step.RETRY_IF_ASKED : Step.RETRY,
            underWay ? null : journal.leg().next(Leg.Kind.RETRY, settings.spent(journal))));
  }

  private static Decision leg(Standing journal, LegSettings settings) {
    Leg last = journal.leg();
    boolean separate = isSeparate(journal, settings);
    if (settings.isRepeatOf(journal)) {
      if (canReplay(journal, settings)) {
        return Decision.to(last.startsFromSeed() ? Step.FROM_SEED : Step.FROM_KNOWN, null);
      } else if (journal.finished() && !separate) {
        return Decision.to(Step.FINISHED, null);
      }
    }
    Leg later = settings.leg(unlessAsync(Leg.Kind.LATER, settings), settings.spent(journal));
    if (!settings.mayContinue()
        && !settings.fromSeed()
        && settings.knowsSelector()
        && (last.startsFromSeed() || separate)
        && journal.endings().contains(later.run())) {
      return Decision.to(Step.RETURN, later);
    }
    if (journal.designs() > 0 && !separate) {
      return Decision.to(Step.FROM_KNOWN, later);
    }
    boolean another = journal.designs() > 0 && (journal.shared() || !settings.isMethodOf(journal));
    return Decision.to(
        Step.FROM_SEED,
        settings.leg(unlessAsync(another ? Leg.Kind.SEPARATE : Leg.Kind.FIRST, settings), 0));
  }

  private static boolean canReplay(Standing journal, LegSettings settings) {
    Leg last = journal.leg();
    boolean remade =
        settings.fromSeed()
            && settings.knowsSelector()
            && (journal.finished() || last.isOfFormatOne());
    return !settings.async()
        && !remade
        && (last.startsFromSeed() || (last.kind() == Leg.Kind.LATER && !settings.fromSeed()));
  }

  /** Whether this is a run of its own, for which the journal is only a cache. */
  private static boolean isSeparate(Standing journal, LegSettings settings) {
    Leg last = journal.leg();
    boolean shorter =
        settings.budget() < journal.spent()
            && (last.isOfFormatOne()
                || settings.budget() < last.budget()
                || (last.startsFromSeed() && settings.budget() > last.budget()));
    return !settings.mayContinue()
        && (settings.fromSeed() || journal.shared() || !settings.isMethodOf(journal) || shorter);
  }

  private static Leg.Kind unlessAsync(Leg.Kind kind, LegSettings settings) {
    return settings.async() ? Leg.Kind.UNREPEATABLE : kind;
  }

  /**
   * Where a replay has asked for other designs than its leg did: the leg of a run of its own, as
   * when selectors are swapped by hand. Empty if the run is to go on from all that is known.
   */
  public static Optional<Leg> afterDivergence(Standing journal, LegSettings settings) {
    Leg last = journal.leg();
    boolean finished =
        journal.finished()
            || (last.isOfFormatOne()
                && (double) journal.spent() >= NEARLY_ALL * (double) settings.budget());
    boolean another =
        !settings.mayContinue()
            && last.kind() != Leg.Kind.LATER
            && (settings.fromSeed() || (!settings.knowsSelector() && finished));
    return another
        ? Optional.of(
            settings.leg(settings.knowsSelector() ? Leg.Kind.FIRST : Leg.Kind.SEPARATE, 0))
        : Optional.empty();
  }
}
