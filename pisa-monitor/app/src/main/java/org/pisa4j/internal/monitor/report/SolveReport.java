package org.pisa4j.internal.monitor.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.pisa4j.internal.monitor.store.Json;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Variable;

/** The page for choosing a design from one run's result. */
public final class SolveReport {
  private static final PageTemplate PAGE =
      new PageTemplate(
          "solve", List.of("selection", "marks", "scatter", "parallel", "table", "design", "main"));

  /**
   * A run's result so far.
   *
   * @param rows variables, then objectives, in the user's units and sense
   * @param folders empty, or each row's folder
   */
  public record Content(
      String problem,
      String selector,
      List<Variable> variables,
      List<Objective> objectives,
      List<double[]> rows,
      List<String> folders,
      Progress progress,
      Map<String, String> settings) {
    public Content {
      int width = variables.size() + objectives.size();
      for (double[] row : rows) {
        if (row.length != width) {
          throw new IllegalArgumentException("a row needs " + width + " values, got " + row.length);
        }
      }
      if (!folders.isEmpty() && folders.size() != rows.size()) {
        throw new IllegalArgumentException(
            rows.size() + " rows need as many folders, got " + folders.size());
      }
    }
  }

  /**
   * How far a run has come.
   *
   * @param leastViolation present only when no design was feasible
   */
  public record Progress(
      long evaluations,
      long budget,
      boolean finished,
      long failed,
      OptionalDouble leastViolation,
      List<String> notices) {
    public Progress(
        long evaluations,
        long budget,
        boolean finished,
        long failed,
        OptionalDouble leastViolation) {
      this(evaluations, budget, finished, failed, leastViolation, List.of());
    }
  }

  private SolveReport() {}

  /** Replaces the file atomically, with bytes that depend only on the run. */
  public static void write(Path file, Content run) {
    // Sorted, since the order of Map.of changes from one JVM to the next.
    Set<Map.Entry<String, String>> settings = new TreeMap<>(run.settings()).entrySet();
    Json data =
        new Json()
            .put("format", 1)
            .put("selector", run.selector())
            .put("progress", progress(run.progress()))
            .put("variables", run.variables(), SolveReport::variable)
            .put("objectives", run.objectives(), PageTemplate::objective)
            .put("settings", settings, entry -> List.of(entry.getKey(), entry.getValue()))
            .put("folders", run.folders())
            .put("rows", run.rows());
    PAGE.write(file, run.problem(), data);
  }

  private static Json progress(Progress progress) {
    return new Json()
        .put("evaluations", (double) progress.evaluations())
        .put("budget", (double) progress.budget())
        .put("finished", progress.finished())
        .put("failed", (double) progress.failed())
        .put("leastViolation", progress.leastViolation().orElse(Double.NaN))
        .put("notices", progress.notices());
  }

  private static Json variable(Variable variable) {
    return new Json()
        .put("name", variable.name())
        .put("unit", variable.unit())
        .put("bounds", List.of(variable.lower(), variable.upper()))
        .put("integer", variable.integer());
  }
}
