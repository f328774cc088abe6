package org.pisa4j.internal.variators.history;

import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.files.DesignCells;
import org.pisa4j.internal.variators.journal.Call;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Problem;

/**
 * The tables beside a journal. Rows are appended as designs end, and put in the order asked when
 * the run ends, so no kill or thread count shows in them. Thread-safe.
 */
public final class EvaluationTables {
  public static final String EVALUATIONS = "evaluations.csv";
  static final String FAILURES = "failures.csv";
  static final String NONDOMINATED = "nondominated.csv";
  public static final List<String> NAMES = List.of(EVALUATIONS, FAILURES, NONDOMINATED);

  /** A longer table keeps a row that was replaced until the run ends. */
  private static final int QUICKLY_WRITTEN = 10_000;

  private final Path journalFile;
  private final Journal journal;
  private final Problem problem;
  private final Scoring scoring;
  private final String prefix;
  private final Map<String, OutputStream> appending = new HashMap<>();

  /** Null until this process has written the tables, or when what they hold is outdated. */
  private @Nullable TableRows rows;

  private long lastPlace = -1;
  private boolean ordered = true;

  /** {@code learnt} says that known designs have just been given further outputs. */
  EvaluationTables(
      Path journalFile, Journal journal, Problem problem, Scoring scoring, boolean learnt) {
    this.journalFile = journalFile;
    this.journal = journal;
    this.problem = problem;
    this.scoring = scoring;
    prefix = journal.tables().orElseGet(this::choosePrefix);
    // A long journal's tables can wait until the simulator has work, unless they are now wrong.
    if (journal.size() == 0 || journal.standing().edited() || learnt) {
      rewrite();
    }
  }

  /** Files that were there before the journal are somebody else's. Format 1 had two tables. */
  private String choosePrefix() {
    List<String> unclaimed = journal.size() == 0 ? NAMES : List.of(NONDOMINATED);
    Optional<Path> foreign =
        unclaimed.stream().map(journalFile::resolveSibling).filter(Files::exists).findFirst();
    String chosen = "";
    while (foreign.isPresent() && (chosen.isEmpty() || anyExists(chosen))) {
      chosen += journalFile.getFileName() + ".";
    }
    if (foreign.isPresent()) {
      Notices.warn(
          foreign.get()
              + ": is not this journal's, and stays as it is; the tables are "
              + chosen
              + "*.csv");
    }
    journal.noteTables(chosen);
    return chosen;
  }

  private boolean anyExists(String start) {
    return NAMES.stream().anyMatch(name -> Files.exists(journalFile.resolveSibling(start + name)));
  }

  Path file(String name) {
    return journalFile.resolveSibling(prefix + name);
  }

  /** After the journal has taken it: alone as a new row, or else in place of or with others. */
  synchronized void add(Journal.Stored stored, boolean alone) {
    Call call = stored.call();
    TableRows format = rows;
    if (format == null
        || format.hasVersions() != journal.versions() > 1
        || (!alone && journal.size() < QUICKLY_WRITTEN)) {
      rewrite();
      ordered = false;
    } else {
      ordered &= alone && call.place() > lastPlace;
      lastPlace = call.place();
      append(format, stored);
    }
  }

  /** A failure that the journal does not hold. */
  synchronized void addUnstored(Call call) {
    if (rows == null) {
      rewrite();
    }
    append(
        Objects.requireNonNull(rows),
        new Journal.Stored(call, journal.problem(), 1, false, Map.of()));
  }

  private void append(TableRows format, Journal.Stored stored) {
    append(EVALUATIONS, format.evaluation(stored));
    if (stored.call().failed()) {
      append(FAILURES, format.failure(stored));
    }
  }

  private void append(String name, String row) {
    try {
      OutputStream out = appending.get(name);
      if (out == null) {
        out = new FileOutputStream(AtomicFiles.newest(file(name)).toFile(), true);
        appending.put(name, out);
      }
      out.write(row.getBytes(StandardCharsets.UTF_8));
    } catch (FileNotFoundException held) {
      // The journal has the row, and the table gets it when it is next written whole.
      ordered = false;
    } catch (IOException e) {
      throw IoFaults.cannotWrite(file(name), e);
    }
  }

  /** Spares a long journal's tables a rewriting by a process that adds nothing. */
  synchronized void assumeCurrent() {
    if (Files.exists(file(EVALUATIONS))) {
      rows = newRows();
    }
  }

  synchronized void outdate() {
    rows = null;
  }

  private TableRows newRows() {
    return new TableRows(
        problem, scoring, new DesignCells(journal.choices()), journal.versions() > 1);
  }

  private void stopAppending() {
    appending.values().forEach(IOUtils::closeQuietly);
    appending.clear();
  }

  private void rewrite() {
    stopAppending();
    TableRows format = newRows();
    write(EVALUATIONS, format.evaluationsHeader(), journal.evaluations().map(format::evaluation));
    write(FAILURES, format.failuresHeader(), journal.failures().map(format::failure));
    rows = format;
    ordered = true;
  }

  private void write(String name, String header, Stream<String> lines) {
    AtomicFiles.write(file(name), Stream.concat(Stream.of(header), lines));
  }

  /** The designs are feasible. */
  synchronized void writeNondominated(List<Scored> designs) {
    TableRows format = newRows();
    write(
        NONDOMINATED,
        format.nondominatedHeader(),
        designs.stream()
            .map(
                one -> format.nondominated(one, format.hasVersions() ? version(one.design()) : 0)));
  }

  int version(double[] design) {
    return journal.find(design).map(Journal.Stored::version).orElse(0);
  }

  /** Makes the tables complete and orderly. */
  synchronized void settle() {
    stopAppending();
    if (rows == null || !ordered) {
      rewrite();
    }
  }
}
