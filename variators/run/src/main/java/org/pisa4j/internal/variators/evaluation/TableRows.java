package org.pisa4j.internal.variators.evaluation;

import java.util.List;
import org.pisa4j.internal.io.CsvText;
import org.pisa4j.internal.variators.definition.Simulator;
import org.pisa4j.internal.variators.files.DesignCells;
import org.pisa4j.internal.variators.journal.Entry;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.values.ColumnNames;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/** The rows of the tables beside a journal. */
final class TableRows {
  private final Problem problem;
  private final Scoring scoring;
  private final DesignCells cells;
  private final int[] places;
  private final boolean folders;
  private final boolean versions;

  /** With versions, each row ends with the version of the model that made it. */
  TableRows(Problem problem, Scoring scoring, DesignCells cells, boolean versions) {
    this.cells = cells;
    this.places = ColumnNames.places(problem);
    this.problem = problem;
    this.scoring = scoring;
    this.versions = versions;
    folders = problem instanceof Simulator simulator && simulator.hasFolders();
  }

  boolean hasVersions() {
    return versions;
  }

  String evaluationsHeader() {
    return header(ColumnNames.of(problem), "violation", "failure");
  }

  String failuresHeader() {
    return header(problem.variables().stream().map(Variable::name).toList(), "cause");
  }

  String nondominatedHeader() {
    return header(ColumnNames.of(problem));
  }

  private String header(List<String> names, String... more) {
    CsvText row = new CsvText();
    names.forEach(row::text);
    String version = "model_version";
    while (names.stream().anyMatch(version::equalsIgnoreCase)) {
      version += "_";
    }
    return ended(row.texts(more), "folder", version);
  }

  String evaluation(Journal.Stored stored) {
    Entry entry = stored.entry();
    CsvText row = cells.add(new CsvText(), entry.design());
    for (double value : ColumnNames.pick(scoring.values(stored), places)) {
      cell(row, entry.failed() ? Double.NaN : value);
    }
    cell(
        row,
        scoring.outcome(stored) instanceof Outcome.Evaluated values
            ? values.violation()
            : Double.NaN);
    return ended(row.text(entry.cause()), entry.folder(), "" + stored.version());
  }

  private static void cell(CsvText row, double value) {
    if (!Double.isFinite(value)) {
      row.text("");
    } else {
      row.number(value);
    }
  }

  String failure(Journal.Stored stored) {
    Entry entry = stored.entry();
    return ended(
        cells.add(new CsvText(), entry.design()).text(entry.cause()),
        entry.folder(),
        "" + stored.version());
  }

  String nondominated(double[] design, Outcome.Evaluated values, int version) {
    return ended(
        cells.add(new CsvText(), design).numbers(ColumnNames.pick(values.values(), places)),
        values.folder(),
        "" + version);
  }

  private String ended(CsvText row, String folder, String version) {
    if (folders) {
      row.text(folder);
    }
    return (versions ? row.text(version) : row).endRow().toString();
  }
}
