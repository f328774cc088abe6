package org.pisa4j.internal.variators.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.variators.evaluation.JournalCache;
import org.pisa4j.internal.variators.journal.Entry;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.journal.Leg;
import org.pisa4j.internal.variators.legs.KnownDesigns;
import org.pisa4j.internal.variators.legs.Legs;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.internal.variators.results.ResultKeeper;
import org.pisa4j.internal.variators.told.RowMatcher;
import org.pisa4j.internal.variators.told.ToldRow;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Request;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Selector;

/**
 * Single turns of a run whose designs are evaluated elsewhere. The journal is its only memory, and
 * is held until this is closed. Not thread-safe.
 */
public final class SingleTurns implements AutoCloseable {
  /** For each design wanted. Past these, first breeding and then the whole space is exhausted. */
  private static final int TRIES = 200;

  /**
   * What a table added.
   *
   * @param rounded of the new rows, those that were matched to a pending design despite rounding
   */
  public record Told(int fresh, int failed, int rounded, int known) {}

  private final VariatorConfiguration configuration;
  private final Problem problem;
  private final JournalCache cache;
  private final Journal journal;
  private final Legs legs;
  private final Tally tally;

  /** Kept between calls, since making one reads the whole journal. */
  private @Nullable RowMatcher kept;

  public SingleTurns(VariatorConfiguration configuration, Problem problem) {
    this.configuration = configuration;
    this.problem = problem;
    tally = new Tally(problem);
    Path file = Objects.requireNonNull(configuration.evaluation().journal());
    cache =
        JournalCache.open(
            file, configuration.problem(), problem, configuration.evaluation(), false);
    journal = cache.journal();
    cache.tables().assumeCurrent();
    legs = new Legs(journal, file, configuration.legs(), configuration.evaluation());
  }

  /** The designs that were handed out, and have no result yet. */
  public List<double[]> pending() {
    return journal.handedOut().stream()
        .filter(design -> journal.find(design).isEmpty())
        .filter(cache.scoring()::hasChoices)
        .toList();
  }

  /**
   * New designs, which become pending. They are fewer only if no more can be found.
   *
   * @param selectors makes a selector, given what turns its seed into one for this turn
   */
  public List<double[]> ask(int count, Function<LongUnaryOperator, Selector> selectors) {
    Set<Digest> taken = journal.handedOut().stream().map(Digest::of).collect(Collectors.toSet());
    long drawn = (long) journal.size() + taken.size();
    Breeder breeder = new Breeder(configuration, problem, drawn);
    List<double[]> fresh = new ArrayList<>();
    Consumer<double[]> offer =
        design -> {
          Digest key = Digest.of(design);
          if (fresh.size() < count && journal.find(design).isEmpty() && taken.add(key)) {
            fresh.add(design);
          }
        };
    int alpha = configuration.config().alpha();
    JournalStart start = start(configuration.resultKeeper(problem, cache));
    KnownDesigns all = start.readAll(alpha, legs.spent(), one -> breeder.know(one.design()));
    List<Scored> known = all.best(0);
    int out = pending().size();
    pending().forEach(breeder::know);
    breeder.given(alpha).forEach(offer);
    boolean breeds = known.stream().anyMatch(one -> Double.isFinite(one.violation()));
    if (breeds) {
      breeder.withUntriedChoices(all, (count - fresh.size() + 1) / 2).forEach(offer);
    }
    int samples = breeds ? Math.min(count, alpha - known.size() - out) : count;
    breeder.sample(Math.max(0, samples - fresh.size())).forEach(offer);
    List<double[]> parents = List.of();
    if (breeds && fresh.size() < count) {
      try (Selector selector = selectors.apply(seed -> Breeder.seedAfter(seed, drawn))) {
        List<double[]> pending = Stream.concat(pending().stream(), fresh.stream()).toList();
        parents =
            turn(
                selector,
                start.padded(known, alpha),
                pending,
                count - fresh.size(),
                breeder,
                offer);
      }
    }
    for (long tries = 0; fresh.size() < count && tries < 2L * TRIES * count; tries++) {
      offer.accept(breeder.another(tries < (long) TRIES * count ? parents : List.of()));
    }
    fresh.forEach(journal::noteHandedOut);
    if (kept != null) {
      fresh.forEach(kept::handOut);
    }
    return fresh;
  }

  /** Offers the designs that the selector leads to, and returns the parents of further ones. */
  private List<double[]> turn(
      Selector selector,
      List<Scored> known,
      List<double[]> pending,
      int wanted,
      Breeder breeder,
      Consumer<double[]> offer) {
    long used = legs.spent() + pending.size();
    Population population = new Population(problem, true);
    Selection selection =
        selector.select(
            population.admit(
                known, Math.max(configuration.budget(), used + 1), used, pending, wanted));
    Request request = population.accept(selection);
    List<double[]> parents = population.designs(selection.parents());
    breeder
        .propose(parents, request == null ? List.of() : request.points(), Integer.MAX_VALUE)
        .forEach(offer);
    return parents.isEmpty() ? population.designs(selection.archive()) : parents;
  }

  private JournalStart start(ResultKeeper results) {
    return new JournalStart(configuration, problem, cache, results, tally);
  }

  /**
   * Stores all of the rows that are new, or none.
   *
   * @throws BadInputException if one contradicts what is known
   */
  public Told tell(List<ToldRow> rows) {
    RowMatcher matcher = kept == null ? new RowMatcher(problem, cache) : kept;
    // A refusal would leave it knowing rows that were not stored.
    kept = null;
    List<RowMatcher.Match> news =
        rows.stream().flatMap(row -> matcher.match(row).stream()).toList();
    if (!news.isEmpty() && journal.leg().kind() != Leg.Kind.TOLD) {
      start(configuration.resultKeeper(problem, cache)).adoptFront();
      journal.begin(journal.leg().next(Leg.Kind.TOLD, legs.spent()));
    }
    int failed = 0;
    int rounded = 0;
    for (RowMatcher.Match match : news) {
      journal.add(
          new Entry(
              match.design(),
              match.values(),
              match.cause(),
              "",
              journal.spent(),
              journal.model(),
              Double.NaN));
      failed += match.values().length == 0 ? 1 : 0;
      rounded += match.rounded() ? 1 : 0;
    }
    kept = matcher;
    cache.tables().outdate();
    return new Told(news.size(), failed, rounded, rows.size() - news.size());
  }

  /** Works out the result of all that is known, and writes its files. */
  public Front result() {
    ResultKeeper results = configuration.resultKeeper(problem, cache);
    JournalStart start = start(results);
    start.adoptFront();
    start.readAll(1, legs.spent());
    results.outdate();
    results.flush();
    return results.front();
  }

  /** Whether the problem is not the one that the journal's last leg had. */
  public boolean isEdited() {
    return journal.isEdited();
  }

  public long spent() {
    return legs.spent();
  }

  /** As of the last {@link #ask} or {@link #result}. */
  public RunCounts counts() {
    return tally.counts(journal.versions(), journal.designsByLeg());
  }

  @Override
  public void close() {
    cache.close();
  }
}
