package org.pisa4j.internal.variators.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Crediting;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.variators.history.JournalHistory;
import org.pisa4j.internal.variators.history.KnownDesigns;
import org.pisa4j.internal.variators.journal.HandedOut;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.internal.variators.told.RowMatcher;
import org.pisa4j.internal.variators.told.ToldRow;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Selector;

/**
 * A run whose designs are evaluated elsewhere. It takes the {@link Turns} of any other run, one for
 * each {@link #ask}, and holds its journal until it is closed. Not thread-safe.
 */
public final class AskTellRun implements AutoCloseable {
  /** For each design wanted. Past these, first breeding and then the whole space is exhausted. */
  private static final int TRIES = 200;

  /**
   * What a table added.
   *
   * @param rounded of the new rows, those that were matched to a pending design despite rounding
   * @param deviating those that settled one by its number, with other values of its variables
   */
  public record Told(int fresh, int failed, int rounded, int deviating, int known) {}

  private final VariatorConfiguration configuration;
  private final Problem problem;
  private final JournalHistory history;

  /** Kept between calls, since making one reads the whole journal. */
  private @Nullable RowMatcher kept;

  public AskTellRun(VariatorConfiguration configuration, Problem problem) {
    this.configuration = configuration;
    this.problem = problem;
    history = configuration.openJournal(problem, JournalHistory.Evaluated.BY_THE_USER);
  }

  public JournalHistory history() {
    return history;
  }

  /**
   * New designs, which become pending. They are fewer only if no more can be found.
   *
   * @param selectors makes a selector, given what turns its seed into one for this turn
   */
  public List<HandedOut> ask(int count, Function<LongUnaryOperator, Selector> selectors) {
    Turns turns = new Turns(configuration, problem, history, true);
    Asking asking = new Asking(count, turns);
    Turns.Opening opening = turns.open(history, asking.drawn, count, pending());
    opening.fresh().forEach(design -> asking.offer(design, ""));
    List<double[]> parents = List.of();
    if (history.tally().hasSuccess() && asking.lacking() > 0) {
      try (Selector selector = selectors.apply(seed -> Breeder.seedAfter(seed, asking.drawn))) {
        parents = asking.turn(opening.known(), selector);
      }
    }
    for (long tries = 0; asking.lacking() > 0 && tries < 2L * TRIES * count; tries++) {
      asking.offer(turns.breeder().another(tries < (long) TRIES * count ? parents : List.of()), "");
    }
    return asking.handOut();
  }

  private List<double[]> pending() {
    return history.pending().stream().map(HandedOut::design).toList();
  }

  /** The designs of one {@link #ask}. None is handed out before all are found. */
  private final class Asking {
    private final int count;
    private final Turns turns;

    /** Of every design that was ever handed out, and of the fresh ones. */
    private final Map<Digest, Crediting.Origin> origins = new HashMap<>();

    private final List<double[]> fresh = new ArrayList<>();
    private final long drawn;

    Asking(int count, Turns turns) {
      this.turns = turns;
      this.count = count;
      history.handedOut().forEach(out -> origins.put(Digest.of(out.design()), out.origin()));
      drawn = (long) history.legs().standing().designs() + origins.size();
    }

    int lacking() {
      return count - fresh.size();
    }

    void offer(double[] design, String operator) {
      if (lacking() > 0
          && !turns.breeder().isRepeat(design)
          && !history.knows(design)
          && origins.putIfAbsent(Digest.of(design), new Crediting.Origin(drawn, operator))
              == null) {
        fresh.add(design);
      }
    }

    /** Offers the designs that the selector leads to, and returns the parents of further ones. */
    List<double[]> turn(KnownDesigns known, Selector selector) {
      List<Scored> shown = turns.padded(known.best(0), configuration.config().alpha());
      if (selector instanceof Crediting crediting) {
        Map<Long, Crediting.Origin> byNumber = new HashMap<>();
        history.handedOut().forEach(out -> byNumber.put((long) out.number(), out.origin()));
        // A design that is shown twice earns nothing more.
        crediting.recall(
            shown.stream()
                .map(
                    one ->
                        Objects.requireNonNullElse(
                            byNumber.remove(one.number()), Crediting.Origin.NONE))
                .toList());
      }
      List<double[]> out = Stream.concat(pending().stream(), fresh.stream()).toList();
      long used = history.legs().spent() + out.size();
      Population population = turns.population();
      Selection selection =
          selector.select(
              population.admit(
                  shown,
                  Math.max(configuration.budget(), used + 1),
                  used,
                  new TurnDetails.Outstanding(out, lacking(), List.of())));
      Turns.Proposal proposal =
          turns.propose(selection, population.accept(selection), Integer.MAX_VALUE, used);
      List<String> operators =
          selector instanceof Crediting crediting ? crediting.operators() : List.of();
      for (int i = 0; i < proposal.designs().size(); i++) {
        int point = i - (proposal.designs().size() - proposal.points());
        offer(
            proposal.designs().get(i),
            point < 0 ? Crediting.VARIATOR : point < operators.size() ? operators.get(point) : "");
      }
      return proposal.parents();
    }

    List<HandedOut> handOut() {
      List<HandedOut> all =
          fresh.stream()
              .map(
                  design ->
                      history.handOut(
                          design, Objects.requireNonNull(origins.get(Digest.of(design)))))
              .toList();
      if (kept != null) {
        all.forEach(kept::handOut);
      }
      return all;
    }
  }

  /**
   * Stores all of the rows that are new, or none.
   *
   * @throws BadInputException if one contradicts what is known
   */
  public Told tell(List<ToldRow> rows) {
    RowMatcher matcher = kept == null ? new RowMatcher(problem, history) : kept;
    // A refusal would leave it knowing rows that were not stored.
    kept = null;
    // A later row of the table may complete an earlier one.
    Map<Digest, RowMatcher.Match> byDesign = new LinkedHashMap<>();
    matcher
        .withOwnNumbers(rows, history.isNumbered())
        .forEach(
            row ->
                matcher
                    .match(row)
                    .ifPresent(
                        match ->
                            byDesign.merge(
                                Digest.of(match.design()), match, RowMatcher.Match::then)));
    Collection<RowMatcher.Match> news = byDesign.values();
    news.forEach(match -> history.tell(match.design(), match.planned(), match::end));
    kept = matcher;
    return new Told(
        news.size(),
        (int) news.stream().filter(match -> match.failure() != null).count(),
        (int) news.stream().filter(RowMatcher.Match::rounded).count(),
        (int) news.stream().filter(match -> match.planned() > 0).count(),
        rows.size() - news.size());
  }

  /** Works out the result of all that is known, and writes its files. */
  public Front result() {
    Turns turns = new Turns(configuration, problem, history, true);
    turns.recall(history, 1);
    turns.results().outdate();
    turns.results().flush();
    history.settle();
    return turns.results().front();
  }

  @Override
  public void close() {
    history.close();
  }
}
