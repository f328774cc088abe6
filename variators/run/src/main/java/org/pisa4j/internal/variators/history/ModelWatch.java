package org.pisa4j.internal.variators.history;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.definition.ModelFiles;
import org.pisa4j.internal.variators.definition.Simulator;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.EvaluationException;
import org.pisa4j.problem.Fingerprinted;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.BadInputException;

/** Notices that a model is no longer the one that made a journal's evaluations. */
final class ModelWatch {
  private static final double CHEAP_SECONDS = 0.1;

  private final Path file;
  private final Journal journal;
  private final Problem problem;
  private SortedMap<String, String> files = new TreeMap<>();

  ModelWatch(Path file, Journal journal, Problem problem) {
    this.file = file;
    this.journal = journal;
    this.problem = problem;
  }

  /** Records the files of a simulator as they are now. */
  void noteFiles() {
    if (problem instanceof Simulator simulator) {
      note(simulator.namedFiles(folder()));
    }
  }

  /** Takes up an edit at once. A log may be written at any time by a program that stays alive. */
  void beforeDesign() {
    if (problem instanceof Simulator simulator) {
      Set<String> logs =
          journal
              .writtenFiles()
              .filter(known -> simulator.hasFolders())
              .orElseGet(simulator::argumentFiles);
      SortedMap<String, String> now = simulator.namedFiles(folder(), logs);
      files.forEach(
          (name, digest) -> {
            if (logs.contains(name)) {
              now.put(name, digest);
            }
          });
      if (!now.equals(files)) {
        note(now);
        simulator.noteEdit();
      }
    }
  }

  private Path folder() {
    return file.toAbsolutePath().resolveSibling("");
  }

  private void note(SortedMap<String, String> now) {
    files = now;
    List<String> changed = journal.noteFiles(now);
    if (!changed.isEmpty()) {
      warn(
          ModelFiles.describe(changed.get(0))
              + (changed.size() == 1
                  ? " has"
                  : " and " + (changed.size() - 1) + " more of the model's files have"));
    }
  }

  /** An argument that changes during the first evaluation names a log, and no part of the model. */
  void afterDesign() {
    if (problem instanceof Simulator simulator && journal.writtenFiles().isEmpty()) {
      journal.noteWrittenFiles(changedSince(files, simulator));
    }
  }

  /** So does one that changes while the simulator is being ended, when it flushes its files. */
  void whileEnding(Runnable ending) {
    if (problem instanceof Simulator simulator && !simulator.argumentFiles().isEmpty()) {
      Map<String, String> before = simulator.namedFiles(folder());
      ending.run();
      Set<String> written = new TreeSet<>(journal.writtenFiles().orElse(Set.of()));
      if (written.addAll(changedSince(before, simulator))) {
        journal.noteWrittenFiles(List.copyOf(written));
      }
    } else {
      ending.run();
    }
  }

  private List<String> changedSince(Map<String, String> before, Simulator simulator) {
    Map<String, String> now = simulator.namedFiles(folder());
    return simulator.argumentFiles().stream()
        .filter(name -> !Objects.equals(before.get(name), now.get(name)))
        .sorted()
        .toList();
  }

  /** For a problem in code that has no fingerprint: evaluates a known design, if that is cheap. */
  void compareValues(Scoring scoring, boolean mayBeEdited) {
    Journal.Stored stored = journal.lastSuccess().orElse(null);
    Scored known =
        stored == null || problem instanceof Fingerprinted ? null : scoring.usable(stored);
    if (stored == null || known == null || !(known.outcome() instanceof Outcome.Evaluated then)) {
      return;
    }
    double seconds = stored.call().seconds();
    // Format 1 kept no durations. A told result has none either, and is never compared.
    boolean cheap = stored.call().place() < 0 ? !problem.slow() : seconds < CHEAP_SECONDS;
    double[] now = cheap ? evaluate(known.design()) : null;
    if (now == null || agree(now, then.values())) {
      return;
    }
    if (!Arrays.equals(now, evaluate(known.design()))) {
      Notices.warn(
          file
              + ": the problem gives one design different values each time, so it cannot be told whether this journal is its own");
    } else if (mayBeEdited) {
      journal.noteFiles(new TreeMap<>(Map.of("values", Digest.of(now).name())));
      warn("the problem's values have");
    } else {
      throw new BadInputException(
          file
              + ": holds evaluations of another problem: design "
              + known.number()
              + ", "
              + Arrays.toString(known.design())
              + ", had "
              + Arrays.toString(then.values())
              + ", and now has "
              + Arrays.toString(now)
              + ". Nothing was changed; set the key 'continue' to go on from them, or use a new journal");
    }
  }

  /** The last digits of {@code Math} may differ on another machine. */
  private static boolean agree(double[] now, double[] then) {
    return now.length == then.length
        && IntStream.range(0, now.length)
            .allMatch(i -> Math.abs(now[i] - then[i]) <= 1e-9 * Math.abs(then[i]) + 1e-300);
  }

  private double @Nullable [] evaluate(double[] design) {
    try {
      return problem.evaluate(design.clone());
    } catch (EvaluationException e) {
      return null;
    }
  }

  private void warn(String subject) {
    Notices.warn(
        subject
            + " changed since the evaluations in "
            + file
            + " were made. They are reused, and the tables show each one's version of the model;"
            + " if they no longer hold, use a new folder.");
  }
}
