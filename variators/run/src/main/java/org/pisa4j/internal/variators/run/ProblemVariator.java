package org.pisa4j.internal.variators.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Restartable;
import org.pisa4j.internal.io.Folders;
import org.pisa4j.internal.parameters.SmallBudget;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.AsyncEvaluator;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.evaluation.Evaluator;
import org.pisa4j.internal.variators.evaluation.RunEvaluator;
import org.pisa4j.internal.variators.evaluation.StoppedException;
import org.pisa4j.internal.variators.evaluation.Workload;
import org.pisa4j.internal.variators.history.JournalHistory;
import org.pisa4j.internal.variators.history.RunHistory;
import org.pisa4j.internal.variators.legs.Briefing;
import org.pisa4j.internal.variators.legs.Decision.Step;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Request;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Settings;

/**
 * The variator of a {@link Problem}. It offers the extension, and speaks plain PISA if that is not
 * taken up.
 */
public final class ProblemVariator implements Restartable {
  private static final int TURNS_A_GENERATION = 4;
  private static final int FEWEST_WAITING = 16;

  private final VariatorConfiguration configuration;
  private final Problem problem;
  private final Config config;
  private final long budget;
  private final RunHistory history;
  private final Turns turns;
  private final RunProgress progress;
  private final RunEvaluator evaluator;

  /** For designs that end out of order, by their arrays: which of the selector's points each is. */
  private final Map<double[], Long> pointNumbers = new WeakHashMap<>();

  private long askedPoints;
  private @Nullable AsyncEvaluator async;
  private boolean ownsProblem;

  /** Whether the journal's run is finished, and the selector has been shown its best designs. */
  private boolean settled;

  private long used;
  private int wanted;
  private int[] lastResult = {};

  /** On a problem that the caller closes. */
  public ProblemVariator(VariatorConfiguration configuration, Problem problem, RunControl control) {
    this.configuration = configuration;
    this.problem = problem;
    config = configuration.config();
    budget = configuration.budget();
    Evaluation evaluation = configuration.evaluation();
    if (configuration.results() != null) {
      Folders.create(configuration.results());
    }
    Evaluator bare = evaluation.bare(configuration.problem(), problem);
    try {
      history = configuration.openHistory(problem);
    } catch (RuntimeException e) {
      bare.close();
      throw e;
    }
    turns = new Turns(configuration, problem, history, evaluation.async());
    Workload workload = new Workload(problem);
    progress = new RunProgress(configuration, control, history, turns.results(), workload);
    evaluator = new RunEvaluator(evaluation, budget, workload, bare, history, progress);
  }

  /** On the problem that a parameter file names. The use holds unless our own monitor wrote it. */
  public static ProblemVariator open(Config config, Settings settings, Briefing.Use use) {
    return open(
        VariatorConfiguration.of(
            VariatorKeys.provider(settings), config, settings, Briefing.of(settings, use)));
  }

  public static ProblemVariator open(Config config, Settings settings) {
    return open(config, settings, Briefing.Use.AS_IT_FITS);
  }

  /** Makes the problem, and closes it in the end. */
  public static ProblemVariator open(VariatorConfiguration configuration) {
    ProblemChoice choice = configuration.problem();
    ProblemVariator variator =
        new ProblemVariator(
            configuration, Problems.create(choice.provider(), choice.keys()), RunControl.NONE);
    variator.ownsProblem = true;
    return variator;
  }

  @Override
  public Newcomers initialize() {
    progress.start();
    warnOfSpareWorkers();
    try {
      return admit(
          history instanceof JournalHistory journal
              ? begin(journal)
              : evaluate(firstSample(), List.of(), config.alpha()));
    } catch (StoppedException e) {
      throw stop(e);
    }
  }

  private void warnOfSpareWorkers() {
    Briefing monitor = configuration.legs().monitor();
    long spent = history instanceof JournalHistory journal ? journal.legs().spent() : 0;
    if (!monitor.defaultPreset()
        || !problem.slow()
        || configuration.evaluation().async()
        || spent >= budget) {
      return;
    }
    int batch = monitor.batch() > 0 ? monitor.batch() : config.lambda();
    int generation = SmallBudget.generation(batch, config.lambda(), spent);
    int workers = evaluator.bare().workers();
    if (workers > generation) {
      Notices.warn(
          "a generation starts with "
              + generation
              + " designs, so some of the "
              + workers
              + " workers will wait; --async keeps all busy, and so does --population "
              + workers
              + " --size "
              + monitor.size());
    }
  }

  private List<double[]> firstSample() {
    return turns.breeder().firstPopulation(config.alpha());
  }

  /** The first population of a run that keeps a journal. */
  private List<Scored> begin(JournalHistory journal) {
    Step step = journal.legs().begin();
    if (step == Step.RETRY) {
      used = journal.legs().spent();
      turns.recall(journal, 1);
      progress.retrying(() -> evaluator.evaluate(turns.breeder().admitted(journal.due()), 0));
      return begin(journal);
    } else if (step == Step.FROM_KNOWN) {
      return beginFromKnown(journal);
    } else if (step != Step.FROM_SEED) {
      return catchUp(journal, config.alpha());
    }
    List<double[]> designs = firstSample();
    return journal.legs().follows(0, designs)
        ? evaluate(designs, List.of(), config.alpha())
        : beginAnew(journal);
  }

  private List<Scored> beginAnew(JournalHistory journal) {
    if (journal.legs().standing().finished()) {
      return catchUp(journal, config.alpha());
    }
    journal.legs().beginAfterDivergence(true);
    return beginFromKnown(journal);
  }

