package org.pisa4j.internal.variators.history;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Crediting;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.definition.Signature;
import org.pisa4j.internal.variators.definition.Simulator;
import org.pisa4j.internal.variators.files.DesignTable;
import org.pisa4j.internal.variators.journal.Call;
import org.pisa4j.internal.variators.journal.HandedOut;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.journal.Standing;
import org.pisa4j.internal.variators.legs.LegSettings;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.BadInputException;

/** The history of a run that keeps a journal, with the tables beside it. */
public final class JournalHistory extends RunHistory {
  private final Journal journal;
  private final LegLog legs;
  private final Scoring scoring;
  private final ModelWatch model;
  private final EvaluationTables tables;
  private final boolean retryFailed;
  private final boolean followsEdits;

  /** Until something succeeds, the fault is more likely the set-up's than a design's. */
  private final Map<Digest, Call> earlyFailures = new LinkedHashMap<>();

  /** Designs whose calls by an earlier version of the model count as unknown. */
  private final Set<Digest> renewed = new HashSet<>();

  /** Who evaluates the designs. */
  public enum Evaluated {
    HERE,
    /** It got its copy of the model when the run began. */
    ON_A_CLUSTER,
    /** The problem is never asked for values. */
    BY_THE_USER
  }

  private JournalHistory(
      Path file,
      Journal journal,
      ProblemChoice choice,
      Problem problem,
      LegSettings settings,
      Evaluated where) {
    super(problem, true);
    this.journal = journal;
    retryFailed = settings.retryFailed();
    followsEdits = where == Evaluated.HERE;
    legs = new LegLog(file, journal, Signature.of(choice, problem), settings);
    scoring = new Scoring(problem, journal.problem());
    model = new ModelWatch(file, journal, problem);
    if (where != Evaluated.BY_THE_USER) {
      model.compareValues(scoring, settings.mayContinue());
    }
    model.noteFiles();
    boolean learnt =
        problem instanceof Simulator simulator
            && new LaterOutputs(
                    file.toAbsolutePath().resolveSibling(""), journal, scoring, simulator)
                .read();
    tables = new EvaluationTables(file, journal, problem, scoring, learnt);
    if (where == Evaluated.BY_THE_USER) {
      tables.assumeCurrent();
    }
  }

  /**
   * Opens or creates a journal, and holds it until this is closed.
   *
   * @throws BadInputException if it is in use, damaged or another problem's; it is then unchanged
   */
  public static JournalHistory open(
      Path file, ProblemChoice choice, Problem problem, LegSettings settings, Evaluated where) {
    Journal journal = Journal.open(file);
    try {
      return new JournalHistory(file, journal, choice, problem, settings, where);
    } catch (RuntimeException e) {
      journal.close();
      throw e;
    }
  }

  public LegLog legs() {
    return legs;
  }

  @Override
  public synchronized @Nullable Scored find(double[] design) {
    Call early = earlyFailures.isEmpty() ? null : earlyFailures.get(Digest.of(design));
    if (early != null) {
      return new Scored(early.number(), design, Objects.requireNonNull(early.failure()));
    }
    return journal
        .find(design)
        .filter(stored -> !(retryFailed && stored.due()) && !isRenewed(design))
        .map(scoring::scored)
        .orElse(null);
  }

  @Override
  public synchronized Call begin(double[] design, long place) {
    if (followsEdits) {
      model.beforeDesign();
    }
    return Call.begun(journal.number(design), design, place, journal.model());
  }

  @Override
  public synchronized void end(Call call, Outcome outcome, double seconds) {
    Call ended = call.ended(outcome, seconds);
    model.afterDesign();
    if (!call.conditions().isEmpty()) {
      // A design's values, and so its row in the tables, are still those of its plain call.
      journal.add(ended);
      return;
    }
    if (ended.failed() && !journal.hasSuccess()) {
      earlyFailures.put(Digest.of(ended.design()), ended);
      tables.addUnstored(ended);
      return;
    }
    int known = journal.size();
    Journal.Stored stored = journal.add(ended);
    earlyFailures.values().forEach(journal::add);
    earlyFailures.clear();
    tables.add(stored, journal.size() == known + 1);
  }

  @Override
  public synchronized void forget(List<double[]> designs) {
    if (!designs.isEmpty()) {
      journal.noteOutage(designs);
      tables.outdate();
    }
  }

  /**
   * Has some of these evaluated again, up to so many: those that an earlier version of the model
   * made.
   */
  public synchronized void renew(Collection<double[]> designs, int most) {
    designs.stream().filter(journal::isOutdated).limit(most).map(Digest::of).forEach(renewed::add);
  }

  private synchronized boolean isRenewed(double[] design) {
    return !renewed.isEmpty() && renewed.contains(Digest.of(design)) && journal.isOutdated(design);
  }

  /** The version of the model that made a known design. */
  public int version(double[] design) {
    return tables.version(design);
  }

  /** Counts anew, as after an outage. */
  public void recount() {
    tally().recount(journal.standing().spent(), journal.standing().failures());
  }

