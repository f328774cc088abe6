package org.pisa4j.internal.monitor.solve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pisa4j.internal.io.CsvText;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.monitor.store.RunFolder;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.files.DesignCells;
import org.pisa4j.internal.variators.history.RunCounts;
import org.pisa4j.internal.variators.journal.HandedOut;
import org.pisa4j.internal.variators.journal.LockedFile;
import org.pisa4j.internal.variators.legs.LegSettings;
import org.pisa4j.internal.variators.legs.RunIdentity;
import org.pisa4j.internal.variators.run.AskTellRun;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.internal.variators.told.ToldRow;
import org.pisa4j.internal.variators.told.ToldTable;
import org.pisa4j.internal.variators.values.ColumnNames;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.BadInputException;

/** The work of {@code ask} and {@code tell}. Calls on one folder take turns. */
public record AskAndTell(RunRequest request) {
  /**
   * New designs as CSV, or with no count those that are still pending.
   *
   * @param numbered whether each row ends with its design's number
   * @param withdrawn the numbers of pending designs that are given up first
   */
  public String ask(OptionalInt count, boolean numbered, List<Long> withdrawn) {
    RunRequest.Checked first = request.inheriting().check(false);
    if (count.isEmpty() && !RunPage.isRun(request.out())) {
      throw new BadInputException(request.out() + ": holds no run, so nothing is pending");
    }
    LockedFile turn = RunFolder.queueFor(request.out());
    try (turn;
        RunFolder folder = RunFolder.claim(request.out());
        Problem problem = create(first.run())) {
      // Another call may have begun the run while this one waited.
      RunRequest.Checked checked = request.inheriting().check(false);
      RunConfiguration run = checked.run();
      RunRecord record = admit(folder, checked, count.isPresent());
      try (AskTellRun turns = new AskTellRun(run.ownVariator(), problem)) {
        if (!withdrawn.isEmpty()) {
          turns.history().withdraw(withdrawn);
        }
        if (numbered) {
          turns.history().noteNumbered();
        }
        if (count.isEmpty()) {
          return table(problem, turns.history().pending(), numbered);
        }
        List<HandedOut> designs = turns.ask(count.getAsInt(), run::newSelector);
        if (designs.size() < count.getAsInt()) {
          Notices.warn(
              "only " + designs.size() + " designs were found that are neither known nor pending");
        }
        if (turns.history().legs().standing().edited()) {
          writeResult(turns, record);
        }
        return table(problem, designs, numbered);
      }
    }
  }

  private static String table(Problem problem, List<HandedOut> designs, boolean numbered) {
    CsvText csv = new CsvText();
    problem.variables().forEach(variable -> csv.text(variable.name()));
    (numbered ? csv.text(ColumnNames.added(ColumnNames.NUMBER, ColumnNames.of(problem))) : csv)
        .endRow();
    DesignCells cells = DesignCells.of(Domain.allOf(problem));
    for (HandedOut out : designs) {
      cells.add(csv, out.design());
      (numbered ? csv.number(out.number()) : csv).endRow();
    }
    return csv.toString();
  }

  /** Stores a table's results, and returns a summary for the user. */
  public String tell(Path table) {
    RunRequest.Checked checked = request.check(false);
    try (Problem problem = create(checked.run())) {
      List<ToldRow> rows = ToldTable.read(table, problem);
      LockedFile turn = RunFolder.queueFor(request.out());
      try (turn;
          RunFolder folder = RunFolder.claim(request.out())) {
        RunRecord record = admit(folder, checked, false);
        try (AskTellRun turns =
            new AskTellRun(request.inheriting().check(false).run().ownVariator(), problem)) {
          AskTellRun.Told told = turns.tell(rows);
          boolean current =
              told.fresh() == 0
                  && !turns.history().legs().standing().edited()
                  && record.counts().evaluations() == turns.history().legs().spent()
                  && Files.exists(request.out().resolve(RunFolder.REPORT));
          return describe(told, turns.history().pending().size())
              + (current ? "" : writeResult(turns, record));
        }
      }
    }
  }

  private String writeResult(AskTellRun turns, RunRecord record) {
    turns.result();
    RunCounts counts = turns.history().counts();
    RunRecord now =
        record.at(
            counts,
            !record.identity().selector().isEmpty() && counts.evaluations() >= record.budget());
    String summary = RunSummary.of(request.out(), now, RunPage.write(request.out(), now));
    now.write(request.out());
    return summary;
  }

  private static String describe(AskTellRun.Told told, int pending) {
    return told.fresh()
        + (told.fresh() == 1 ? " new result" : " new results")
        + (told.failed() == 0 ? "" : ", " + told.failed() + " failed")
        + (told.rounded() == 0
            ? ""
            : ", " + told.rounded() + " matched to pending designs despite rounding")
        + (told.deviating() == 0
            ? ""
            : ", " + told.deviating() + " stored as made in place of the plan")
        + (told.known() == 0 ? "" : ", " + told.known() + " known already")
        + "; "
        + pending
        + " pending\n";
  }

  private static Problem create(RunConfiguration run) {
    ProblemChoice choice = run.ownVariator().problem();
    return Problems.create(choice.provider(), choice.keys());
  }

  /**
   * Writes the record with which the run goes on.
   *
   * @param searches whether the request chooses a selector and settings, or leaves them as they are
   */
  private RunRecord admit(RunFolder folder, RunRequest.Checked checked, boolean searches) {
    RunRecord asked = checked.record();
    Optional<RunRecord> before = RunRecord.find(request.out());
    if (before.isPresent() && !before.get().problem().costly()) {
      throw new BadInputException(
          request.out()
              + ": holds a run of a quick problem, which keeps no journal. Nothing was changed; choose another --out");
    }

    RunIdentity stored = before.map(RunRecord::identity).orElse(RunIdentity.of(List.of()));
    // An earlier release did not record its start, and an inherited guess must not pass for that.
    boolean keeps =
        !searches || (!stored.selector().isEmpty() && stored.conflict(asked.identity()).isEmpty());
    RunIdentity identity = keeps ? stored.on(asked.identity().problem()) : asked.identity();
    long budget = searches || before.isEmpty() ? asked.budget() : before.get().budget();
    RunRecord next =
        new RunRecord(asked.name(), budget, identity, asked.problem(), asked.counts(), false, true);
    LegSettings settings = checked.run().ownVariator().legs().withBudget(budget).withoutRetry();
    RunRecord record = folder.admit(next, settings, request.problem()).record();
    record.write(request.out());
    return record;
  }
}