  private List<Scored> beginFromKnown(JournalHistory journal) {
    used = journal.legs().standing().leg().spent();
    int room = (int) Math.max(0, Math.min(config.alpha(), budget - used));
    Turns.Opening opening = turns.open(journal, used, room, null);
    if (journal.legs().isNew()) {
      turns.results().outdate();
    }
    if (!journal.legs().follows(used, opening.fresh())) {
      return beginAnew(journal);
    }
    List<Scored> first = new ArrayList<>(opening.best());
    if (!opening.fresh().isEmpty()) {
      first.addAll(evaluate(opening.fresh(), List.of(), opening.fresh().size()));
    }
    return turns.padded(first, config.alpha());
  }

  @Override
  public Optional<Newcomers> vary(Selection selection) {
    Request request = turns.population().accept(selection);
    lastResult = selection.result();
    long room = budget - used;
    if (room < (request != null ? 1 : config.lambda())) {
      return Optional.empty();
    }
    if (settled && history instanceof JournalHistory journal) {
      settled = false;
      journal.legs().beginAfterDivergence(false);
    }
    if (request == null && configuration.evaluation().async()) {
      throw new BadInputException(
          "'async' needs a selector that speaks the extension, since a plain one expects whole generations");
    }
    turns.results().choose(turns.population().scored(lastResult));
    room = request != null && request.limit() > 0 ? Math.min(room, request.limit()) : room;
    Turns.Proposal proposal = turns.propose(selection, request, room, used);
    int first = proposal.designs().size() - proposal.points();
    for (int i = 0; configuration.evaluation().async() && i < proposal.points(); i++) {
      pointNumbers.put(proposal.designs().get(first + i), askedPoints + i);
    }
    askedPoints += request == null ? 0 : request.pointCount();
    return Optional.of(next(proposal.designs(), proposal.parents()));
  }

  @Override
  public Optional<Newcomers> restart() {
    return budget - used < config.alpha()
        ? Optional.empty()
        : Optional.of(next(turns.breeder().sample(config.alpha()), List.of()));
  }

  private Newcomers next(List<double[]> designs, List<double[]> parents) {
    try {
      if (history instanceof JournalHistory journal && !journal.legs().follows(used, designs)) {
        return admit(catchUp(journal, designs.size()));
      }
      return admit(evaluate(designs, parents, 1));
    } catch (StoppedException e) {
      throw stop(e);
    }
  }

  /** The best designs that are paid for, where a replay cannot lead to them. */
  private List<Scored> catchUp(JournalHistory journal, int expected) {
    settled = journal.legs().standing().finished();
    if (!settled) {
      journal.legs().beginAfterDivergence(false);
    }
    used = journal.legs().spent();
    return turns.padded(turns.recall(journal, expected).best(0), expected);
  }

  /**
   * Evaluates a turn.
   *
   * @param parents of the further designs that free workers may need
   * @param fewest designs that must have ended, if not all need to
   */
  private List<Scored> evaluate(List<double[]> designs, List<double[]> parents, int fewest) {
    List<Scored> ended;
    if (configuration.evaluation().async()) {
      async = async == null ? new AsyncEvaluator(evaluator, used, budget) : async;
      // What waits in line was bred before the latest results, so the line is kept short.
      int waiting = Math.max(Math.max(fewest, wanted), config.lambda() / TURNS_A_GENERATION);
      Breeder breeder = turns.breeder();
      ended =
          async.evaluate(
              breeder.some(designs, Math.max(waiting, FEWEST_WAITING)),
              () -> breeder.another(parents),
              fewest);
    } else {
      ended = evaluator.evaluate(designs, used);
    }
    used += ended.size();
    if (used >= budget) {
      evaluator.requireNoLateOutage();
    }
    return ended;
  }

  private Newcomers admit(List<Scored> designs) {
    TurnDetails.Outstanding out = TurnDetails.Outstanding.NONE;
    if (async != null) {
      wanted = async.wanted();
      List<Long> points =
          designs.stream()
              .map(one -> Objects.requireNonNullElse(pointNumbers.remove(one.design()), -1L))
              .toList();
      out =
          new TurnDetails.Outstanding(
              async.pending(), wanted > SmallBudget.USUAL_BATCH ? wanted : 0, points);
    }
    return turns.population().admit(designs, Math.max(budget, used), used, out);
  }

  private StoppedException stop(StoppedException cause) {
    end(true);
    return cause;
  }

  private void end(boolean early) {
    if (configuration.outputFile() != null) {
      StockOutput.write(configuration.outputFile(), problem, turns.population().get(lastResult));
    }
    progress.end(early, evaluator.idleShare());
  }

  @Override
  public void finish(Selection last) {
    lastResult = last.result();
    if (history instanceof JournalHistory journal && journal.legs().standing().finished()) {
      turns.results().restore(journal.result(true));
    } else {
      turns.results().finish(turns.population().scored(lastResult));
    }
    // A monitor may end a run sooner, as after its selector has stopped.
    if (history instanceof JournalHistory journal && budget - used < config.lambda()) {
      journal.legs().end(used);
    }
    end(false);
    if (!history.tally().warnIfNoneIsFeasible() && front().members().isEmpty()) {
      Notices.warn(
          "the selector kept no feasible design; set each objective's 'worst' above its feasible values");
    }
  }

  /** The result, once the run is finished or stopped. */
  public Front front() {
    return turns.results().front();
  }

  /** Thread-safe. */
  public RunStatus status() {
    return progress.status();
  }

  /** Writes the result of all that is known now. Thread-safe. */
  public void leaveResult() {
    progress.leave();
  }

  @Override
  public void close() {
    AsyncEvaluator workers = async;
    try (history;
        evaluator;
        workers) {
      if (history instanceof JournalHistory journal && evaluator.hadOutage()) {
        journal.recount();
      }
      progress.close();
    } finally {
      if (ownsProblem) {
        problem.close();
      }
    }
  }
}
