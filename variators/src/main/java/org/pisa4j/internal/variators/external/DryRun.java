package org.pisa4j.internal.variators.external;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.evaluation.Outcome;
import org.pisa4j.internal.variators.traits.Limited;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.RunException;

/** Tries a simulator on the centre of its bounds, and shows the exchange and how it was read. */
public final class DryRun {
  private DryRun() {}

  public static double[] centre(Problem problem) {
    return problem.variables().stream()
        .mapToDouble(v -> v.nearest(v.lower() + (v.upper() - v.lower()) / 2))
        .toArray();
  }

  /**
   * Makes one attempt, whatever {@code retries} says.
   *
   * @param problem from a {@link ProblemFile}
   * @throws RunException if the design fails
   */
  public static void show(Problem problem, PrintWriter out) {
    ExternalProblem external = (ExternalProblem) problem;
    double[] design = centre(problem);
    out.print("Trying the centre of the bounds with " + external.command().shown() + "\n");
    out.flush();
    Path folder =
        external.hasFolders() ? new DesignFolders(external.command(), null).prepare("") : null;
    boolean kept = false;
    try (SimulatorPool pool = new SimulatorPool(external, null)) {
      long start = System.nanoTime();
      Attempt attempt = folder == null ? pool.serve(design) : pool.runOnce(design, folder, "");
      String seconds = Numbers.rounded((System.nanoTime() - start) / 1e9, 2);
      if (folder != null) {
        out.print("  ran:    " + Command.shown(attempt.words()) + " in a temporary folder\n");
      }
      if (attempt.outcome() instanceof Outcome.Failed failed) {
        out.print(failed.detail());
        out.flush();
        String message = external.file() + ": the dry run failed: " + failed.cause();
        if (folder != null) {
          kept = true;
          DesignFolders.keepOutput(folder, attempt.reply());
          message += "\nIts files are kept in " + folder;
        }
        throw new RunException(message);
      }
      out.print(Attempt.transcript(attempt.request(), attempt.reply()));
      out.print("  took:   " + seconds + " s, start-up included\n");
      out.print(reading(problem, design, (Outcome.Evaluated) attempt.outcome()));
      out.flush();
    } finally {
      if (folder != null && !kept) {
        FileUtils.deleteQuietly(folder.toFile());
      }
    }
  }

  private static String reading(Problem problem, double[] design, Outcome.Evaluated outcome) {
    StringBuilder text = new StringBuilder("Variables\n");
    List<Variable> variables = problem.variables();
    for (int i = 0; i < design.length; i++) {
      text.append(line(variables.get(i).name(), design[i], variables.get(i).unit()));
    }
    text.append("Objectives\n");
    for (int i = 0; i < outcome.objectives().length; i++) {
      Objective objective = problem.objectives().get(i);
      String sense = objective.maximised() ? " (maximised)" : " (minimised)";
      text.append(line(objective.name(), outcome.objectives()[i], objective.unit() + sense));
    }
    text.append(problem.constraints().isEmpty() ? "" : "Constraints\n");
    for (int i = 0; i < outcome.constraints().length; i++) {
      Constraint constraint = problem.constraints().get(i);
      double value = outcome.constraints()[i];
      double excess = value - Limited.of(problem, i);
      String verdict = constraint.violation(excess) == 0 ? "(satisfied)" : "(violated)";
      text.append(line(constraint.name(), value, verdict));
    }
    return text.toString();
  }

  private static String line(String name, double value, String remark) {
    return ("  " + name + " = " + Numbers.plain(value) + " " + remark.strip()).stripTrailing()
        + "\n";
  }
}