  @Override
  public Inherited inherited() {
    Call sound =
        journal
            .lastSuccess()
            .map(Journal.Stored::call)
            .filter(
                call ->
                    problem instanceof Simulator
                        ? scoring.hasChoices(call.design())
                        : scoring.isAllowed(call.design()))
            .orElse(null);
    return new Inherited(
        journal.size() == 0 ? 0 : journal.standing().spent(),
        sound,
        journal.lastFailures().stream().map(one -> one.call().design()).toList(),
        "; see " + tables.file(EvaluationTables.FAILURES));
  }

  /**
   * Reads known designs into a collection, and makes them the counts.
   *
   * @param all false for only those that the present leg began from
   * @param reader sees each that is usable
   */
  public void recall(boolean all, KnownDesigns known, Consumer<Scored> reader) {
    Tally counted = new Tally(problem);
    (all ? journal.evaluations() : journal.earlierEvaluations())
        .forEachOrdered(
            stored -> {
              Scored scored = scoring.usable(stored);
              if (scored == null) {
                counted.addUnusable(stored.call().number(), stored.call().failed());
              } else if (!isRenewed(scored.design())) {
                counted.add(scored);
                known.add(scored);
                reader.accept(scored);
              }
            });
    counted.warnOfUnusable();
    tally().restart(counted, all ? legs.spent() : journal.standing().leg().spent());
  }

  /**
   * Every design that has a call, with what the simulator said, which has NaN for what is lacking.
   */
  public void forEachDesign(BiConsumer<Call, double[]> reader) {
    journal.evaluations().forEach(stored -> reader.accept(stored.call(), scoring.answer(stored)));
  }

  /** The failures that are due for another try. */
  public List<double[]> due() {
    return journal
        .failures()
        .filter(Journal.Stored::due)
        .map(stored -> stored.call().design())
        .filter(scoring::isAllowed)
        .toList();
  }

  /** The result as it was last written, or as it was when the present leg began. */
  public List<Scored> result(boolean last) {
    return (last ? journal.result() : journal.earlierResult())
        .stream()
            .flatMap(one -> Stream.ofNullable(scoring.usable(one)))
            .filter(one -> !isRenewed(one.design()))
            .toList();
  }

  /** Notes a result that later legs may not fall behind. */
  public void noteResult(List<Scored> front) {
    journal.noteResult(front.stream().map(Scored::design).toList());
  }

  public void writeNondominated(List<Scored> designs) {
    tables.writeNondominated(designs);
  }

  /** Format 1 kept the result only in its table. */
  public void adoptResult(Path table) {
    Standing now = journal.standing();
    if (now.leg().isOfFormatOne() && !now.edited() && journal.result().isEmpty()) {
      try {
        journal.noteResult(DesignTable.read(table, Domain.allOf(problem)));
      } catch (BadInputException noFront) {
        // The journal's best designs will make one.
      }
    }
  }

  /** A design's plain call, and then its others. */
  public List<Call> calls(double[] design) {
    return journal.calls(design).stream().map(Journal.Stored::call).toList();
  }

  /** Whether the design has a call, though that may lack a value. */
  public boolean knows(double[] design) {
    return journal.find(design).isPresent();
  }

  /** All designs that were ever handed out, in that order. */
  public List<HandedOut> handedOut() {
    return journal.handedOut();
  }

  /** Those of them that have no result yet. */
  public List<HandedOut> pending() {
    return handedOut().stream()
        .filter(out -> journal.isPending(out) && scoring.hasChoices(out.design()))
        .toList();
  }

  /** No result is expected of these pending designs any more. */
  public void withdraw(Collection<Long> numbers) {
    Set<Long> out = pending().stream().map(one -> (long) one.number()).collect(Collectors.toSet());
    for (long number : numbers) {
      if (!out.contains(number)) {
        throw new BadInputException(
            "design "
                + number
                + " is not pending, and nothing was withdrawn; 'ask --pending --numbers' lists those that are");
      }
    }
    journal.noteWithdrawn(numbers);
  }

  /** Whether the user was ever given the numbers of pending designs. */
  public boolean isNumbered() {
    return journal.isNumbered();
  }

  public void noteNumbered() {
    journal.noteNumbered();
  }

  @Override
  public void keepNumber(Call call) {
    journal.noteNamed(call);
  }

  public boolean isAllowed(double[] design) {
    return scoring.isAllowed(design);
  }

  public HandedOut handOut(double[] design, Crediting.Origin origin) {
    return journal.handOut(design, origin);
  }

  /**
   * Stores a call that was made elsewhere, which the function ends.
   *
   * @param planned the number of the design that was handed out, if this one was made in its place;
   *     else 0
   */
  public void tell(double[] design, long planned, UnaryOperator<Call> ending) {
    legs.beginTold();
    long number = planned > 0 ? planned : journal.number(design);
    if (planned > 0) {
      // What was really made takes the place of a failure that was told for the plan.
      forget(
          journal
              .failures()
              .map(Journal.Stored::call)
              .filter(call -> call.number() == planned)
              .map(Call::design)
              .toList());
    }
    journal.add(
        ending.apply(Call.begun(number, design, journal.standing().spent(), journal.model())));
    tables.outdate();
  }

  @Override
  public RunCounts counts() {
    return tally().counts(journal.versions(), journal.designsByLeg());
  }

  @Override
  public void whileEnding(Runnable ending) {
    model.whileEnding(ending);
  }

  @Override
  public void settle() {
    tables.settle();
  }

  @Override
  public void close() {
    try (journal) {
      tables.settle();
    }
  }
}
