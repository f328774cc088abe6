package org.pisa4j.internal.monitor.solve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.internal.monitor.report.SolveReport;
import org.pisa4j.internal.monitor.report.designs.Designs;
import org.pisa4j.internal.monitor.report.designs.Quantity.Goal;
import org.pisa4j.internal.monitor.store.RunFolder;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.text.Notices;

/** Makes a run's {@code report.html} from the tables that its variator wrote. */
public final class RunPage {

  private RunPage() {}

  public static boolean isRun(Path folder) {
    return Files.exists(folder.resolve(RunRecord.NAME));
  }

  public static void rewrite(Path folder) {
    String fault = page(folder, RunRecord.read(folder), false).fault();
    if (!fault.isEmpty()) {
      Notices.warn("the report shows only the result. " + fault);
    }
  }

  /** Returns the objectives of the front's designs. */
  static List<double[]> write(Path folder, RunRecord run) {
    Designs designs = page(folder, run, false);
    List<Goal> goals = designs.front().all(Goal.class);
    return IntStream.range(0, designs.front().size())
        .mapToObj(row -> goals.stream().mapToDouble(goal -> goal.cells().get(row)).toArray())
        .toList();
  }

  static Designs page(Path folder, RunRecord run, boolean running) {
    Designs designs = Designs.read(folder, run);
    SolveReport.write(folder.resolve(RunFolder.REPORT), run, method(run), designs, running);
    return designs;
  }

  static String method(RunRecord run) {
    return run.identity().selector().isEmpty() ? "told results" : run.identity().selector();
  }
}
