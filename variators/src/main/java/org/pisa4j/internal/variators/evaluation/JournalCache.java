package org.pisa4j.internal.variators.evaluation;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.process.Jvm;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.journal.Digest;
import org.pisa4j.internal.variators.journal.Entry;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.RunException;

/** A run's view of its journal, with the tables beside it. */
final class JournalCache implements EvaluationCache {
  private final Path file;
  private final Journal journal;
  private final Problem problem;
  private final String run;
  private final EvaluationTables tables;

  /** Until something succeeds, the fault is more likely the set-up's than a design's. */
  private final Map<Digest, Entry> earlyFailures = new LinkedHashMap<>();

  private long turn;
  private long asked;

  private JournalCache(Path file, Journal journal, Problem problem, String run) {
    this.file = file;
    this.journal = journal;
    this.problem = problem;
    this.run = run;
    this.tables = new EvaluationTables(file, problem);
  }

  /**
   * Takes over an open journal.
   *
   * @param run the same for runs that should ask for the same designs
   */
  static JournalCache of(
      Path file, Journal journal, Problem problem, String run, boolean retryFailed) {
    try {
      if (retryFailed) {
        journal.forgetFailures();
      }
      if (problem instanceof Simulator simulator) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        warnOfChanges(file, journal.noteFiles(simulator.namedFiles(folder)));
      }
      return new JournalCache(file, journal, problem, run);
    } catch (RuntimeException e) {
      journal.close();
      throw e;
    }
  }

  private static void warnOfChanges(Path file, List<String> changed) {
    if (!changed.isEmpty()) {
      Notices.warn(
          Spelling.quote(changed.get(0))
              + (changed.size() == 1 ? " has" : " and " + (changed.size() - 1) + " more have")
              + " changed since the evaluations in "
              + file
              + " were made. They are reused; if the model's values changed, use a new folder.");
    }
  }

  @Override
  public @Nullable Outcome find(Digest design) {
    Entry entry = journal.find(design).orElse(earlyFailures.get(design));
    return entry == null ? null : outcome(entry);
  }

  private Outcome outcome(Entry entry) {
    return entry.failed()
        ? new Outcome.Failed(entry.cause(), entry.folder())
        : Outcome.of(problem, entry.values(), entry.folder());
  }

  @Override
  public void add(double[] design, Outcome outcome) {
    if (outcome instanceof Outcome.Failed failed) {
      if (Jvm.isEnding()) {
        throw new RunException("the run was stopped");
      }
      Entry entry = new Entry(design, new double[0], failed.cause(), failed.folder());
      if (journal.isEmpty()) {
        earlyFailures.put(Digest.of(design), entry);
      } else {
        journal.add(entry);
      }
    } else if (outcome instanceof Outcome.Evaluated evaluated) {
      journal.add(new Entry(design, evaluated.values(), "", evaluated.folder()));
      earlyFailures.values().forEach(journal::add);
      earlyFailures.clear();
    }
  }

  @Override
  public void asked(List<double[]> designs) {
    if (journal.noteTurn(run, turn++, Digest.ofAll(designs))) {
      Notices.warn(
          file
              + ": after "
              + asked
              + " evaluations this run diverges from the one that it resumes, as with another"
              + " selector, setting or release. The journal stays, and serves as a cache.");
    }
    asked += designs.size();
  }

  @Override
  public void settled(List<double[]> designs, List<Outcome> outcomes) {
    for (int i = 0; i < designs.size(); i++) {
      tables.add(designs.get(i), outcomes.get(i));
    }
    tables.flush();
  }

  /** The tables end with what the journal has and this run did not ask for. */
  @Override
  public void close() {
    try (journal;
        tables) {
      for (Digest design : journal.designs()) {
        if (!tables.has(design)) {
          journal.find(design).ifPresent(entry -> tables.add(entry.design(), outcome(entry)));
        }
      }
    }
  }
}
