package org.pisa4j.internal.variators.legs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.journal.Leg;

/** Decides how a run stands to its journal's last leg, and records its turns. */
public final class Legs {
  /** What a run starts from. */
  public enum Start {
    /** A first sample, as if there were no journal. */
    SEED,
    /** The designs that the journal knew when the leg began. */
    KNOWN,
    /** Nothing is left to do, and the recorded result stays. */
    FINISHED
  }

  private record Turn(long used, Digest designs) {}

  private final Journal journal;
  private final Path file;
  private final LegSettings settings;
  private final Evaluation evaluation;
  private final List<Turn> replayed = new ArrayList<>();
  private int turn;

  public Legs(Journal journal, Path file, LegSettings settings, Evaluation evaluation) {
    this.journal = journal;
    this.file = file;
    this.settings = settings;
    this.evaluation = evaluation;
  }

  /** The evaluations that count against the budget so far. */
  public long spent() {
    return Math.max(
        journal.spent(), journal.leg().isOfFormatOne() ? settings.monitor().spent() : 0);
  }

  /** Makes the failures due for another try if that is wanted, and tells whether there are any. */
  public boolean beginRetry() {
    if (!evaluation.retryFailed() || journal.failures().findAny().isEmpty()) {
      return false;
    }
    Leg last = journal.leg();
    if (last.kind() == Leg.Kind.RETRY) {
      return true;
    }
    if (journal.hasRetried() && settings.isRepeatOf(last) && !journal.isEdited()) {
      Notices.warn(
          "this run has tried its failures again already; it can do so once more when it is finished");
      return false;
    }
    journal.begin(last.next(Leg.Kind.RETRY, spent()));
    return true;
  }

  /** Whether this is a run of its own, for which the journal is only a cache. */
  public boolean isSeparate() {
    Leg last = journal.leg();
    boolean shorter =
        settings.budget() < journal.spent()
            && (last.isOfFormatOne() || settings.budget() < last.budget());
    return !evaluation.mayContinue()
        && (settings.monitor().fromSeed()
            || journal.isShared()
            || !settings.isMethodOf(last)
            || shorter);
  }

  /** Takes up the last leg, or begins a new one. */
  public Start begin() {
    Leg last = journal.leg();
    boolean repeat = settings.isRepeatOf(last) && !journal.isEdited();
    boolean cold = last.startsFromSeed();
    boolean replayable = cold || (last.kind() == Leg.Kind.LATER && !settings.monitor().fromSeed());
    boolean remade = settings.monitor().fromSeed() && !settings.monitor().method().isEmpty();
    boolean replays =
        replayable
            && !evaluation.async()
            && !(remade && (journal.isFinished() || last.isOfFormatOne()));
    if (repeat && journal.isFinished() && !replays && !isSeparate()) {
      return Start.FINISHED;
    }
    if (repeat && replays) {
      return cold ? Start.SEED : Start.KNOWN;
    }
    boolean mayReturn =
        !evaluation.mayContinue()
            && !settings.monitor().fromSeed()
            && !settings.monitor().method().isEmpty()
            && (cold || isSeparate());
    if (mayReturn && journal.returnTo(settings.leg(Leg.Kind.LATER, 0))) {
      return Start.FINISHED;
    }
    if (journal.size() == 0 || isSeparate()) {
      boolean another = journal.isShared() || !settings.isMethodOf(last);
      journal.begin(
          settings.leg(
              unlessAsync(journal.size() > 0 && another ? Leg.Kind.SEPARATE : Leg.Kind.FIRST), 0));
      return Start.SEED;
    }
    journal.begin(settings.leg(unlessAsync(Leg.Kind.LATER), spent()));
    return Start.KNOWN;
  }

  private Leg.Kind unlessAsync(Leg.Kind kind) {
    return evaluation.async() ? Leg.Kind.UNREPEATABLE : kind;
  }

  /**
   * Records a turn, or checks it against the record.
   *
   * @return false if a replay has diverged; {@link #beginAfterDivergence} must follow, unless the
   *     leg is finished
   */
  public boolean follows(long used, List<double[]> designs) {
    Turn next = new Turn(used, Digest.ofAll(designs));
    boolean replaying = turn < journal.turns();
    if (replaying) {
      replayed.add(next);
    }
    if (journal.noteTurn(turn++, used, next.designs())) {
      return true;
    }
    boolean another = isAnotherSelector();
    Notices.warn(
        file
            + ": after "
            + used
            + " evaluations this run diverges from the one that it resumes, as with another selector or release. "
            + (another
                ? "The journal stays, and serves as a cache."
                : "It goes on from all that the journal knows."));
    if (another) {
      journal.begin(
          settings.leg(
              settings.monitor().method().isEmpty() ? Leg.Kind.SEPARATE : Leg.Kind.FIRST, 0));
      for (int i = 0; i < replayed.size(); i++) {
        journal.noteTurn(i, replayed.get(i).used(), replayed.get(i).designs());
      }
    }
    return another;
  }

  /** Whether a replay that diverges is a run of its own, as when selectors are swapped by hand. */
  private boolean isAnotherSelector() {
    Leg last = journal.leg();
    boolean finished =
        journal.isFinished()
            || (last.isOfFormatOne() && journal.spent() >= 0.9 * (double) settings.budget());
    MonitorFacts monitor = settings.monitor();
    return !evaluation.mayContinue()
        && last.kind() != Leg.Kind.LATER
        && (monitor.fromSeed() || (monitor.method().isEmpty() && finished));
  }

  /**
   * Begins a leg in the middle of the run.
   *
   * @param opening whether the selector has seen nothing yet, so that the leg can be replayed
   */
  public void beginAfterDivergence(boolean opening) {
    journal.begin(settings.leg(opening ? Leg.Kind.LATER : Leg.Kind.UNREPEATABLE, spent()));
    turn = 0;
  }
}
