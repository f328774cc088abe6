package org.pisa4j.internal.monitor.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pisa4j.internal.monitor.report.designs.Designs;
import org.pisa4j.internal.monitor.store.Json;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.variators.history.RunCounts;

/** The page for judging one run, and for choosing a design from it. */
public final class SolveReport {
  private static final PageTemplate PAGE =
      new PageTemplate(
          "solve",
          List.of(
              "columns",
              "scales",
              "selection",
              "marks",
              "scatter",
              "parallel",
              "limits",
              "table",
              "design",
              "toolbar",
              "growth",
              "contacts",
              "failures",
              "effects",
              "refresh",
              "main"));

  private SolveReport() {}

  /**
   * Replaces the file atomically, with bytes that depend only on the run.
   *
   * @param running whether a process is at work on it, and will write the page again
   */
  public static void write(
      Path file, RunRecord run, String method, Designs designs, boolean running) {
    // Sorted, since the order of Map.of changes from one JVM to the next.
    Set<Map.Entry<String, String>> settings = new TreeMap<>(run.identity().settings()).entrySet();
    Json data =
        new Json()
            .put("format", 2)
            .put("selector", method)
            .put("progress", progress(run, designs).put("running", running))
            .put("settings", settings, entry -> List.of(entry.getKey(), entry.getValue()))
            .put("findings", FindingData.of(designs, run.counts().legs()))
            .put("designs", DesignData.of(designs, run.problem().outputs()));
    PAGE.write(file, run.name(), data);
  }

  private static Json progress(RunRecord run, Designs designs) {
    RunCounts counts = run.counts();
    double least = counts.leastViolation();
    return new Json()
        .put("evaluations", counts.evaluations())
        .put("budget", run.budget())
        .put("finished", run.finished())
        .put("journalled", run.problem().costly())
        .put("failed", counts.failed())
        .put("leastViolation", least > 0 && Double.isFinite(least) ? least : Double.NaN)
        .put("notices", notices(counts, designs));
  }

  private static List<String> notices(RunCounts counts, Designs designs) {
    List<String> notices = new ArrayList<>();
    if (counts.versions() > 1) {
      notices.add(
          counts.versions()
              + " versions of the model made these evaluations, and all count alike here. The column model_version says which made each.");
    }
    if (counts.unusable() > 0) {
      notices.add(
          "Known designs that are now out of bounds, off the allowed values or lack a value, and had no part in the result: "
              + counts.unusable()
              + ".");
    }
    if (!designs.fault().isEmpty()) {
      notices.add("Only the result is shown. " + designs.fault() + ".");
    }
    return notices;
  }
}
