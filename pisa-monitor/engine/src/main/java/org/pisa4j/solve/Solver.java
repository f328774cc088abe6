package org.pisa4j.solve;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.monitor.configuration.Participant;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.monitor.configuration.RunOptions;
import org.pisa4j.internal.monitor.configuration.RunStorage;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.evaluation.StoppedException;
import org.pisa4j.internal.variators.legs.Briefing;
import org.pisa4j.internal.variators.run.ProblemVariator;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.internal.variators.run.RunControl;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.SelectorProvider;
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
  private final Supplier<Participant<SelectorProvider>> selector;
  private final Settings settings;
  private final RunControl control;

  private Solver(
      Problem problem,
      Supplier<Participant<SelectorProvider>> selector,
      Settings settings,
      RunControl control) {
    this.problem = problem;
    this.selector = selector;
    this.settings = settings;
    this.control = control;
  }

  /** With the defaults of the {@code solve} command. The solver never closes the problem. */
  public static Solver of(Problem problem) {
    return new Solver(
        problem, () -> Participant.selector(Selectors.DEFAULT, ""), Settings.NONE, RunControl.NONE);
  }

  /** With the selector of that name, ours or one on the class path. */
  public Solver selector(String name) {
    return new Solver(problem, () -> Participant.selector(name, ""), settings, control);
  }

  /** With a selector of the caller's own, which need not be registered as a service. */
  public Solver selector(SelectorProvider provider) {
    return new Solver(
        problem, () -> new Participant<>(provider.name(), provider, null), settings, control);
  }

  /** With this budget, which is the total over all calls on one journal. */
  public Solver evaluations(long budget) {
    return set(RunOptions.EVALUATIONS.key(), Long.toString(budget));
  }

  /** With this seed. */
  public Solver seed(long seed) {
    return set(RunOptions.SEED.key(), Long.toString(seed));
  }

  /** With so many designs in a generation. */
  public Solver population(int population) {
    return set(RunOptions.POPULATION.key(), Integer.toString(population));
  }

  /** With so many designs in the result. */
  public Solver size(int size) {
    return set(SelectorProvider.SIZE.key(), Integer.toString(size));
  }

  /** With so many evaluations at once. */
  public Solver threads(int threads) {
    return set(Evaluation.THREADS.key(), Integer.toString(threads));
  }

  /** With a file that keeps every evaluation, so that a later call goes on from them. */
  public Solver journal(Path file) {
    return set(Evaluation.JOURNAL.key(), file.toString());
  }

  /**
   * Starts no evaluation after this time, and returns the result once those in flight have ended.
   */
  public Solver timeLimit(Duration limit) {
    BigDecimal seconds =
        BigDecimal.valueOf(limit.toSeconds()).add(BigDecimal.valueOf(limit.toNanosPart(), 9));
    return set(Evaluation.TIME_LIMIT.key(), seconds.toPlainString() + "s");
  }

  /**
   * With any key that {@code --set} takes, such as {@code preset}, {@code async} or {@code
   * continue}.
   */
  public Solver set(String key, String value) {
    return new Solver(problem, selector, settings.with(key, value, ""), control);
  }

  /**
   * With a listener that hears of each design as soon as it is evaluated and stored. It is called
   * from the workers' threads, one call at a time. An exception from it ends the run.
   */
  public Solver listener(Consumer<Progress> listener) {
    RunControl listening =
        new RunControl(
            (scored, count) -> listener.accept(new Progress(problem, scored, count)),
            control.cancelled());
    return new Solver(problem, selector, settings, listening);
  }

  /**
   * With a condition that is asked before each design starts, from the workers' threads. Once it
   * holds, the run ends as at a {@link #timeLimit}.
   */
  public Solver cancelWhen(BooleanSupplier cancelled) {
    return new Solver(problem, selector, settings, new RunControl(control.listener(), cancelled));
  }

  /**
   * Runs until the budget is spent, the time is up, or the run is cancelled.
   *
   * @return feasible, mutually non-dominated and distinct designs; none if none was feasible
   * @throws org.pisa4j.protocol.BadInputException for an unknown name or a bad value
   * @throws org.pisa4j.protocol.RunException if the run cannot go on
   */
  public List<Solution> solve() {
    return new Notices.Scope().call(this::run);
  }

  private List<Solution> run() {
    RunConfiguration run = configure(settings.find(Evaluation.JOURNAL).orElse(null));
    try (Selector selection = run.ownSelector().create(run.loop().config());
        ProblemVariator variator = new ProblemVariator(run.ownVariator(), problem, control)) {
      try {
        run.loop().run(variator, selection, (used, newcomers, chosen) -> {});
      } catch (StoppedException early) {
        // The result of all that is known is ready.
      }
      return Solution.of(problem, variator.front());
    }
  }

  /**
   * Begins or goes on with a run whose designs the caller evaluates. {@link Problem#evaluate} is
   * never called. With no {@link #journal}, what it knows ends when it is closed.
   *
   * @throws org.pisa4j.protocol.BadInputException for a bad value, or another problem's journal
   */
  public AskTell askTell() {
    Notices.Scope notices = new Notices.Scope();
    return notices.call(() -> askTell(notices));
  }

  private AskTell askTell(Notices.Scope notices) {
    Optional<Path> journal = settings.find(Evaluation.JOURNAL);
    if (journal.isPresent()) {
      return new AskTell(problem, configure(journal.get()), notices, () -> {});
    }
    Path folder = temporaryFolder();
    Runnable cleanUp = () -> FileUtils.deleteQuietly(folder.toFile());
    try {
      return new AskTell(problem, configure(folder.resolve("journal")), notices, cleanUp);
    } catch (RuntimeException e) {
      cleanUp.run();
      throw e;
    }
  }

  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("pisa4j-ask");
    } catch (IOException e) {
      throw IoFaults.cannotWrite(FileUtils.getTempDirectory().toPath(), e);
    }
  }

  private RunConfiguration configure(@Nullable Path journal) {
    ProblemProvider given = new Given(problem);
    RunOptions options =
        new RunOptions(new Participant<>(given.name(), given, null), selector.get());
    for (Settings.Entry entry : settings.entries()) {
      options =
          entry.key().equalsIgnoreCase(Evaluation.JOURNAL.key()) ? options : options.with(entry);
    }
    ProblemDescription description =
        ProblemDescription.of(
            new ProblemChoice(given, options.variation()),
            Problems.create(given, options.variation()));
    return RunConfiguration.of(
        options, description, new RunStorage(null, journal, Briefing.Use.AS_IT_FITS, 0));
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
