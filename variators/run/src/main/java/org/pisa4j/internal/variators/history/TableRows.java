package org.pisa4j.internal.variators.history;

import java.util.List;
import org.pisa4j.internal.io.CsvText;
import org.pisa4j.internal.variators.definition.Simulator;
import org.pisa4j.internal.variators.files.DesignCells;
import org.pisa4j.internal.variators.journal.Call;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.values.ColumnNames;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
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

  /** With versions, each row has the version of the model that made it. */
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
    List<String> own = ColumnNames.of(problem);
    return ended(
        row.texts(more),
        "folder",
        ColumnNames.added(ColumnNames.VERSION, names),
        ColumnNames.added(ColumnNames.NUMBER, own));
  }

  String evaluation(Journal.Stored stored) {
    Call call = stored.call();
    CsvText row = cells.add(new CsvText(), call.design());
    for (double value : ColumnNames.pick(scoring.values(stored), places)) {
      cell(row, call.failed() ? Double.NaN : value);
    }
    cell(
        row,
        scoring.outcome(stored) instanceof Outcome.Evaluated values
            ? values.violation()
            : Double.NaN);
    return ended(row.text(call.cause()), call.folder(), "" + stored.version(), "" + call.number());
  }

  private static void cell(CsvText row, double value) {
    if (!Double.isFinite(value)) {
      row.text("");
    } else {
      row.number(value);
    }
  }

  String failure(Journal.Stored stored) {
    Call call = stored.call();
    return ended(
        cells.add(new CsvText(), call.design()).text(call.cause()),
        call.folder(),
        "" + stored.version(),
        "" + call.number());
  }

  String nondominated(Scored design, int version) {
    Outcome.Evaluated values = (Outcome.Evaluated) design.outcome();
    CsvText row =
        cells
            .add(new CsvText(), design.design())
            .numbers(ColumnNames.pick(values.values(), places));
    return ended(row, values.folder(), "" + version, "" + design.number());
  }

  private String ended(CsvText row, String folder, String version, String number) {
    if (folders) {
      row.text(folder);
    }
    return (versions ? row.text(version) : row).text(number).endRow().toString();
  }
}
