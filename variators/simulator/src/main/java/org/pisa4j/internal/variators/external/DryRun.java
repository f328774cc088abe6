package org.pisa4j.internal.variators.external;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.files.DesignCells;
import org.pisa4j.internal.variators.folders.Command;
import org.pisa4j.internal.variators.folders.DesignFolders;
import org.pisa4j.internal.variators.listings.Reading;
import org.pisa4j.internal.variators.space.DesignRules;
import org.pisa4j.internal.variators.space.SearchSpace;
import org.pisa4j.internal.variators.traits.Limited;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.RunException;

/** Tries a simulator on the centre of its bounds, and shows the exchange and how it was read. */
public final class DryRun {
  private DryRun() {}

  /**
   * The middle of the search space, or a design near it that the constraints on variables allow.
   */
  public static double[] centre(Problem problem) {
    SearchSpace space = SearchSpace.of(problem);
    return space.design(
        new DesignRules(problem, space).repair(space.centre(), new Rng(0, Rng.Stream.VARIATOR)));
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
    out.print(opening(external));
    out.flush();
    Path folder =
        external.hasFolders() ? new DesignFolders(external.command(), null).prepare("") : null;
    boolean kept = false;
    try (SimulatorPool pool = new SimulatorPool(external, null)) {
      if (folder != null) {
        external
            .decks()
            .fill(
                folder,
                design,
                (where, line) ->
                    out.print("  filled: " + where + ": " + Reading.shown(line) + "\n"));
        out.print(notes(external.decks(), folder));
        out.flush();
      }
      long start = System.nanoTime();
      Attempt attempt = folder == null ? pool.serve(design) : pool.runOnce(design, folder, "");
      String seconds = Numbers.rounded((System.nanoTime() - start) / 1e9, 2);
      if (folder != null) {
        String stdin = external.decks().stdin();
        out.print(
            "  ran:    "
                + Command.shown(attempt.words())
                + (stdin.isEmpty() ? "" : " < " + stdin)
                + " in a temporary folder\n");
      }
      if (attempt.outcome() instanceof Outcome.Failed failed) {
        out.print(failed.detail() + outputs(external, attempt));
        out.flush();
        kept = folder != null;
        throw new RunException(
            external.file()
                + ": the dry run failed: "
                + failed.cause()
                + (kept ? "\nIts files are kept in " + folder : ""));
      }
      out.print(Attempt.transcript(attempt.request(), attempt.reply()));
      out.print("  took:   " + seconds + " s, start-up included\n");
      out.print(variables(external, design) + outputs(external, attempt));
      out.print(verdict(problem, (Outcome.Evaluated) attempt.outcome()));
      out.flush();
    } finally {
      if (folder != null && !kept) {
        FileUtils.deleteQuietly(folder.toFile());
      }
    }
  }

  /** What may keep a variable from reaching the solver. */
  private static String notes(Decks decks, Path folder) {
    StringBuilder notes = new StringBuilder();
    for (String name : decks.unplaced()) {
      notes.append("  note:   no filled placeholder names " + Spelling.quote(name) + "\n");
    }
    for (String file : decks.forgottenFiles(folder)) {
      notes.append(
          "  note:   " + Spelling.quote(file) + " has placeholders, but is not in 'fill'\n");
    }
    return notes.toString();
  }

  private static String opening(ExternalProblem problem) {
    SearchSpace space = SearchSpace.of(problem);
    space.warnOfWideBounds();
    String broken = new DesignRules(problem, space).broken(space.design(space.centre()));
    return (broken.isEmpty()
            ? "Trying the centre of the bounds"
            : "The centre of the bounds breaks " + broken + ". Trying a design near it")
        + " with "
        + problem.command().shown()
        + "\n";
  }

  private static String variables(ExternalProblem problem, double[] design) {
    StringBuilder text = new StringBuilder("Variables\n");
    DesignCells cells = DesignCells.of(problem.domains());
    for (int i = 0; i < design.length; i++) {
      Variable variable = problem.variables().get(i);
      text.append(line(variable.name(), cells.text(i, design[i]), variable.unit()));
    }
    return text.toString();
  }

  /** Each with the line that it came from. */
  private static String outputs(ExternalProblem problem, Attempt attempt) {
    StringBuilder text = new StringBuilder();
    List<Output> outputs = problem.quantities().outputs();
    for (int i = 0; i < outputs.size(); i++) {
      Output output = outputs.get(i);
      Reading reading = attempt.readings().get(i);
      if (reading != null && reading.isMissing()) {
        text.append(
            "  "
                + output.name()
                + " is missing from "
                + output.source()
                + ": "
                + reading.fault()
                + "\n");
      } else if (reading != null) {
        text.append(line(output.name(), Numbers.plain(reading.value()), output.unit()));
        text.append(
            "    "
                + output.source()
                + ":"
                + reading.line()
                + ": "
                + Reading.shown(reading.text())
                + "\n");
      } else if (attempt.outcome() instanceof Outcome.Evaluated values) {
        text.append(line(output.name(), Numbers.plain(values.outputs()[i]), output.unit()));
        text.append("    answer: " + Reading.shown(attempt.reply().answer()) + "\n");
      }
      if (reading != null) {
        reading.notes().forEach(note -> text.append("    note: " + note + "\n"));
      }
    }
    return text.isEmpty() ? "" : "Outputs\n" + text;
  }

  private static String verdict(Problem problem, Outcome.Evaluated outcome) {
    StringBuilder text = new StringBuilder("Objectives\n");
    for (int i = 0; i < outcome.objectives().length; i++) {
      Objective objective = problem.objectives().get(i);
      String sense = objective.maximised() ? " (maximised)" : " (minimised)";
      text.append(
          line(objective.name(), Numbers.plain(outcome.objectives()[i]), objective.unit() + sense));
    }
    text.append(problem.constraints().isEmpty() ? "" : "Constraints\n");
    for (int i = 0; i < outcome.constraints().length; i++) {
      Constraint constraint = problem.constraints().get(i);
      double value = outcome.constraints()[i];
      double excess = value - Limited.of(problem, i);
      String verdict = constraint.violation(excess) == 0 ? "(satisfied)" : "(violated)";
      text.append(line(constraint.name(), Numbers.plain(value), verdict));
    }
    return text.toString();
  }

  private static String line(String name, String value, String remark) {
    return ("  " + name + " = " + value + " " + remark.strip()).stripTrailing() + "\n";
  }
}
