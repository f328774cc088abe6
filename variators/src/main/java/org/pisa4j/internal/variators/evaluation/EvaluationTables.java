package org.pisa4j.internal.variators.evaluation;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.io.function.IORunnable;
import org.pisa4j.internal.text.CsvText;
import org.pisa4j.internal.text.IoFaults;
import org.pisa4j.internal.variators.journal.Digest;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Problem;

/**
 * {@code evaluations.csv} and {@code failures.csv}: each design once, in the order that the run
 * asked for them. A replay writes them anew, so no kill or thread count shows in them.
 */
final class EvaluationTables implements AutoCloseable {
  static final String EVALUATIONS = "evaluations.csv";
  static final String FAILURES = "failures.csv";

  private final Set<Digest> listed = new HashSet<>();
  private final int valueColumns;
  private final boolean folders;
  private final Table evaluations;
  private final Table failures;

  EvaluationTables(Path journal, Problem problem) {
    valueColumns = problem.objectives().size() + problem.constraints().size() + 1;
    folders = problem instanceof Simulator simulator && simulator.hasFolders();
    evaluations = new Table(journal.resolveSibling(EVALUATIONS));
    try {
      failures = new Table(journal.resolveSibling(FAILURES));
    } catch (RuntimeException e) {
      evaluations.close();
      throw e;
    }
    writeHeaders(problem);
  }

  private void writeHeaders(Problem problem) {
    CsvText all = new CsvText();
    CsvText failed = new CsvText();
    Set<String> taken = new HashSet<>();
    problem.variables().forEach(variable -> failed.text(variable.name()));
    problem.variables().forEach(variable -> all.text(column(variable.name(), taken)));
    problem.objectives().forEach(objective -> all.text(column(objective.name(), taken)));
    for (Constraint constraint : problem.constraints()) {
      all.text(column(constraint.name(), taken));
    }
    evaluations.write(ended(all.text("violation").text("failure"), "folder"));
    failures.write(ended(failed.text("cause"), "folder"));
  }

  /** A constraint may bear the name of the objective that it bounds. */
  private static String column(String name, Set<String> taken) {
    return taken.add(name.toLowerCase(Locale.ROOT)) ? name : name + " constraint";
  }

  boolean has(Digest design) {
    return listed.contains(design);
  }

  void add(double[] design, Outcome outcome) {
    if (!listed.add(Digest.of(design))) {
      return;
    }
    CsvText row = new CsvText().numbers(design);
    if (outcome instanceof Outcome.Evaluated evaluated) {
      row.numbers(evaluated.values()).number(evaluated.violation()).text("");
    } else if (outcome instanceof Outcome.Failed failed) {
      for (int i = 0; i < valueColumns; i++) {
        row.text("");
      }
      row.text(failed.cause());
      failures.write(ended(new CsvText().numbers(design).text(failed.cause()), failed.folder()));
    }
    evaluations.write(ended(row, outcome.folder()));
  }

  private String ended(CsvText row, String folder) {
    return (folders ? row.text(folder) : row).endRow().toString();
  }

  void flush() {
    evaluations.flush();
    failures.flush();
  }

  @Override
  public void close() {
    try (evaluations;
        failures) {
      flush();
    }
  }

  /** A file whose first fault is thrown, so that closing after it hides nothing. */
  private static final class Table implements AutoCloseable {
    private final Path file;
    private final Writer out;
    private boolean broken;

    Table(Path file) {
      this.file = file;
      try {
        FileOutputStream stream = new FileOutputStream(file.toFile());
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw IoFaults.cannotWrite(file, e);
      }
    }

    void write(String row) {
      attempt(() -> out.write(row));
    }

    void flush() {
      attempt(out::flush);
    }

    @Override
    public void close() {
      attempt(out::close);
    }

    private void attempt(IORunnable step) {
      try {
        step.run();
      } catch (IOException e) {
        if (!broken) {
          broken = true;
          throw IoFaults.cannotWrite(file, e);
        }
      }
    }
  }
}
