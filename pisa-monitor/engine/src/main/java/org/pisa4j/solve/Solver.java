package org.pisa4j.solve;

import java.util.List;
import org.pisa4j.internal.monitor.configuration.Participant;
import org.pisa4j.internal.monitor.configuration.PisaModule;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.monitor.configuration.RunOptions;
import org.pisa4j.internal.monitor.relay.EvaluationCounter;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.evaluation.ProblemChoice;
import org.pisa4j.internal.variators.run.ProblemVariator;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Settings;

/**
 * Solves a problem in this JVM, with the result that the {@code solve} command would give.
 *
 * <pre>{@code
 * List<Solution> front = Solver.of(problem).selector("sphere").evaluations(10_000).solve();
 * }</pre>
 *
 * <p>Immutable: each setter returns a new solver, and any number may run at once.
 */
public final class Solver {
  private final Problem problem;
  private final String selector;
  private final Settings settings;

  private Solver(Problem problem, String selector, Settings settings) {
    this.problem = problem;
    this.selector = selector;
    this.settings = settings;
  }

  /** With the defaults of the {@code solve} command. The solver never closes the problem. */
  public static Solver of(Problem problem) {
    return new Solver(problem, Selectors.DEFAULT, Settings.NONE);
  }

  /** With the selector of that name, ours or one on the class path. */
  public Solver selector(String name) {
    return new Solver(problem, name, settings);
  }

  /** With this budget. */
  public Solver evaluations(long budget) {
    return set("evaluations", Long.toString(budget));
  }

  /** With this seed. */
  public Solver seed(long seed) {
    return set("seed", Long.toString(seed));
  }

  /**
   * With any key that {@code --set} takes, such as {@code population}, {@code size}, {@code
   * threads} or {@code preset}. The key {@code journal} names a file that keeps every evaluation,
   * so that the same call resumes.
   */
  public Solver set(String key, String value) {
    return new Solver(problem, selector, settings.with(key, value, ""));
  }

  /**
   * Runs until the budget is spent.
   *
   * @return feasible, mutually non-dominated and distinct designs; none if none was feasible
   * @throws org.pisa4j.protocol.BadInputException for an unknown name or a bad value
   * @throws org.pisa4j.protocol.RunException if the run cannot go on
   */
  public List<Solution> solve() {
    ProblemProvider given = new Given(problem);
    RunOptions options =
        new RunOptions(
            new Participant<>(given.name(), given, null), Participant.selector(selector, ""));
    for (Settings.Entry entry : settings.entries()) {
      options =
          entry.key().equalsIgnoreCase(Evaluation.JOURNAL.key()) ? options : options.with(entry);
    }
    ProblemDescription description =
        ProblemDescription.of(
            new ProblemChoice(given, options.variation()),
            Problems.create(given, options.variation()));
    RunConfiguration run =
        RunConfiguration.of(
            options, description, null, settings.find(Evaluation.JOURNAL).orElse(null));
    try (Selector selection =
            ((PisaModule.OwnSelector) run.selector()).create(run.loop().config());
        ProblemVariator variator =
            new ProblemVariator(
                ((PisaModule.OwnVariator) run.variator()).configuration(), problem)) {
      run.loop().run(variator, selection, new EvaluationCounter());
      return variator.front().members().stream()
          .map(member -> new Solution(member.variables(), member.objectives()))
          .toList();
    }
  }

  private record Given(Problem problem) implements ProblemProvider {
    @Override
    public String name() {
      return "the problem";
    }

    @Override
    public String description() {
      return "given in code";
    }

    @Override
    public Problem create(Settings settings) {
      return problem;
    }
  }
}
