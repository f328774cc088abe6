package org.pisa4j.internal.monitor.solve;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pisa4j.internal.io.CsvText;
import org.pisa4j.internal.monitor.store.RunFolder;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.files.DesignCells;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.values.ColumnNames;
import org.pisa4j.protocol.BadInputException;

/** How long each evaluation of a run took. Only the journal keeps that, as it differs each time. */
public final class DurationTable {
  private DurationTable() {}

  /** As CSV, in the order in which the designs ended. The run may be under way. */
  public static void print(Path folder, PrintStream out) {
    Path journal = folder.resolve(RunFolder.JOURNAL);
    if (!Files.exists(journal)) {
      throw new BadInputException(folder + ": has no journal, which is where durations are kept");
    }
    AtomicBoolean headed = new AtomicBoolean();
    Journal.peek(
        journal,
        (problem, call) -> {
          CsvText csv = new CsvText();
          if (!headed.getAndSet(true)) {
            problem.variables().forEach(csv::text);
            csv.texts(
                    "duration (s)",
                    "failure",
                    "folder",
                    ColumnNames.added(ColumnNames.NUMBER, problem.variables()))
                .endRow();
          }
          new DesignCells(problem.choices())
              .add(csv, call.design())
              .text(Double.isNaN(call.seconds()) ? "" : Numbers.plain(call.seconds()));
          out.print(
              csv.texts(call.cause(), call.folder(), call.number() == 0 ? "" : "" + call.number())
                  .endRow());
        });
  }
}
