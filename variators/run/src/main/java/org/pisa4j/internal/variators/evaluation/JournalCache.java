package org.pisa4j.internal.variators.evaluation;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.definition.Signature;
import org.pisa4j.internal.variators.definition.Simulator;
import org.pisa4j.internal.variators.journal.Entry;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Problem;

/** A run's view of its journal, with the tables beside it. */
public final class JournalCache implements EvaluationCache {
  private final Journal journal;
  private final Scoring scoring;
  private final ModelWatch model;
  private final EvaluationTables tables;
  private final boolean retryFailed;
  private final boolean local;

  /** Until something succeeds, the fault is more likely the set-up's than a design's. */
  private final Map<Digest, Entry> earlyFailures = new LinkedHashMap<>();

  private JournalCache(
      Path file, Journal journal, Problem problem, Evaluation settings, boolean evaluates) {
    this.journal = journal;
    retryFailed = settings.retryFailed();
    local = settings.spark() == null;
    scoring = new Scoring(problem, journal.problem());
    model = new ModelWatch(file, journal, problem);

    if (evaluates) {
      model.compareValues(scoring, settings.mayContinue());
    }
    model.noteFiles();
    boolean learnt =
        problem instanceof Simulator simulator
            && new LaterOutputs(
                    file.toAbsolutePath().resolveSibling(""), journal, scoring, problem, simulator)
                .read();
    tables = new EvaluationTables(file, journal, problem, scoring, learnt);
  }

  /**
   * Opens or creates a journal, and holds it until this is closed.
   *
   * @param evaluates whether the problem may be asked for values
   */
  public static JournalCache open(
      Path file, ProblemChoice choice, Problem problem, Evaluation settings, boolean evaluates) {
    Journal journal = Journal.open(file, Signature.of(choice, problem), settings.mayContinue());
    try {
      return new JournalCache(file, journal, problem, settings, evaluates);
    } catch (RuntimeException e) {
      journal.close();
      throw e;
    }
  }

  public Journal journal() {
    return journal;
  }

  public Scoring scoring() {
    return scoring;
  }

  public EvaluationTables tables() {
    return tables;
  }

  Path failuresFile() {
    return tables.file(EvaluationTables.FAILURES);
  }

  @Override
  public @Nullable Outcome find(double[] design) {
    Entry early = earlyFailures.isEmpty() ? null : earlyFailures.get(Digest.of(design));
    if (early != null) {
      return new Outcome.Failed(early.cause(), early.folder());
    }
    return journal
        .find(design)
        .filter(stored -> !(retryFailed && stored.due()))
        .map(scoring::outcome)
        .orElse(null);
  }

  @Override
  public int starting() {
    // A cluster got its copy of the model when the run began.
    if (local) {
      model.beforeDesign();
    }
    return journal.model();
  }

  @Override
  public void add(Job job, Outcome outcome, double seconds) {
    double[] values =
        outcome instanceof Outcome.Evaluated evaluated ? evaluated.values() : new double[0];
    String cause = outcome instanceof Outcome.Failed failed ? failed.cause() : "";
    Entry entry =
        new Entry(job.design(), values, cause, outcome.folder(), job.place(), job.model(), seconds);
    model.afterDesign();
    if (entry.failed() && !journal.hasSuccess()) {
      earlyFailures.put(Digest.of(entry.design()), entry);
      tables.addUnstored(entry);
      return;
    }
    int known = journal.size();
    Journal.Stored stored = journal.add(entry);
    earlyFailures.values().forEach(journal::add);
    earlyFailures.clear();

    tables.add(stored, journal.size() == known + 1);
  }

  @Override
  public void forget(List<double[]> designs) {
    if (!designs.isEmpty()) {
      journal.noteOutage(designs);
      tables.outdate();
    }
  }

  @Override
  public void end(Evaluator evaluator) {
    model.whileEnding(evaluator::close);
  }

  @Override
  public void close() {
    try (journal) {
      tables.settle();
    }
  }
}
