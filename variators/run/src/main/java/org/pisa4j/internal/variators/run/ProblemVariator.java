package org.pisa4j.internal.variators.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Restartable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.io.Folders;
import org.pisa4j.internal.parameters.SmallBudget;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.AsyncEvaluator;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.evaluation.Evaluator;
import org.pisa4j.internal.variators.evaluation.JournalCache;
import org.pisa4j.internal.variators.evaluation.RunEvaluator;
import org.pisa4j.internal.variators.evaluation.StartWatch;
import org.pisa4j.internal.variators.evaluation.StoppedException;
import org.pisa4j.internal.variators.evaluation.Workload;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.legs.KnownDesigns;
import org.pisa4j.internal.variators.legs.Legs;
import org.pisa4j.internal.variators.legs.MonitorFacts;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.internal.variators.results.ResultKeeper;
import org.pisa4j.internal.variators.values.Outcome;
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
  /** What a run with a journal has beside the rest. */
  private record History(JournalCache cache, Legs legs, JournalStart start) {}

  private static final int TURNS_A_GENERATION = 4;
  private static final int FEWEST_WAITING = 16;

  private final VariatorConfiguration configuration;
  private final Problem problem;
  private final Config config;
  private final long budget;
  private final Population population;
  private final ResultKeeper results;
  private final RunProgress progress;
  private final RunEvaluator evaluator;
  private final @Nullable History history;
  private @Nullable AsyncEvaluator async;
  private Breeder breeder;
  private boolean ownsProblem;
  private boolean settled;
  private long used;
  private int wanted;
  private int[] lastResult = {};

  /** On a problem that the caller closes. */
  public ProblemVariator(VariatorConfiguration configuration, Problem problem) {
    this(configuration, problem, RunControl.NONE);
  }

  public ProblemVariator(VariatorConfiguration configuration, Problem problem, RunControl control) {
    this.configuration = configuration;
    this.problem = problem;
    config = configuration.config();
    budget = configuration.budget();
    population = new Population(problem, configuration.evaluation().async());
    breeder = new Breeder(configuration, problem, 0);
    Evaluation evaluation = configuration.evaluation();
    if (configuration.results() != null) {
      Folders.create(configuration.results());
    }
    Evaluator bare = evaluation.bare(configuration.problem(), problem);
    Path file = evaluation.journal();
    JournalCache cache;
    try {
      cache =
          file == null
              ? null
              : JournalCache.open(file, configuration.problem(), problem, evaluation, true);
    } catch (RuntimeException e) {
      bare.close();
      throw e;
    }
    results = configuration.resultKeeper(problem, cache);
    Workload workload = new Workload(problem);
    progress =
        new RunProgress(configuration, control, cache, results, workload, new Tally(problem));
    evaluator =
        new RunEvaluator(evaluation, budget, workload, bare, cache, progress, progress::isOver);
    history =
        file == null || cache == null
            ? null
            : new History(
                cache,
                new Legs(cache.journal(), file, configuration.legs(), evaluation),
                new JournalStart(configuration, problem, cache, results, progress.tally()));
  }

  /** On the problem that a parameter file names. */
  public static ProblemVariator open(Config config, Settings settings) {
    return open(VariatorConfiguration.of(VariatorKeys.provider(settings), config, settings));
  }

  /** Makes the problem, and closes it in the end. */
  public static ProblemVariator open(VariatorConfiguration configuration) {
    ProblemChoice choice = configuration.problem();
    ProblemVariator variator =
        new ProblemVariator(configuration, Problems.create(choice.provider(), choice.keys()));
    variator.ownsProblem = true;
    return variator;
  }

  @Override
  public Newcomers initialize() {
    progress.start();
    warnOfSpareWorkers();
    try {
      return admit(
          history == null ? evaluate(firstSample(), List.of(), config.alpha()) : begin(history));
    } catch (StoppedException e) {
      throw stop(e);
    }
  }

  private void warnOfSpareWorkers() {
    MonitorFacts monitor = configuration.legs().monitor();
    long spent = history == null ? 0 : history.legs().spent();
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
    return breeder.firstPopulation(config.alpha());
  }

  private List<Scored> begin(History past) {
    Legs legs = past.legs();
    past.start().adoptFront();
    if (legs.beginRetry() && !legs.isSeparate()) {
      used = legs.spent();
      past.start().readAll(1, used);
      progress.setRetrying(true);
      evaluator.evaluate(breeder.admitted(past.start().due()), 0);
      progress.setRetrying(false);
    }
    Legs.Start start = legs.begin();
    if (start == Legs.Start.FINISHED) {
      return catchUp(past, config.alpha());
    }
    if (start == Legs.Start.SEED) {
      List<double[]> designs = firstSample();
      if (legs.follows(0, designs)) {
        return evaluate(designs, List.of(), config.alpha());
      }
      return beginAnew(past);
    }
    return beginFromKnown(past);
  }

  private List<Scored> beginAnew(History past) {
    if (past.cache().journal().isFinished()) {
      return catchUp(past, config.alpha());
    }
    past.legs().beginAfterDivergence(true);
    return beginFromKnown(past);
  }

  /**
   * The best known designs, with the user's starting designs that are new, trials of untried
   * choices, and samples for the rest.
   */
  private List<Scored> beginFromKnown(History past) {
    Journal journal = past.cache().journal();
    used = journal.leg().spent();
    breeder = new Breeder(configuration, problem, used);
    Map<Digest, double[]> given = new LinkedHashMap<>();
    breeder.given(config.alpha()).forEach(design -> given.put(Digest.of(design), design));
    KnownDesigns known =
        past.start()
            .readEarlier(
                config.alpha(),
                scored -> {
                  breeder.know(scored.design());
                  if (!given.isEmpty()) {
                    given.remove(Digest.of(scored.design()));
                  }
                });

    int room = (int) Math.max(0, Math.min(config.alpha(), budget - used));
    List<double[]> fresh = new ArrayList<>(given.values().stream().limit(room).toList());
    fresh.addAll(breeder.withUntriedChoices(known, (room - fresh.size() + 1) / 2));
    List<Scored> first = known.best(fresh.size());

    fresh.addAll(
        breeder.sample(Math.max(0, Math.min(room, config.alpha() - first.size()) - fresh.size())));
    if (journal.turns() == 0) {
      results.outdate();
    }
    if (!past.legs().follows(used, fresh)) {
      return beginAnew(past);
    }
    if (!fresh.isEmpty()) {
      first.addAll(evaluate(fresh, List.of(), fresh.size()));
    }
    return past.start().padded(first, config.alpha());
  }

  @Override
  public Optional<Newcomers> vary(Selection selection) {
    Request request = population.accept(selection);
    lastResult = selection.result();
    long room = budget - used;
    if (room < (request != null ? 1 : config.lambda())) {
      return Optional.empty();
    }
    if (settled && history != null) {
      settled = false;
      history.legs().beginAfterDivergence(false);
    }
    if (request == null && configuration.evaluation().async()) {
      throw new BadInputException(
          "'async' needs a selector that speaks the extension, since a plain one expects whole generations");
    }
    results.choose(population.scored(lastResult));
    room = request != null && request.limit() > 0 ? Math.min(room, request.limit()) : room;
    List<double[]> parents = population.designs(selection.parents());
    List<double[]> designs =
        breeder.propose(parents, request == null ? List.of() : request.points(), room);
    if (used >= StartWatch.FIRST
        && Double.isInfinite(progress.tally().counts(0).leastViolation())) {
      // Children of failures lie near failures.
      designs = breeder.sample(designs.size());
      parents = List.of();
    } else if (parents.isEmpty()) {
      parents = population.designs(selection.archive());
    }
    return Optional.of(next(designs, parents));
  }

  @Override
  public Optional<Newcomers> restart() {
    return budget - used < config.alpha()
        ? Optional.empty()
        : Optional.of(next(breeder.sample(config.alpha()), List.of()));
  }

  private Newcomers next(List<double[]> designs, List<double[]> parents) {
    try {
      if (history != null && !history.legs().follows(used, designs)) {
        return admit(catchUp(history, designs.size()));
      }
      return admit(evaluate(designs, parents, 1));
    } catch (StoppedException e) {
      throw stop(e);
    }
  }

  /** The best designs that are paid for, where a replay cannot lead to them. */
  private List<Scored> catchUp(History past, int expected) {
    settled = past.cache().journal().isFinished();
    if (!settled) {
      past.legs().beginAfterDivergence(false);
    }
    used = past.legs().spent();
    return past.start().padded(past.start().readAll(expected, used).best(0), expected);
  }

  /**
   * Evaluates a turn.
   *
   * @param parents of the further designs that free workers may need
   * @param fewest designs that must have ended, if not all need to
   */
  private List<Scored> evaluate(List<double[]> designs, List<double[]> parents, int fewest) {
    List<Scored> ended = new ArrayList<>(designs.size());
    if (configuration.evaluation().async()) {
      async = async == null ? new AsyncEvaluator(evaluator, used, budget) : async;
      // What waits in line was bred before the latest results, so the line is kept short.
      int waiting = Math.max(Math.max(fewest, wanted), config.lambda() / TURNS_A_GENERATION);
      ended.addAll(
          async.evaluate(
              breeder.some(designs, Math.max(waiting, FEWEST_WAITING)),
              () -> breeder.another(parents),
              fewest));
    } else {
      Outcome[] outcomes = evaluator.evaluate(designs, used);
      for (int i = 0; i < outcomes.length; i++) {
        ended.add(new Scored(designs.get(i), outcomes[i]));
      }
    }
    used += ended.size();
    if (used >= budget) {
      evaluator.requireNoLateOutage();
    }
    return ended;
  }

  private Newcomers admit(List<Scored> designs) {
    wanted = async == null ? 0 : async.wanted();
    List<double[]> pending = async == null ? List.of() : async.pending();
    return population.admit(
        designs,
        Math.max(budget, used),
        used,
        pending,
        wanted > SmallBudget.USUAL_BATCH ? wanted : 0);
  }

  private StoppedException stop(StoppedException cause) {
    writeStockFile();
    progress.end(true, evaluator.idleShare());
    return cause;
  }

  private void writeStockFile() {
    if (configuration.outputFile() != null) {
      StockOutput.write(configuration.outputFile(), problem, population.get(lastResult));
    }
  }

  @Override
  public void finish(Selection last) {
    lastResult = last.result();
    if (history != null && history.cache().journal().isFinished()) {
      results.restore(history.cache().scoring().usable(history.cache().journal().result()));
    } else {
      results.finish(population.scored(lastResult));
    }
    if (history != null && isSpent()) {
      history.cache().journal().noteEnd(used);
    }
    writeStockFile();
    progress.end(false, evaluator.idleShare());
    if (!progress.tally().warnIfNoneIsFeasible() && results.front().members().isEmpty()) {
      Notices.warn(
          "the selector kept no feasible design; set each objective's 'worst' above its feasible values");
    }
  }

  /** A monitor may end a run sooner, as after its selector has stopped. */
  private boolean isSpent() {
    return budget - used < config.lambda();
  }

  /** The result, once the run is finished or stopped. */
  public Front front() {
    return results.front();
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
    try (evaluator;
        workers) {
      if (history != null && evaluator.hadOutage()) {
        progress
            .tally()
            .recount(
                history.cache().journal().spent(), history.cache().journal().failures().count());
      }
      progress.close();
    } finally {
      if (ownsProblem) {
        problem.close();
      }
    }
  }
}
