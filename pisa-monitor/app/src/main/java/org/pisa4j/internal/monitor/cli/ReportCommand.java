package org.pisa4j.internal.monitor.cli;

import java.nio.file.Path;
import org.pisa4j.internal.monitor.solve.DurationTable;
import org.pisa4j.internal.monitor.solve.RunPage;
import org.pisa4j.internal.monitor.store.RunFolder;
import org.pisa4j.internal.monitor.study.StudyResults;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description =
        "Write the tables and the report of a study or a run anew. It joins a study's shards.",
    footer = {"", "Example:", "  pisa4j report results/study"})
final class ReportCommand implements Runnable {
  @Parameters(paramLabel = "DIR", description = "The --out folder of a study or of solve.")
  private Path folder = Path.of("");

  @Option(
      names = "--durations",
      description = "Instead, print how long each evaluation of a run took, as CSV.")
  private boolean durations;

  @Override
  public void run() {
    if (durations) {
      DurationTable.print(folder, System.out);
    } else if (StudyResults.isStudy(folder)) {
      int missing = StudyResults.report(folder, System.out);
      if (missing > 0) {
        throw new RunException(missing + " runs are missing from the report; 'study' makes them");
      }
    } else if (RunPage.isRun(folder)) {
      RunPage.rewrite(folder);
      System.out.println("Report: " + folder.resolve(RunFolder.REPORT));
    } else {
      throw new BadInputException(
          folder
              + ": expected the --out folder of a study or of solve, but found neither study.json nor run.json");
    }
  }
}
