package org.pisa4j.internal.variators.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.journal.Leg;
import org.pisa4j.internal.variators.journal.Standing;
import org.pisa4j.internal.variators.legs.Decision;
import org.pisa4j.internal.variators.legs.Decision.Step;
import org.pisa4j.internal.variators.legs.LegSettings;
import org.pisa4j.internal.variators.legs.Legs;
import org.pisa4j.internal.variators.legs.RunIdentity;
import org.pisa4j.protocol.BadInputException;

/** Carries out what {@link Legs} decides, and records a leg's turns or holds a replay to them. */
public final class LegLog {
  private record Turn(long used, Digest designs) {}

  private final Path file;
  private final Journal journal;
  private final RunIdentity identity;
  private final List<Turn> replayed = new ArrayList<>();
  private LegSettings settings;
  private int turn;

  /** Has the journal adopt the problem, or refuses to. */
  LegLog(Path file, Journal journal, List<String> problem, LegSettings settings) {
    this.file = file;
    this.journal = journal;
    this.settings = settings;
    identity = RunIdentity.of(problem);
    Decision decision = decide();
    if (decision.refuses()) {
      String remedy =
          decision.step() == Step.UNCONFIRMED
              ? "set the key 'continue' to go on from them"
              : "restore the problem";
      throw new BadInputException(
          file
              + ": holds evaluations of "
              + decision.reason()
              + ". Nothing was changed; "
              + remedy
              + ", or use a new journal");
    }
    journal.adopt(problem);
  }

  private Decision decide() {
    return Legs.decide(null, standing(), identity, settings);
  }

  public Standing standing() {
    return journal.standing();
  }

  /** The evaluations that count against the budget so far. */
  public long spent() {
    return settings.spent(standing());
  }

  /** Whether the present leg has recorded no turn, so that this is no replay. */
  public boolean isNew() {
    return journal.turns() == 0;
  }

  /** Takes up the last leg, or begins another. After a {@code RETRY} it is to be called again. */
  public Step begin() {
    Decision decision = decide();
    Step step = decision.step();
    Leg leg = decision.leg();
    if (settings.retryFailed()
        && standing().failures() > 0
        && step != Step.RETRY
        && step != Step.RETRY_IF_ASKED) {
      Notices.warn(
          "this run has tried its failures again already; it can do so once more when it is finished");
    }
    settings = settings.withoutRetry();
    if (leg != null && step == Step.RETURN) {
      journal.returnTo(leg);
    } else if (leg != null) {
      journal.begin(leg);
    }
    return step == Step.RETRY_IF_ASKED ? begin() : step;
  }

  void beginTold() {
    Leg last = standing().leg();
    if (last.kind() != Leg.Kind.TOLD) {
      journal.begin(last.next(Leg.Kind.TOLD, spent()));
    }
  }

  /**
   * Records a turn, or checks it against the record.
   *
   * @return false if a replay has diverged; {@link #beginAfterDivergence} must follow, unless the
   *     leg is finished
   */
  public boolean follows(long used, List<double[]> designs) {
    Turn next = new Turn(used, Digest.ofAll(designs));
    if (turn < journal.turns()) {
      replayed.add(next);
    }
    if (journal.noteTurn(turn++, used, next.designs())) {
      return true;
    }
    Optional<Leg> own = Legs.afterDivergence(standing(), settings);
    Notices.warn(
        file
            + ": after "
            + used
            + " evaluations this run diverges from the one that it resumes, as with another selector or release. "
            + (own.isPresent()
                ? "The journal stays, and serves as a cache."
                : "It goes on from all that the journal knows."));
    if (own.isPresent()) {
      journal.begin(own.get());
      for (int i = 0; i < replayed.size(); i++) {
        journal.noteTurn(i, replayed.get(i).used(), replayed.get(i).designs());
      }
    }
    return own.isPresent();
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

  public void end(long used) {
    journal.noteEnd(used);
  }
}
